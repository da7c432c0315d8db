package io.conic.internal.field;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Masks;
import java.math.BigInteger;

/**
 * Square roots in an extension of odd degree m, for the price of an exponent of p's size. The norm
 * is a^e with e = 1 + p + ... + p^(m-1) odd, so a^((e+1)/2) over the norm's root is a's root; and
 * (e + 1)/2 = 1 + (p + 1)/2 (p + p^3 + ... + p^(m-2)).
 */
final class OddDegreeRoot implements SquareRoot {
  private final ExtensionField field;
  private final long[] z;
  private final SquareRoot primeRoot;
  private final Digits halfP;

  OddDegreeRoot(ExtensionField field, long[] z) {
    this.field = field;
    this.z = z;
    primeRoot = SquareRoot.of(field.prime(), z);
    halfP = Digits.unsigned(field.prime().modulus().add(BigInteger.ONE).shiftRight(1));
  }

  @Override
  public long root(long[] r, long[] a) {
    long[] divisor = field.norm(a);
    long isSquare = primeRoot.root(divisor, divisor);
    long[] conjugate = field.power(a, halfP);
    field.scale(r, a, field.prime().inverse(divisor));
    for (int i = 1; i < field.degree() - 1; i++) {
      field.frobenius(conjugate, conjugate);
      if (i % 2 == 1) {
        field.multiply(r, r, conjugate);
      }
    }
    Masks.copyIf(~isSquare, r, field.scaled(r, z));
    return isSquare;
  }
}
