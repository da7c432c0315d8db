package io.conic.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.List;

/**
 * Recodes a secret scalar into odd digits from -31 to 31, so that no digit is zero and no secret
 * decides how often the identity is added.
 *
 * <p>Read each bit b of a number m of L bits as 2b - 1. That gives 2m - (2^L - 1), and any five
 * such bits are an odd digit. With an endomorphism there is such a number for each power of the
 * eigenvalue, and their offsets add up to some c. So the digits of (k + c)/2 modulo n, read in this
 * way, are worth k. This is Hamburg's recoding ("Fast and compact elliptic-curve cryptography",
 * 2012).
 */
public final class OddDigits {
  static final int WINDOW = 5;
  private static final int WIDTH = Endomorphism.WIDTH;

  final Endomorphism by;

  /** How many digits each part has. */
  final int windows;

  private final long[] order;
  private final long[] offset;

  /** Takes the group's order, which is odd. */
  public OddDigits(Endomorphism by, BigInteger n) {
    this.by = by;
    windows = (by.bits() + WINDOW - 1) / WINDOW;
    BigInteger c = BigInteger.ZERO;
    for (int part = 0; part < by.parts(); part++) {
      c =
          c.multiply(by.eigenvalue())
              .add(BigInteger.ONE.shiftLeft(WINDOW * windows))
              .subtract(BigInteger.ONE);
    }
    order = Limbs.of(n, by.limbs(), WIDTH);
    offset = Limbs.of(c.mod(n), by.limbs(), WIDTH);
  }

  /**
   * Returns each part's digits, least significant first. It takes a scalar below n, and wipes it.
   */
  int[][] of(long[] scalar) {
    Limbs.addMultiple(scalar, 1, offset, WIDTH);
    Limbs.subtractIfNotLess(scalar, order, WIDTH);
    Limbs.addMultiple(scalar, scalar[0] & 1, order, WIDTH);
    for (int i = 0; i < scalar.length; i++) {
      scalar[i] = Limbs.bits(scalar, WIDTH, i * WIDTH + 1, WIDTH);
    }
    long[][] parts = by.split(scalar);
    int[][] digits = new int[parts.length][windows];
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < windows; i++) {
        digits[part][i] =
            2 * (int) Limbs.bits(parts[part], WIDTH, i * WINDOW, WINDOW) - ((1 << WINDOW) - 1);
      }
    }
    Limbs.wipe(List.of(parts));
    return digits;
  }
}
