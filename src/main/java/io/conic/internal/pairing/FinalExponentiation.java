package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.PublicMultiplier;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.TargetGroup;
import io.conic.internal.field.TargetField;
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
  private final TargetField field;
  private final TargetGroup gt;

  /** The greatest power of two in k/2, or zero where that is all of it and p^j + 1 is left out. */
  private final int j;

  private final Lazy<List<Digits>> hardDigits = new Lazy<>(this::hardDigits);

  FinalExponentiation(Curve curve) {
    this.curve = curve;
    field = curve.fields().target();
    gt = curve.gt();
    int m = curve.fields().subfield().degree();
    j = Integer.lowestOneBit(m) % m;
  }

  /** The exact power. The hard part is written in base p, and its digits share their squarings. */
  long[] exact(long[] f) {
    return PublicMultiplier.sumOverImages(
        gt.law(), easyPart(f), field::frobenius, hardDigits.get());
  }

  /**
   * The cube of the exact power on BLS12-381, which is what deployed libraries return. With s the
   * parameter's absolute value, three times the hard part is (s + 1)^2 (p - s)(s^2 + p^2 - 1) + 3.
   */
  UnaryOperator<long[]> cubed(Digits s) {
    UnaryOperator<long[]> toS = a -> PublicMultiplier.multiply(gt.law(), a, s);
    return f -> {
      long[] easy = easyPart(f);
      long[] a = gt.add(toS.apply(easy), easy);
      a = gt.add(toS.apply(a), a);
      a = gt.add(frobenius(a, 1), gt.negate(toS.apply(a)));
      a = gt.add(gt.add(toS.apply(toS.apply(a)), frobenius(a, 2)), gt.negate(a));
      return gt.add(a, gt.add(easy, gt.add(easy, easy)));
    };
  }

  private long[] easyPart(long[] f) {
    long[] unitary = field.one();
    field.conjugate(unitary, f);
    field.multiply(unitary, unitary, field.load(field.stored().inverse(field.store(f))));
    if (j > 0) {
      field.multiply(unitary, unitary, frobenius(unitary, j));
    }
    return unitary;
  }

  private long[] frobenius(long[] a, int times) {
    long[] image = a.clone();
    for (int i = 0; i < times; i++) {
      field.frobenius(image, image);
    }
    return image;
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
