package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * Square roots in an extension of odd degree m, for the price of an exponent of p's size. The norm
 * is a^e with e = 1 + p + ... + p^(m-1) odd, so a^((e+1)/2) over the norm's root is a's root; and
 * (e + 1)/2 = 1 + (p + 1)/2 (p + p^3 + ... + p^(m-2)).
 */
final class OddDegreeRoot implements SquareRoot {
  private final ExtensionField field;
  private final long[] z;
  private final SquareRoot primeRoot;
  private final Powers powers;
  private final Digits halfP;

  OddDegreeRoot(ExtensionField field, long[] z, Function<Field, Powers> powers) {
    this.powers = powers.apply(field);
    this.field = field;
    this.z = z;
    primeRoot = SquareRoot.of(field.prime(), z, powers);
    halfP = Digits.unsigned(field.prime().modulus().add(BigInteger.ONE).shiftRight(1));
  }

  @Override
  public List<Root> roots(List<long[]> elements) {
    List<Root> normRoots = primeRoot.roots(Lists.map(elements, field::norm));
    List<long[]> raised = powers.raise(elements, halfP);
    return Lists.map(
        Lists.indices(elements.size()),
        i -> root(elements.get(i), normRoots.get(i), raised.get(i)));
  }

  private Root root(long[] a, Root normRoot, long[] conjugate) {
    long[] r = field.scaled(a, field.prime().inverse(normRoot.value()));
    for (int i = 1; i < field.degree() - 1; i++) {
      field.frobenius(conjugate, conjugate);
      if (i % 2 == 1) {
        field.multiply(r, r, conjugate);
      }
    }
    Masks.copyIf(~normRoot.isSquare(), r, field.scaled(r, z));
    return new Root(r, normRoot.isSquare());
  }
}
