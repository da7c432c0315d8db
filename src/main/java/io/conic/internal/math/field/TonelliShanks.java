package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;

/**
 * Square roots in any field of order 2^s c + 1, with c odd. The guess r = a^((c+1)/2) has r^2 = a
 * t, where t = a^c has an order dividing 2^s; powers of z^c then cancel t bit by bit.
 */
final class TonelliShanks implements SquareRoot {
  private final Field field;
  private final Powers powers;

  /**
   * The long exponent. It is (c - 1)/2, but in F_p^2 that is k (p + m) + j for small m and j, and
   * a^p is the conjugate, which halves the chain. Elsewhere m is zero.
   */
  private final Digits k;

  private final BigInteger m;

  private final int s;

  private final long[] guessForZ;
  private final long[] errorForZ;

  TonelliShanks(Field field, long[] z, Powers powers) {
    this.field = field;
    this.powers = powers;

    BigInteger units = field.prime().modulus().pow(field.degree()).subtract(BigInteger.ONE);
    s = units.getLowestSetBit();
    m =
        field instanceof ComplexField
            ? field.prime().modulus().mod(BigInteger.valueOf(2).shiftLeft(s))
            : BigInteger.ZERO;
    k = Digits.unsigned((m.signum() > 0 ? field.prime().modulus() : units).shiftRight(s + 1));
    long[] power = afterwards(z, field.power(base(z), k));
    guessForZ = field.product(power, z);
    errorForZ = field.product(guessForZ, power);
  }

  @Override
  public List<Root> roots(List<long[]> elements) {
    return Lists.zip(
        elements,
        powers.raise(Lists.map(elements, this::base), k),
        (a, power) -> root(a, afterwards(a, power)));
  }

  private long[] base(long[] a) {
    return field instanceof ComplexField complex
        ? field.product(complex.otherConjugates(a), field.power(a, Digits.binary(m)))
        : a;
  }

  private long[] afterwards(long[] a, long[] power) {
    return m.signum() == 0
        ? power
        : field.product(power, field.power(a, Digits.binary(m.pow(2).shiftRight(s + 1))));
  }

  private Root root(long[] a, long[] power) {
    long[] guess = field.product(power, a);
    long[] t = field.product(guess, power);
    long isSquare = reachesOne(t, s - 1) | field.isZero(a);
    multiplyIf(~isSquare, guess, guessForZ);
    multiplyIf(~isSquare, t, errorForZ);
    long[] correction = errorForZ.clone();
    for (int i = s - 2; i >= 0; i--) {
      long wrong = ~reachesOne(t, i);
      multiplyIf(wrong, guess, correction);
      field.square(correction, correction);
      multiplyIf(wrong, t, correction);
    }
    return new Root(guess, isSquare);
  }

  private long reachesOne(long[] t, int squarings) {
    long[] power = t.clone();
    for (int i = 0; i < squarings; i++) {
      field.square(power, power);
    }
    return field.areEqual(power, field.one());
  }

  private void multiplyIf(long mask, long[] r, long[] factor) {
    Masks.copyIf(mask, r, field.product(r, factor));
  }
}
