package io.conic.internal.key.jwk;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** A JSON object's public key, and the secret that may stand beside it. */
final class KeyPairs {
  private KeyPairs() {}

  /**
   * No name settles the byte order of a secret, so the public key does. Wipes the secret.
   *
   * @param publicKey whether that is what the caller asks for
   */
  static FoundKey match(
      PublicKeyImpl expected,
      byte[] secret,
      boolean publicKey,
      Supplier<InvalidKeyException> mismatch)
      throws InvalidKeyException {
    byte[] reversed = org.bouncycastle.util.Arrays.reverse(secret);
    try {
      Optional<PrivateKeyImpl> asGiven = giving(expected, secret);
      PrivateKeyImpl key =
          (asGiven.isPresent() ? asGiven : giving(expected, reversed)).orElseThrow(mismatch);
      if (publicKey) {
        key.destroy();
        return expected;
      }
      return key;
    } finally {
      Arrays.fill(reversed, (byte) 0);
    }
  }

  /** Wipes the bytes. */
  private static Optional<PrivateKeyImpl> giving(PublicKeyImpl expected, byte[] raw) {
    try {
      PrivateKeyImpl key = PrivateKeyImpl.decode(expected.type(), raw);
      if (key.getPublicKey().equals(expected)) {
        return Optional.of(key);
      }
      key.destroy();
      return Optional.empty();
    } catch (InvalidKeyException outOfRange) {
      return Optional.empty();
    }
  }
}
