package io.conic.internal.math.arithmetic;

/** Decisions without branches. A mask is all ones for true and zero for false. */
public final class Masks {
  private Masks() {}

  public static long isNegative(long value) {
    return value >> 63;
  }

  public static long isZero(long value) {
    return ~isNegative(value | -value);
  }

  public static long isOdd(long value) {
    return -(value & 1);
  }

  public static long negateIf(long mask, long value) {
    return (value ^ mask) - mask;
  }

  /** Sets r to a if the mask is true. Both arrays are read and r is written either way. */
  public static void copyIf(long mask, long[] r, long[] a) {
    for (int i = 0; i < r.length; i++) {
      r[i] ^= (r[i] ^ a[i]) & mask;
    }
  }
}
