package io.conic.internal.key;

import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Platform;
import java.io.Serial;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A public key that has passed every check. */
public final class PublicKeyImpl extends AbstractKey implements ConicPublicKey {
  static final String FORMAT = "X.509";

  @Serial private static final long serialVersionUID = 1;

  private final transient PublicValue value;

  public PublicKeyImpl(KeyType type, PublicValue value) {
    super(type);
    this.value = value;
  }

  public static PublicKeyImpl decode(KeyType type, byte[] raw) throws InvalidKeyException {
    return new PublicEncoding(type, raw, false).checked();
  }

  /** Takes our own key as it is, and checks any other provider's by its encoding. */
  public static PublicKeyImpl from(@Nullable Key key) throws InvalidKeyException {
    return key instanceof PublicKeyImpl own
        ? own
        : KeyDer.readPublic(ForeignKeys.publicEncoding(key));
  }

  public PublicValue value() {
    return value;
  }

  @Override
  public byte[] getRaw() {
    return value.encoding();
  }

  @Override
  public AlgorithmParameterSpec getParams() {
    return Platform.namedSpec(getParameterName());
  }

  @Override
  public String getFormat() {
    return FORMAT;
  }

  @Override
  public byte[] getEncoded() {
    return KeyDer.writePublic(type(), getRaw());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PublicKeyImpl key
        && type().equals(key.type())
        && value.compareTo(key.value) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(getRaw());
  }

  @Override
  public String toString() {
    return type() + " public key " + Bytes.beginning(getRaw());
  }
}
