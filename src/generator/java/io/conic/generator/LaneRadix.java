package io.conic.generator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * How the vector kernels cut a residue modulo p into limbs: whole numbers of either sign, in
 * doubles. There is no Montgomery factor, so a residue can be added to an unreduced product.
 */
record LaneRadix(BigInteger p, int limbs, int width) {
  /** Wider limbs would leave a double too little room for the sums of a dot product. */
  private static final int WIDEST_LIMB = 45;

  /** They keep the top column of a dot product within one limb. */
  private static final int SPARE_BITS = 4;

  private static final int MOST_SPARE_BITS_UNFOLDED = 7;

  static LaneRadix of(BigInteger p) {
    int bits = p.bitLength() + SPARE_BITS;
    int limbs = (bits + WIDEST_LIMB - 1) / WIDEST_LIMB;
    return new LaneRadix(p, limbs, (bits + limbs - 1) / limbs);
  }

  /**
   * How many upper columns need no folding. Where p nearly fills its limbs, the multiple of p that
   * comes off last is small enough to take the lowest one along.
   */
  int unfolded() {
    return limbs * width - p.bitLength() <= MOST_SPARE_BITS_UNFOLDED ? 1 : 0;
  }

  /** Returns the limbs of -p. */
  List<Long> minusP() {
    return cut(p.negate());
  }

  /** Returns the limbs of the residue nearest zero that the k-th upper column stands for. */
  List<Long> fold(int k) {
    BigInteger half = p.shiftRight(1);
    return cut(BigInteger.ONE.shiftLeft(width * (limbs + k)).add(half).mod(p).subtract(half));
  }

  /** Returns the double nearest to 1/p, in units of the top limb. */
  double reciprocal() {
    return new BigDecimal(BigInteger.ONE.shiftLeft(width * (limbs - 1)))
        .divide(new BigDecimal(p), MathContext.DECIMAL128)
        .doubleValue();
  }

  private List<Long> cut(BigInteger value) {
    List<Long> parts = new ArrayList<>();
    BigInteger rest = value;
    while (parts.size() < limbs - 1) {
      long limb = rest.longValue() << (Long.SIZE - width) >> (Long.SIZE - width);
      parts.add(limb);
      rest = rest.subtract(BigInteger.valueOf(limb)).shiftRight(width);
    }
    parts.add(rest.longValueExact());
    return parts;
  }
}
