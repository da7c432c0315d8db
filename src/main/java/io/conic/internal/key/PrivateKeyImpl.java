package io.conic.internal.key;

import io.conic.interfaces.ConicPrivateKey;
import io.conic.spec.BlsParameterSpec;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyPair;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A private key in range, with its public key. */
public final class PrivateKeyImpl extends AbstractKey implements ConicPrivateKey {
  static final String FORMAT = "PKCS#8";

  @Serial private static final long serialVersionUID = 1;
  static final String DESTROYED = "the private key has been destroyed";

  private final transient long[] secret;
  private final transient PublicKeyImpl publicKey;
  private transient volatile boolean destroyed;

  /** Takes ownership of a scalar that is not zero. */
  public PrivateKeyImpl(KeyType type, long[] secret) {
    super(type);
    this.secret = secret;
    publicKey = new PublicKeyImpl(type, type.scheme().derivePublic(secret));
  }

  /** Wipes {@code raw}. */
  public static PrivateKeyImpl decode(KeyType type, byte[] raw) throws InvalidKeyException {
    try {
      return new PrivateKeyImpl(type, type.scheme().decodePrivate(raw));
    } catch (IllegalArgumentException e) {
      throw new InvalidKeyException("invalid " + type + " key: " + e.getMessage(), e);
    } finally {
      Arrays.fill(raw, (byte) 0);
    }
  }

  /** Takes our own key as it is, and checks any other provider's by its encoding. */
  public static PrivateKeyImpl from(@Nullable Key key) throws InvalidKeyException {
    if (!(key instanceof PrivateKeyImpl own)) {
      return KeyDer.readPrivate(ForeignKeys.privateEncoding(key));
    }
    if (own.destroyed) {
      throw new InvalidKeyException(DESTROYED);
    }
    return own;
  }

  /**
   * Lends a copy of the scalar, so that {@link #destroy} cannot change it in mid-computation.
   *
   * @throws IllegalStateException if the key has been destroyed
   */
  public <T> T withSecret(Function<long[], T> use) {
    long[] copy;
    synchronized (secret) {
      if (destroyed) {
        throw new IllegalStateException(DESTROYED);
      }
      copy = secret.clone();
    }
    try {
      return use.apply(copy);
    } finally {
      Arrays.fill(copy, 0);
    }
  }

  /** Lends the scalar's encoding. */
  public <T> T withRaw(Function<byte[], T> use) {
    byte[] raw = withSecret(type().scheme().scalars()::encode);
    try {
      return use.apply(raw);
    } finally {
      Arrays.fill(raw, (byte) 0);
    }
  }

  public KeyPair toPair() {
    return new KeyPair(publicKey, this);
  }

  @Override
  public PublicKeyImpl getPublicKey() {
    return publicKey;
  }

  @Override
  public AlgorithmParameterSpec getParams() {
    return type().algorithm() == KeyAlgorithm.BLS
        ? new BlsParameterSpec(getParameterName())
        : publicKey.getParams();
  }

  @Override
  public String getFormat() {
    return FORMAT;
  }

  @Override
  public byte[] getEncoded() {
    return withRaw(raw -> KeyDer.writePrivate(type(), raw));
  }

  @Override
  public void destroy() {
    synchronized (secret) {
      destroyed = true;
      Arrays.fill(secret, 0);
    }
  }

  @Override
  public boolean isDestroyed() {
    return destroyed;
  }

  /** Scalars are equal exactly when their public keys are, so no secret is read. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof PrivateKeyImpl key
            && !destroyed
            && !key.destroyed
            && publicKey.equals(key.publicKey));
  }

  @Override
  public int hashCode() {
    return ~publicKey.hashCode();
  }

  @Override
  public String toString() {
    return type() + " private key" + (destroyed ? " (destroyed)" : "");
  }

  @Override
  @Serial
  Object writeReplace() throws ObjectStreamException {
    if (destroyed) {
      throw new NotSerializableException(DESTROYED);
    }
    return super.writeReplace();
  }
}
