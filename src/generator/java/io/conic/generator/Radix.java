package io.conic.generator;

import java.math.BigInteger;

/**
 * How residues modulo p are cut into limbs, and how much laziness the spare bits allow.
 *
 * <p>A stored residue lies in (-p, 2p). Its limbs are in [0, 2^width), except the top one, which
 * carries the sign. The <em>weight</em> of an uncarried sum bounds its limbs, in units of 2^width.
 */
record Radix(BigInteger p, int limbs, int width) {
  /** The magnitude of a stored residue is below this many p. */
  static final int MAGNITUDE = 2;

  private static final int SPARE_BITS = 11;
  private static final int WIDEST_LIMB = 58;
  private static final int LEAST_WIDE_WEIGHT = 10;

  static Radix of(BigInteger p) {
    int bits = p.bitLength() + SPARE_BITS;
    int limbs = (bits + WIDEST_LIMB - 1) / WIDEST_LIMB;
    Radix radix = new Radix(p, limbs, (bits + limbs - 1) / limbs);
    return radix.wideWeight() >= LEAST_WIDE_WEIGHT
        ? radix
        : new Radix(p, limbs + 1, (bits + limbs) / (limbs + 1));
  }

  long mask() {
    return (1L << width) - 1;
  }

  long limb(int index) {
    return p.shiftRight(index * width).longValue() & mask();
  }

  /** Returns -1/p modulo 2^width. */
  long negativeInverse() {
    return p.negate().modInverse(BigInteger.ONE.shiftLeft(width)).longValue();
  }

  /** Factors are shifted by 64 - width in all, so that a product's words split at the limb. */
  int leftShift() {
    return (64 - width) / 2;
  }

  int rightShift() {
    return 64 - width - leftShift();
  }

  /** The greatest weight of a factor: it must survive its shift, and a column must fit a long. */
  int factorWeight() {
    int byColumn = (int) Math.sqrt((capacity() - 1.5 * limbs - 2) / limbs);
    return Math.min(byColumn, 1 << (62 - width - rightShift()));
  }

  /** The greatest weight that leaves the columns of a Montgomery reduction room in a long. */
  int wideWeight() {
    return (int) (capacity() - 2.5 * limbs - 4);
  }

  /** The greatest weight of a sum from which an estimated multiple of p can be taken. */
  int narrowWeight() {
    return (int) ((capacity() - 2) / (MAGNITUDE + 1));
  }

  /** Whether a sum of this many products of stored residues reduces into the stored range. */
  boolean reduces(long products) {
    BigInteger bound = p.multiply(BigInteger.valueOf(products * MAGNITUDE * MAGNITUDE));
    return bound.bitLength() <= limbs * width;
  }

  private double capacity() {
    return Math.scalb(1.0, 63 - width);
  }
}
