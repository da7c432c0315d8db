package io.conic.internal.math.field;

/**
 * An F_p^12 that is also F_p^2[w], with w^6 = xi. A line of the twist has a term in y, one in x and
 * a constant one, whose coefficients ly, lx and l1 lie in F_p^2. The twist decides which powers of
 * w they multiply.
 */
public abstract class SexticField extends TargetField {
  private final ComplexField twist;

  SexticField(
      ComplexField twist, Subfield subfield, PrimeField prime, int degree, String... frobeniusHex) {
    super(subfield, prime, degree, frobeniusHex);
    this.twist = twist;
  }

  /** F_p^2. */
  public final ComplexField twist() {
    return twist;
  }

  /** Sets r to a times the line. */
  public abstract void multiplyByTwistLine(long[] r, long[] a, long[] ly, long[] lx, long[] l1);

  /** The same for ly = 1. */
  public abstract void multiplyByMonicLine(long[] r, long[] a, long[] lx, long[] l1);

  /**
   * As {@link #cyclotomicSquare}, but the coefficients of 1 and w^3 are neither read nor computed.
   */
  public abstract void compressedSquare(long[] r, long[] a);
}
