package io.conic.internal.math.field;

/** F_p[u] with u^2 = -1, over which sextic twists are defined. */
public abstract class ComplexField extends ExtensionField {
  ComplexField(PrimeField prime, int degree, String... frobeniusHex) {
    super(prime, degree, frobeniusHex);
  }

  /** Multiplies by the tower's non-residue. Here r must not be a. */
  public abstract void multiplyByXi(long[] r, long[] a);

  /** Sets r, of the prime field, to a0^2 + a1^2. */
  abstract void norm(long[] r, long[] a);
}
