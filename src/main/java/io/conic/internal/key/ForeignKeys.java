package io.conic.internal.key;

import java.security.InvalidKeyException;
import java.security.Key;
import java.security.PrivateKey;
import java.security.ProviderException;
import java.security.PublicKey;
import org.jspecify.annotations.Nullable;

/** Gets the standard encoding out of another provider's key. */
public final class ForeignKeys {
  private ForeignKeys() {}

  public static byte[] publicEncoding(@Nullable Key key) throws InvalidKeyException {
    if (!(key instanceof PublicKey)) {
      throw new InvalidKeyException("expected a public key, found " + describe(key));
    }
    return encoding(key, PublicKeyImpl.FORMAT);
  }

  static byte[] privateEncoding(@Nullable Key key) throws InvalidKeyException {
    if (!(key instanceof PrivateKey secret)) {
      throw new InvalidKeyException("expected a private key, found " + describe(key));
    }
    if (secret.isDestroyed()) {
      throw new InvalidKeyException(PrivateKeyImpl.DESTROYED);
    }
    return encoding(key, PrivateKeyImpl.FORMAT);
  }

  private static byte[] encoding(Key key, String format) throws InvalidKeyException {
    byte[] encoded;
    try {
      encoded = format.equalsIgnoreCase(key.getFormat()) ? key.getEncoded() : null;
    } catch (ProviderException e) {
      throw new InvalidKeyException("the key's provider failed to encode it: " + e.getMessage(), e);
    }
    if (encoded == null) {
      throw new InvalidKeyException(
          "the "
              + key.getAlgorithm()
              + " key is another provider's and has no "
              + format
              + " form");
    }
    return encoded;
  }

  private static String describe(@Nullable Key key) {
    if (key == null) {
      return "null";
    }
    String kind = key instanceof PublicKey ? "public" : "private";
    boolean asymmetric = key instanceof PublicKey || key instanceof PrivateKey;
    return "a " + (asymmetric ? kind : "symmetric") + " key of " + key.getAlgorithm();
  }
}
