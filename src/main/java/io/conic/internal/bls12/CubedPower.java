package io.conic.internal.bls12;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.PublicMultiplier;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Cyclotomic;
import io.conic.internal.curve.TargetGroup;
import io.conic.internal.field.SexticField;
import io.conic.internal.pairing.FinalExponentiation;
import java.util.function.UnaryOperator;

/**
 * The cube of the exact final power, which is what deployed libraries return. Three times the hard
 * part is (s + 1)^2 (p - s)(s^2 + p^2 - 1) + 3.
 */
final class CubedPower implements UnaryOperator<long[]> {
  private final TargetGroup gt;
  private final FinalExponentiation power;
  private final SexticField stored;
  private final Digits s;

  CubedPower(Curve curve, Digits s) {
    this.s = s;
    gt = curve.gt();
    stored = SexticField.of(curve.name());
    power = new FinalExponentiation(curve);
  }

  /** In lanes, leaving them to decompress costs more than compressed squares save. */
  @Override
  public long[] apply(long[] f) {
    Cyclotomic g = gt.layout(1);
    UnaryOperator<long[]> toS =
        g.field().equals(stored)
            ? new CompressedPowers(stored, s)::raise
            : a -> PublicMultiplier.multiply(g, a, s);
    long[] easy = power.easyPart(g, f);
    long[] a = g.product(toS.apply(easy), easy);
    a = g.product(toS.apply(a), a);
    a = g.product(g.frobenius(a, 1), g.inverse(toS.apply(a)));
    a = g.product(g.product(toS.apply(toS.apply(a)), g.frobenius(a, 2)), g.inverse(a));
    return g.store(g.product(a, g.product(easy, g.product(easy, easy))), 0);
  }
}
