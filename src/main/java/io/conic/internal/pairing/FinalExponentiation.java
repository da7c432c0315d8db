package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.PublicMultiplier;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Cyclotomic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Raises to (p^k - 1)/n. The easy part, (q - 1)(p^j + 1), takes one inversion and Frobenius maps
 * and lands in the cyclotomic subgroup, where squares are cheap and inverses free. The hard part is
 * what remains.
 */
final class FinalExponentiation {
  /** Every digit of the hard part has a table of its own, so wider windows cost much memory. */
  private static final int WINDOW = 5;

  private final Curve curve;

  /** The greatest power of two in k/2, or zero where that is all of it and p^j + 1 is left out. */
  private final int j;

  private final Lazy<List<Digits>> hardDigits = new Lazy<>(this::hardDigits);

  FinalExponentiation(Curve curve) {
    this.curve = curve;

    int m = curve.fields().subfield().degree();
    j = Integer.lowestOneBit(m) % m;
  }

  /** The exact power. The hard part is written in base p, and its digits share their squarings. */
  long[] exact(long[] f) {
    Cyclotomic group = curve.gt().layout(1);
    return group.store(
        PublicMultiplier.sumOverImages(
            group, easyPart(group, f), group.field()::frobenius, hardDigits.get()),
        0);
  }

  /**
   * The cube of the exact power on BLS12-381, which is what deployed libraries return. With s the
   * parameter's absolute value, three times the hard part is (s + 1)^2 (p - s)(s^2 + p^2 - 1) + 3.
   */
  UnaryOperator<long[]> cubed(Digits s) {
    return f -> {
      Cyclotomic g = curve.gt().layout(1);
      UnaryOperator<long[]> toS = a -> PublicMultiplier.multiply(g, a, s);
      long[] easy = easyPart(g, f);
      long[] a = g.product(toS.apply(easy), easy);
      a = g.product(toS.apply(a), a);
      a = g.product(g.frobenius(a, 1), g.inverse(toS.apply(a)));
      a = g.product(g.product(toS.apply(toS.apply(a)), g.frobenius(a, 2)), g.inverse(a));
      return g.store(g.product(a, g.product(easy, g.product(easy, easy))), 0);
    };
  }

  private long[] easyPart(Cyclotomic g, long[] f) {
    long[] unitary =
        g.product(g.inverse(g.field().load(f)), g.field().load(curve.fields().target().inverse(f)));
    return j > 0 ? g.product(unitary, g.frobenius(unitary, j)) : unitary;
  }

  private List<Digits> hardDigits() {
    BigInteger p = curve.fields().base().modulus();
    BigInteger rest = p.pow(curve.fields().subfield().degree()).add(BigInteger.ONE);
    rest = j > 0 ? rest.divide(p.pow(j).add(BigInteger.ONE)) : rest;
    List<Digits> digits = new ArrayList<>();
    for (rest = rest.divide(curve.scalars().modulus()); rest.signum() > 0; rest = rest.divide(p)) {
      digits.add(Digits.signed(rest.mod(p), WINDOW));
    }
    return digits;
  }
}
