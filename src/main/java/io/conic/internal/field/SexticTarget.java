package io.conic.internal.field;

/**
 * An F_p^12 that is also F_p^2[w], with w^6 = xi. A line of the twist has a term in y, one in x and
 * a constant one, whose coefficients ly, lx and l1 lie in F_p^2. The twist decides which powers of
 * w they multiply.
 */
public interface SexticTarget {
  /** Sets r to a times the line. */
  void multiplyByTwistLine(long[] r, long[] a, long[] ly, long[] lx, long[] l1);

  /** The same for ly = 1. */
  void multiplyByMonicLine(long[] r, long[] a, long[] lx, long[] l1);
}
