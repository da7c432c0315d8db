package io.conic.internal.math.field;

import java.util.List;
import java.util.function.Function;

/** Branch-free square roots in a field with a chosen non-square z. */
public interface SquareRoot {
  /**
   * A root of an element a, or where there is none, of z a.
   *
   * @param isSquare the true mask in the first case
   */
  record Root(long[] value, long isSquare) {}

  /** The roots of several elements, whose exponentiations can share the lanes. */
  List<Root> roots(List<long[]> elements);

  default Root root(long[] a) {
    return roots(List.of(a)).get(0);
  }

  /** Takes the back end's exponentiation in any field, as the other two do. */
  static SquareRoot of(PrimeField field, long[] z, Function<Field, Powers> powers) {
    return new TonelliShanks(field, z, powers.apply(field));
  }

  static SquareRoot of(ComplexField field, long[] z, Function<Field, Powers> powers) {
    return new ComplexRoot(field, z, powers);
  }

  /** Here z is the prime field's non-square if the degree is odd, and otherwise u. */
  static SquareRoot of(Subfield field, long[] primeNonSquare, Function<Field, Powers> powers) {
    return field.degree() % 2 == 1
        ? new OddDegreeRoot(field, primeNonSquare, powers)
        : new TonelliShanks(field, field.timesGenerator(field.one()), powers.apply(field));
  }
}
