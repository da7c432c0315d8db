package io.conic.internal.field;

/** Branch-free square roots in a field with a chosen non-square z. */
public interface SquareRoot {
  /** Sets r to a root of a and returns the true mask; or, where there is none, to a root of z a. */
  long root(long[] r, long[] a);

  static SquareRoot of(PrimeField field, long[] z) {
    return new TonelliShanks(field, z);
  }

  static SquareRoot of(ComplexField field, long[] z) {
    return new ComplexRoot(field, z);
  }

  /** Here z is the prime field's non-square if the degree is odd, and otherwise u. */
  static SquareRoot of(Subfield field, long[] primeNonSquare) {
    return field.degree() % 2 == 1
        ? new OddDegreeRoot(field, primeNonSquare)
        : new TonelliShanks(field, field.timesGenerator(field.one()));
  }
}
