package io.conic.internal.math.field;

/** F_q, the subfield of index two in a pairing's target field. */
public abstract class Subfield extends ExtensionField {
  Subfield(PrimeField prime, int degree, String... frobeniusHex) {
    super(prime, degree, frobeniusHex);
  }

  /** Multiplies by alpha^2: u on the Edwards curves, v in a sextic tower. Here r must not be a. */
  public abstract void multiplyByGenerator(long[] r, long[] a);

  public final long[] timesGenerator(long[] a) {
    long[] r = zero();
    multiplyByGenerator(r, a);
    return r;
  }
}
