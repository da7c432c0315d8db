package io.conic.internal.field;

import java.util.Arrays;

/** F_p^k = F_q[alpha], stored as c0 then c1 of c0 + c1 alpha. It is also the scalar back end. */
public abstract class QuadraticField extends ExtensionField implements TargetField {
  private final Subfield subfield;

  QuadraticField(Subfield subfield, PrimeField prime, int degree, String... frobeniusHex) {
    super(prime, degree, frobeniusHex);
    this.subfield = subfield;
  }

  public final Subfield subfield() {
    return subfield;
  }

  /** Sets r = a (b + s alpha), for b in F_q and s in F_p. */
  public abstract void multiplyByLine(long[] r, long[] a, long[] b, long[] s);

  @Override
  public final long[] load(long[] stored) {
    return stored.clone();
  }

  @Override
  public final long[] store(long[] a) {
    return a.clone();
  }

  @Override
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
