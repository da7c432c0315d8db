package io.conic.internal.field;

/** F_p[u] with u^2 = -1, over which BLS12-381's twist is defined. */
public abstract class ComplexField extends ExtensionField {
  ComplexField(PrimeField prime, int degree, String... frobeniusHex) {
    super(prime, degree, frobeniusHex);
  }

  public static ComplexField ofBls12() {
    return BLS12p381Fp2.INSTANCE;
  }

  /** Multiplies by 12 (1 + u), which is 3b on the twist. Here r must not be a. */
  public abstract void multiplyByTwelveXi(long[] r, long[] a);

  /** Sets r, of the prime field, to a0^2 + a1^2. */
  abstract void norm(long[] r, long[] a);
}
