package io.conic.conformance;

import java.io.Serial;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import org.jspecify.annotations.Nullable;

/** Keys as another provider would hold them: nothing but an algorithm, a format and bytes. */
public final class Foreign {
  private Foreign() {}

  /** Returns the same public key in another class. */
  public static PublicKey copy(PublicKey key) {
    return new Public(key.getAlgorithm(), key.getEncoded());
  }

  /** Returns the same private key in another class. */
  public static PrivateKey copy(PrivateKey key) {
    return new Private(key.getAlgorithm(), key.getEncoded());
  }

  /** Returns a private key that, like one in hardware, has no encoding. */
  public static PrivateKey opaque(String algorithm) {
    return new Private(algorithm, null);
  }

  /** Returns a key pair of an unrelated algorithm. */
  public static KeyPair ed25519() throws NoSuchAlgorithmException {
    return KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
  }

  private abstract static class Encoded implements Key {
    @Serial private static final long serialVersionUID = 1;

    private final String algorithm;
    private final String format;
    private final byte @Nullable [] encoded;

    Encoded(String algorithm, String format, byte @Nullable [] encoded) {
      this.algorithm = algorithm;
      this.format = format;
      this.encoded = encoded;
    }

    @Override
    public String getAlgorithm() {
      return algorithm;
    }

    @Override
    public @Nullable String getFormat() {
      return encoded == null ? null : format;
    }

    @Override
    public byte @Nullable [] getEncoded() {
      return encoded == null ? null : encoded.clone();
    }
  }

  private static final class Public extends Encoded implements PublicKey {
    @Serial private static final long serialVersionUID = 1;

    Public(String algorithm, byte[] encoded) {
      super(algorithm, "X.509", encoded);
    }
  }

  private static final class Private extends Encoded implements PrivateKey {
    @Serial private static final long serialVersionUID = 1;

    Private(String algorithm, byte @Nullable [] encoded) {
      super(algorithm, "PKCS#8", encoded);
    }
  }
}
