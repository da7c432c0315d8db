package io.conic.internal.scheme.bls;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.scheme.Hkdf;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** KeyGen of the BLS draft, version 4. */
public final class SeedDerivation {
  private static final int SHORTEST_SEED = 32;

  private SeedDerivation() {}

  /**
   * Returns a scalar that is not zero.
   *
   * @throws IllegalArgumentException if the seed is too short
   */
  public static long[] derive(PrimeField scalars, byte[] seed, byte[] keyInfo) {
    byte[] salt = sha256("BLS-SIG-KEYGEN-SALT-".getBytes(StandardCharsets.US_ASCII));
    return derive(scalars, seed, keyInfo, salt);
  }

  /** The draft's other versions differ from version 4 in the first salt alone. */
  public static long[] derive(PrimeField scalars, byte[] seed, byte[] keyInfo, byte[] firstSalt) {
    if (seed.length < SHORTEST_SEED) {
      throw new IllegalArgumentException(
          "the seed is too short: it needs " + SHORTEST_SEED + " bytes, and has " + seed.length);
    }
    int length = (3 * scalars.modulus().bitLength() + 15) / 16;
    byte[] input = Arrays.copyOf(seed, seed.length + 1);
    byte[] info =
        ByteBuffer.allocate(keyInfo.length + 2).put(keyInfo).putShort((short) length).array();
    byte[] salt = firstSalt;
    long[] secret;
    do {
      byte[] output = Hkdf.sha256(salt, input, info, length);
      secret = scalars.reduce(output, 0, length);
      Arrays.fill(output, (byte) 0);
      salt = sha256(salt);
    } while (scalars.isZero(secret) != 0);
    Arrays.fill(input, (byte) 0);
    return secret;
  }

  private static byte[] sha256(byte[] input) {
    SHA256Digest digest = new SHA256Digest();
    byte[] output = new byte[digest.getDigestSize()];
    digest.update(input, 0, input.length);
    digest.doFinal(output, 0);
    return output;
  }
}
