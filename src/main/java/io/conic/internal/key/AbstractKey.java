package io.conic.internal.key;

import io.conic.interfaces.ConicKey;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serial;

/** What public and private keys share. Both are serialised as a {@link SerializedKey} only. */
public abstract sealed class AbstractKey implements ConicKey, FoundKey
    permits PublicKeyImpl, PrivateKeyImpl {
  @Serial private static final long serialVersionUID = 1;

  private final transient KeyType type;

  AbstractKey(KeyType type) {
    this.type = type;
  }

  @Override
  public final KeyType type() {
    return type;
  }

  @Override
  public final AbstractKey checked() {
    return this;
  }

  @Override
  public final String getAlgorithm() {
    return type.algorithm().toString();
  }

  @Override
  public final String getParameterName() {
    return type.name();
  }

  @Serial
  Object writeReplace() throws ObjectStreamException {
    return new SerializedKey(getFormat(), getEncoded());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw forged();
  }

  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw forged();
  }

  private static InvalidObjectException forged() {
    return new InvalidObjectException("a key is read only from its encoding, which is checked");
  }
}
