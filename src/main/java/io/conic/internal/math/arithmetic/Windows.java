package io.conic.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.List;

/** Public, non-negative multipliers in signed digits of one width, least significant first. */
public final class Windows {
  private static final int WIDEST = 13;

  public final int width;
  public final int count;
  private final short[] digits;

  private Windows(List<BigInteger> multipliers, int width) {
    this.width = width;
    count = count(bits(multipliers), width);
    digits = new short[multipliers.size() * count];
    for (int i = 0; i < multipliers.size(); i++) {
      long[] limbs = Limbs.of(multipliers.get(i), count, width);
      int carry = 0;
      for (int window = 0; window < count; window++) {
        int digit = (int) limbs[window] + carry;
        carry = digit > largest() ? 1 : 0;
        digits[i * count + window] = (short) (digit - (carry << width));
      }
    }
  }

  /** The width with which buckets take the fewest additions. */
  public static Windows forBuckets(List<BigInteger> multipliers) {
    int bits = bits(multipliers);
    int best = 1;
    long least = Long.MAX_VALUE;
    for (int width = 2; width <= WIDEST; width++) {
      long additions = count(bits, width) * (multipliers.size() + (3L << width) / 2);
      best = additions < least ? width : best;
      least = Math.min(least, additions);
    }
    return new Windows(multipliers, best);
  }

  /** The largest absolute value of a digit. */
  public int largest() {
    return 1 << (width - 1);
  }

  public int digit(int multiplier, int window) {
    return digits[multiplier * count + window];
  }

  private static int count(int bits, int width) {
    return bits / width + 1;
  }

  private static int bits(List<BigInteger> multipliers) {
    return multipliers.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
  }
}
