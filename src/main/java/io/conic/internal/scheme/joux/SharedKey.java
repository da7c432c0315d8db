package io.conic.internal.scheme.joux;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Arrays;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * A key that can be wiped. It is a {@link SecretKeySpec} for callers that ask for one, but keeps
 * the bytes itself, since that class cannot wipe them.
 */
public final class SharedKey extends SecretKeySpec {
  @Serial private static final long serialVersionUID = 1;

  private final transient byte[] secret;
  private transient boolean destroyed;

  /** Takes ownership of the bytes. */
  public SharedKey(byte[] secret, String algorithm) {
    super(new byte[secret.length], algorithm);
    this.secret = secret;
  }

  @Override
  public synchronized byte[] getEncoded() {
    if (destroyed) {
      throw new IllegalStateException("the key has been destroyed");
    }
    return secret.clone();
  }

  @Override
  public synchronized void destroy() {
    destroyed = true;
    Arrays.fill(secret, (byte) 0);
  }

  @Override
  public synchronized boolean isDestroyed() {
    return destroyed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof SecretKey key
            && !isDestroyed()
            && !key.isDestroyed()
            && plain().equals(key));
  }

  /** It must be that of an equal {@link SecretKeySpec}, whose formula differs between runtimes. */
  @Override
  public int hashCode() {
    return isDestroyed() ? 0 : plain().hashCode();
  }

  @Override
  public String toString() {
    return getAlgorithm() + " key" + (isDestroyed() ? " (destroyed)" : "");
  }

  private SecretKeySpec plain() {
    byte[] copy = getEncoded();
    SecretKeySpec plain = new SecretKeySpec(copy, getAlgorithm());
    Arrays.fill(copy, (byte) 0);
    return plain;
  }

  @Serial
  private Object writeReplace() throws NotSerializableException {
    if (isDestroyed()) {
      throw new NotSerializableException("the key has been destroyed");
    }
    return plain();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a shared key is read only as a SecretKeySpec");
  }
}
