package io.conic.generator;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Proves that the vector kernels round nothing but what they mean to, for the worst operands that
 * their contract allows, and fails the build otherwise.
 *
 * <p>A reduced residue has limbs of at most {@link #limb}, and a top limb of at most {@link #top}.
 * A sum of such residues has the <em>weight</em> of its coefficients' absolute values. The weights
 * of two factors multiply to at most {@link #heaviestProduct}. In a dot product each term costs
 * that product plus two, an addend costs its weight, and all together cost at most {@link #budget}.
 *
 * <p>Every bound below adds absolute values, and so holds for each partial sum in any order.
 */
final class LaneBounds {
  private static final int MANTISSA = 53;

  /** The least limits with which the formulas of all curves can be planned. */
  private static final int LEAST_PRODUCT = 4;

  private static final int LEAST_BUDGET = 80;
  private static final int MOST_USEFUL = 1024;

  final BigInteger limb;
  final BigInteger top;
  final int heaviestProduct;
  final int budget;

  private final LaneRadix radix;
  private final int n;
  private final int w;

  /** The most that is left of a number once the nearest multiple of 2^w is taken off. */
  private final BigInteger half;

  /** The most that a column below 2^53 hands to the next. */
  private final BigInteger carry;

  LaneBounds(LaneRadix radix) {
    this.radix = radix;
    n = radix.limbs();
    w = radix.width();
    half = ONE.shiftLeft(w - 1);
    carry = ONE.shiftLeft(MANTISSA - w);
    limb = half.add(carry);
    top = radix.p().multiply(BigInteger.valueOf(3)).shiftRight(2 + w * (n - 1));
    int product = MOST_USEFUL;
    while (product > 0 && !productFits(product)) {
      product--;
    }
    int cost = MOST_USEFUL;
    while (cost > 0 && !dotProductFits(cost)) {
      cost--;
    }
    if (product < LEAST_PRODUCT || cost < LEAST_BUDGET) {
      throw new IllegalStateException("a sum in the vector kernels can be inexact for  " + radix);
    }
    heaviestProduct = product;
    budget = cost;
  }

  private boolean productFits(int weight) {
    boolean fits = true;
    for (int k = 0; k < 2 * n - 1; k++) {
      fits &= staysInItsBinade(times(column(k), weight), productsIn(k));
    }
    return fits;
  }

  /** A term of weight v leaves at most lows + v ups in a column, which is below (v + 2) unit. */
  private boolean dotProductFits(int cost) {
    BigInteger[] wide = new BigInteger[2 * n];
    for (int k = 0; k < 2 * n; k++) {
      BigInteger lows = times(half, productsIn(k)).add(BigInteger.valueOf(productsIn(k - 1)));
      BigInteger unit = lows.shiftRight(1).add(ONE).max(above(column(k - 1), w));
      wide[k] = times(k < n ? unit.max(reduced(k)) : unit, cost);
    }
    // Folding carries the upper columns, and drops the last one's carry, which must be zero.
    return Arrays.stream(wide).allMatch(LaneBounds::isExact)
        && wide[2 * n - 1].compareTo(half) < 0
        && foldFits(wide);
  }

  private boolean foldFits(BigInteger[] wide) {
    BigInteger[] folded = new BigInteger[n + 1];
    BigInteger up = ZERO;
    for (int j = 0; j < n; j++) {
      BigInteger sum = ZERO;
      for (int k = radix.unfolded(); k < n; k++) {
        sum = sum.add(times(limb, Math.abs(radix.fold(k).get(j))));
      }
      folded[j] = wide[j].add(times(half, n)).add(up);
      if (!staysInItsBinade(sum, n) || !isExact(folded[j])) {
        return false;
      }
      up = above(sum, w).add(BigInteger.valueOf(n));
    }
    folded[n] = up.add(times(limb, radix.unfolded()));
    return isExact(folded[n]) && finishFits(folded);
  }

  /** The two highest columns give the multiple m of p that comes off. */
  private boolean finishFits(BigInteger[] folded) {
    BigInteger highest = folded[n].shiftLeft(w).add(folded[n - 1]);
    BigInteger m = highest.shiftLeft(w * (n - 1)).divide(radix.p()).add(BigInteger.TWO);
    List<Long> minusP = radix.minusP();
    boolean fits = m.bitLength() < MANTISSA - 2;
    BigInteger up = ZERO;
    for (int k = 0; k < n - 1; k++) {
      BigInteger product = times(m, Math.abs(minusP.get(k)));
      fits &= staysInItsBinade(product, 1) && isExact(half.add(folded[k]).add(up));
      up = above(product, w).add(ONE);
    }
    // In top limbs, the result is within p/2 of zero but for: two roundings of 2^-53 each in m, the
    // lower columns that m ignores, and the lower limbs of the result.
    BigInteger result =
        above(radix.p(), w * (n - 1) + 1)
            .add(above(highest, MANTISSA - 1))
            .add(above(highest, 2 * MANTISSA - 2))
            .add(carry.shiftLeft(1))
            .add(ONE);
    // The top limb's fused multiply-add is the result less what is added to it afterwards.
    return fits && result.compareTo(top) <= 0 && isExact(top.add(folded[n - 1]).add(up).add(carry));
  }

  /** Whether 1.5 * 2^(52 + w) plus rounded products stays where doubles are 2^w apart. */
  private boolean staysInItsBinade(BigInteger sum, int products) {
    return sum.add(times(half, products + 1)).bitLength() <= MANTISSA - 2 + w;
  }

  /** The most that the limb products of two reduced residues add up to in column k. */
  private BigInteger column(int k) {
    BigInteger sum = ZERO;
    for (int i = Math.max(0, k - n + 1); i <= Math.min(k, n - 1); i++) {
      sum = sum.add(reduced(i).multiply(reduced(k - i)));
    }
    return sum;
  }

  private int productsIn(int k) {
    return Math.max(0, Math.min(k + 1, 2 * n - 1 - k));
  }

  private BigInteger reduced(int k) {
    return k < n - 1 ? limb : top;
  }

  private static boolean isExact(BigInteger bound) {
    return bound.bitLength() <= MANTISSA;
  }

  private static BigInteger above(BigInteger value, int shift) {
    return value.shiftRight(shift).add(ONE);
  }

  private static BigInteger times(BigInteger value, long factor) {
    return value.multiply(BigInteger.valueOf(factor));
  }
}
