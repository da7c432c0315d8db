package io.conic.ethereum;

import io.conic.pairing.CurvePoint;
import java.math.BigInteger;
import java.util.Arrays;
import org.bouncycastle.util.BigIntegers;

/**
 * The precompiles' bytes, converted from and to the uncompressed form that other libraries have.
 */
public final class Words {
  private static final int SIZE = 48;
  private static final int PADDED = 64;

  private Words() {}

  public static byte[] number(int length, BigInteger value) {
    return BigIntegers.asUnsignedByteArray(length, value);
  }

  public static byte[] point(CurvePoint<?> point) {
    return point.curve().name().equals("BN254")
        ? point.encodeUncompressed()
        : fromZcash(point.encodeUncompressed());
  }

  public static byte[] fromZcash(byte[] zcash) {
    int numbers = zcash.length / SIZE;
    byte[] words = new byte[numbers * PADDED];
    for (int i = 0; i < numbers && zcash[0] != 0x40; i++) {
      System.arraycopy(
          zcash, (numbers == 4 ? i ^ 1 : i) * SIZE, words, (i + 1) * PADDED - SIZE, SIZE);
    }
    return words;
  }

  /** Takes the group's number, 1 or 2. */
  public static byte[] toZcash(byte[] words, int offset, int group) {
    byte[] zcash = new byte[2 * group * SIZE];
    for (int i = 0; i < 2 * group; i++) {
      System.arraycopy(
          words, offset + (i + 1) * PADDED - SIZE, zcash, (group == 2 ? i ^ 1 : i) * SIZE, SIZE);
    }
    zcash[0] |= (byte) (Arrays.equals(zcash, new byte[zcash.length]) ? 0x40 : 0);
    return zcash;
  }
}
