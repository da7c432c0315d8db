package io.conic.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;

/** A public multiplier as a sum of d_i 2^i, where each d_i is odd or zero. */
public final class Digits {
  private static final int WIDEST_WINDOW = 7;

  private final byte[] digits;
  private final int largest;
  private final int weight;

  private Digits(BigInteger number, int window, boolean signed) {
    BigInteger value = number.abs();
    byte[] found = new byte[value.bitLength() + window + 1];
    int length = 0;
    int count = 0;
    int max = 1;
    int carry = 0;
    for (int i = 0; i < value.bitLength() || carry != 0; i++) {
      if ((value.testBit(i) ? 1 : 0) == carry) {
        continue;
      }
      int digit = carry;
      for (int j = 0; j < window; j++) {
        digit += value.testBit(i + j) ? 1 << j : 0;
      }
      carry = signed ? digit >> (window - 1) : 0;
      found[i] = (byte) (number.signum() * (digit - (carry << window)));
      max = Math.max(max, Math.abs(found[i]));
      length = i + 1;
      count++;
      i += window - 1;
    }
    // A leading 1 0 -1 is also 1 1, which saves a doubling.
    if (length > 2
        && found[length - 1] == -found[length - 3]
        && found[length - 2] == 0
        && max == 1) {
      found[length - 2] = found[length - 1];
      found[length - 3] = found[length - 1];
      length--;
    }
    digits = Arrays.copyOf(found, length);
    largest = max;
    weight = count;
  }

  /** Digits 0 and 1. */
  public static Digits binary(BigInteger value) {
    return new Digits(value, 1, false);
  }

  /** Digits 0, 1 and -1: the non-adjacent form, but for its two leading digits. */
  public static Digits nonAdjacent(BigInteger value) {
    return new Digits(value, 2, true);
  }

  /** The digits that need the fewest additions, the table's included. */
  public static Digits signed(BigInteger value) {
    return signed(value, WIDEST_WINDOW);
  }

  /** Signed digits for a single use, whose window is guessed from the length alone. */
  public static Digits once(BigInteger value) {
    int window = 2;
    // A wider window saves bits/((w + 1)(w + 2)) additions, and its table has 2^(w - 2) more
    // entries.
    while (value.bitLength() > (window + 1) * (window + 2) << (window - 2)
        && window < WIDEST_WINDOW) {
      window++;
    }
    return new Digits(value, window, true);
  }

  /** As {@link #signed(BigInteger)}, with a table of at most 2^(window - 2) entries. */
  public static Digits signed(BigInteger value, int window) {
    return cheapest(value, window, true);
  }

  /** As {@link #signed(BigInteger)}, for a group in which negation is dear. */
  public static Digits unsigned(BigInteger value) {
    return cheapest(value, WIDEST_WINDOW, false);
  }

  private static Digits cheapest(BigInteger value, int widest, boolean signed) {
    Digits best = binary(value);
    for (int window = 2; window <= widest; window++) {
      Digits candidate = new Digits(value, window, signed);
      best = candidate.additions() < best.additions() ? candidate : best;
    }
    return best;
  }

  public int length() {
    return digits.length;
  }

  public int at(int position) {
    return position < digits.length ? digits[position] : 0;
  }

  /** How many of the odd multiples 1, 3, 5 ... the digits call for. */
  int tableSize() {
    return (largest + 1) / 2;
  }

  private int additions() {
    return weight + (largest > 1 ? tableSize() : 0);
  }
}
