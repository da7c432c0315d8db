package io.conic.internal.key.encrypted;

import java.security.InvalidKeyException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.generators.SCrypt;
import org.bouncycastle.crypto.params.KeyParameter;

/** PBKDF2 or scrypt, with parameters that are within Conic's limits. */
public final class PasswordKdf {
  /** What Ethereum's clients write, and so what Nimbus reads: 256 MiB of memory. */
  static final int SCRYPT_COST = 1 << 18;

  static final int SCRYPT_BLOCK = 8;
  static final int SALT_LENGTH = 32;

  private static final int MOST_ITERATIONS = 1 << 24;
  private static final int BYTES_PER_BLOCK = 128;
  private static final long MOST_MEMORY = 1L << 30;

  /** Of n r p, which is the work, and of r p, which sizes a second buffer. */
  private static final long MOST_WORK = 1L << 24;

  private static final long MOST_WIDTH = 1L << 12;

  /** Bouncy Castle cannot lay out a table of larger blocks. */
  private static final int LARGEST_BLOCK = 512;

  private static final int MEBIBYTE = 20;

  private final BiFunction<byte[], Integer, byte[]> function;
  private final long memory;

  /** PBKDF2's iterations, or scrypt's n r p. */
  private final long work;

  private PasswordKdf(BiFunction<byte[], Integer, byte[]> function, long memory, long work) {
    this.function = function;
    this.memory = memory;
    this.work = work;
  }

  static PasswordKdf pbkdf2(Supplier<Digest> digest, byte[] salt, long iterations)
      throws InvalidKeyException {
    require(iterations >= 1, "PBKDF2 needs at least one iteration");
    require(
        iterations <= MOST_ITERATIONS,
        "PBKDF2 has too many iterations: the limit is " + MOST_ITERATIONS);
    return new PasswordKdf(
        (password, length) -> {
          PKCS5S2ParametersGenerator generator = new PKCS5S2ParametersGenerator(digest.get());
          generator.init(password, salt, (int) iterations);
          return ((KeyParameter) generator.generateDerivedParameters(Byte.SIZE * length)).getKey();
        },
        0,
        iterations);
  }

  static PasswordKdf scrypt(byte[] salt, long n, long r, long p) throws InvalidKeyException {
    require(n >= 2 && Long.bitCount(n) == 1, "scrypt's n must be a power of two above 1");
    require(r >= 1 && p >= 1, "scrypt's r and p must be at least 1");
    require(r > 1 || n < 1 << Short.SIZE, "scrypt's n must be below 65536 where r is 1");
    require(
        n <= MOST_MEMORY / BYTES_PER_BLOCK / r,
        "scrypt asks for too much memory: the limit is " + (MOST_MEMORY >> MEBIBYTE) + " MiB");
    require(
        p <= MOST_WORK / n / r && p <= MOST_WIDTH / r,
        "scrypt asks for too much work: the limits are "
            + MOST_WORK
            + " for n r p, and "
            + MOST_WIDTH
            + " for r p");
    require(r <= LARGEST_BLOCK, "scrypt's r is too large: the limit is " + LARGEST_BLOCK);
    return new PasswordKdf(
        (password, length) -> SCrypt.generate(password, salt, (int) n, (int) r, (int) p, length),
        BYTES_PER_BLOCK * r * (n + 2 * p),
        n * r * p);
  }

  static byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    new SecureRandom().nextBytes(bytes);
    return bytes;
  }

  /** Wipes the password's bytes. */
  public byte[] derive(byte[] password, int length) throws InvalidKeyException {
    try {
      return ScryptMemory.with(memory, () -> function.apply(password, length));
    } finally {
      Arrays.fill(password, (byte) 0);
    }
  }

  /** Returns the cost over the standard one, which for PBKDF2 depends on the format. */
  double cost(int standardIterations) {
    return (double) work / (memory > 0 ? SCRYPT_COST * SCRYPT_BLOCK : standardIterations);
  }

  private static void require(boolean condition, String message) throws InvalidKeyException {
    if (!condition) {
      throw new InvalidKeyException(message);
    }
  }
}
