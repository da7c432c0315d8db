package io.conic.internal.math.field;

import java.util.Arrays;

/** F_p^k = F_q[alpha], stored as c0 then c1 of c0 + c1 alpha. */
public abstract class TargetField extends ExtensionField {
  private final Subfield subfield;

  TargetField(Subfield subfield, PrimeField prime, int degree, String... frobeniusHex) {
    super(prime, degree, frobeniusHex);
    this.subfield = subfield;
  }

  public final Subfield subfield() {
    return subfield;
  }

  /** Sets r = a (b + s alpha), for b in F_q and s in F_p. */
  public abstract void multiplyByLine(long[] r, long[] a, long[] b, long[] s);

  /** Sets r = a^q, which is 1/a for an element of norm one. */
  public abstract void conjugate(long[] r, long[] a);

  /** Squares an element whose order divides the k-th cyclotomic polynomial at p. */
  public final void cyclotomicSquare(long[] r, long[] a) {
    cyclotomicSquare(r, a, prime().one);
  }

  abstract void cyclotomicSquare(long[] r, long[] a, long[] one);

  @Override
  public final void invert(long[] r, long[] a) {
    long[] conjugate = zero();
    conjugate(conjugate, a);
    long[] norm = Arrays.copyOf(product(a, conjugate), a.length / 2);
    multiply(r, conjugate, embed(subfield.inverse(norm)));
  }
}
