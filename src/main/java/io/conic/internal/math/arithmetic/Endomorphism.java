package io.conic.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * What {@link GroupLaw#endomorphism} multiplies a group by. Writing a scalar in that base turns one
 * long multiplication into several short ones with shared doublings.
 */
public final class Endomorphism {
  /** Of the limbs of a scalar and of its digits. A product of two fits a long with its carries. */
  public static final int WIDTH = 30;

  private final BigInteger eigenvalue;
  private final int parts;
  private final long[] divisor;

  /** B/eigenvalue, rounded down, where B is the first number too large for a scalar's limbs. */
  private final long[] reciprocal;

  private Endomorphism(BigInteger eigenvalue, int parts, int limbs) {
    this.eigenvalue = eigenvalue;
    this.parts = parts;
    divisor = Limbs.of(eigenvalue, limbs, WIDTH);
    reciprocal = Limbs.of(BigInteger.ONE.shiftLeft(limbs * WIDTH).divide(eigenvalue), limbs, WIDTH);
  }

  /** For a group of order n. */
  public static Endomorphism of(BigInteger eigenvalue, BigInteger n) {
    int parts = 1;
    while (n.divide(eigenvalue.pow(parts - 1)).bitLength() > eigenvalue.bitLength()) {
      parts++;
    }
    return new Endomorphism(eigenvalue, parts, n.bitLength() / WIDTH + 1);
  }

  /**
   * Multiplying by n stands in where a group has no endomorphism: a scalar is its own one digit.
   */
  public static Endomorphism none(BigInteger n) {
    return of(n, n);
  }

  public BigInteger eigenvalue() {
    return eigenvalue;
  }

  /** How many digits any scalar has. */
  public int parts() {
    return parts;
  }

  /** No digit has more bits. */
  public int bits() {
    return eigenvalue.bitLength();
  }

  /** How many limbs a scalar has. */
  public int limbs() {
    return divisor.length;
  }

  /**
   * Returns a scalar's digits, least significant first, in constant time. It overwrites the scalar.
   * Barrett's estimate of a quotient is at most one too small.
   */
  public long[][] split(long[] scalar) {
    long[][] digits = new long[parts][];
    digits[0] = scalar;
    for (int i = 1; i < parts; i++) {
      long[] wide = Limbs.product(digits[i - 1], reciprocal, WIDTH);
      digits[i] = Arrays.copyOfRange(wide, limbs(), wide.length);
      long[] taken = Limbs.product(digits[i], divisor, WIDTH);
      Limbs.addMultiple(digits[i - 1], -1, taken, WIDTH);
      digits[i][0] -= Limbs.subtractIfNotLess(digits[i - 1], divisor, WIDTH);
      Limbs.addMultiple(digits[i], 0, divisor, WIDTH);
      Limbs.wipe(List.of(wide, taken));
    }
    return digits;
  }
}
