package io.conic.generator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * Shows in exact arithmetic that no vector kernel rounds what it must keep, or fails the build. It
 * also finds the limits that the planner must respect. docs/internals/vector.md gives the argument.
 */
final class ResidueBounds {
  /** A double holds every whole number up to 2^53. */
  static final int PRECISION = 53;

  private static final BigInteger EXACT = BigInteger.ONE.shiftLeft(PRECISION);

  /** No residue is larger when it leaves {@code dot}, {@code tighten} or {@code reduce}. */
  final long tight;

  /** How many products of tight residues one sum holds. */
  final int capacity;

  /** How many tight residues may be added up. */
  final int widestSpread;

  private final ResidueBases bases;

  /** What one product leaves in the low part of a sum at most. */
  private final BigInteger dropped;

  /** How far the high part may move from its start. */
  private final BigInteger reach;

  ResidueBounds(ResidueBases bases) {
    this.bases = bases;
    dropped = BigInteger.ONE.shiftLeft(bases.width - 1);
    BigInteger least = bases.moduli.get(bases.moduli.size() - 1);
    // From 1.5 * 2^52 m down to 2^(52 + width), less all that the low part can hold. The high part
    // then keeps its exponent, and its quotient by m stays where doubles are whole numbers.
    reach =
        least
            .multiply(BigInteger.valueOf(3))
            .subtract(dropped.shiftLeft(2))
            .shiftLeft(PRECISION - 2)
            .subtract(EXACT);
    require(bases.width + 2 <= PRECISION, "the start of a sum is not a double");
    tight = dropped.add(quotientError()).longValueExact();
    require(tight < dropped.longValue() / 32 * 33, "1/m is too inexact");
    capacity = reach.divide(BigInteger.valueOf(tight).pow(2)).intValueExact();
    widestSpread = EXACT.divide(BigInteger.valueOf(tight)).intValueExact();
    requireLow(capacity, "a dot product");
    require(capacity > bases.n, "a sum cannot hold the digits of a conversion");
    requireReach(bases.toN, "the extension to base N");
    requireLow(bases.n + 1, "the extension to base N");
    requireReach(bases.toM.subList(0, bases.n), "the extension to base M");
    requireLow(bases.n + bases.n / 2 + 2, "the extension to base M");
    // The digits' sum over 2^width stands for the sum of each over its modulus, to within 1/8.
    require(bases.n <= widestSpread, "the sum of the digits is inexact");
    BigInteger gap = dropped.shiftLeft(1).subtract(least);
    require(
        gap.multiply(BigInteger.valueOf(8L * bases.n)).compareTo(least) < 0,
        "the moduli are too unequal");
  }

  /** Returns m times the most by which a quotient can be off before it is rounded. */
  private BigInteger quotientError() {
    BigDecimal worst = BigDecimal.ZERO;
    for (BigInteger m : bases.moduli) {
      BigDecimal modulus = new BigDecimal(m);
      BigDecimal relative =
          new BigDecimal(1 / m.doubleValue()).multiply(modulus).subtract(BigDecimal.ONE).abs();
      worst = worst.max(relative.multiply(modulus).multiply(new BigDecimal(EXACT)));
    }
    // The low part's product with 1/m is rounded too, which adds less than two.
    return worst.setScale(0, RoundingMode.CEILING).toBigInteger().add(BigInteger.TWO);
  }

  private void requireReach(List<long[]> matrix, String sum) {
    for (int column = 0; column < bases.n; column++) {
      BigInteger total = BigInteger.ZERO;
      for (long[] row : matrix) {
        total = total.add(BigInteger.valueOf(row[column]).abs());
      }
      require(
          total.multiply(BigInteger.valueOf(tight)).compareTo(reach) <= 0,
          "the high part of " + sum + " overflows");
    }
  }

  /** The low part, and its difference from the residue that it ends in, must be exact. */
  private void requireLow(int terms, String sum) {
    BigInteger low = dropped.multiply(BigInteger.valueOf(terms)).add(BigInteger.valueOf(tight));
    require(low.compareTo(EXACT) <= 0, "the low part of " + sum + " is inexact");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(
          "with " + bases.n + " moduli of " + bases.width + " bits, " + otherwise);
    }
  }
}
