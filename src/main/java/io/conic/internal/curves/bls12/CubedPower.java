package io.conic.internal.curves.bls12;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.PublicMultiplier;
import io.conic.internal.math.field.SexticField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.math.pairing.FinalExponentiation;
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
    stored = curve.fields().sextic();
    power = new FinalExponentiation(curve);
  }

  /** In lanes, leaving them to decompress costs more than compressed squares save. */
  @Override
  public long[] apply(long[] f) {
    Layout<long[], ?> layout = gt.layout(1);
    return layout.isPlain()
        ? raise(Layout.plain(gt::law), f, new CompressedPowers(stored, s)::raise)
        : raise(layout, f);
  }

  private <E> long[] raise(Layout<long[], E> layout, long[] f) {
    return raise(layout, f, a -> PublicMultiplier.multiply(layout.law(), a, s));
  }

  /** The group is written additively, so a sum here is a product in the field. */
  private <E> long[] raise(Layout<long[], E> layout, long[] f, UnaryOperator<E> toS) {
    GroupLaw<E> law = layout.law();
    GroupExpression.Operations<E> g = GroupExpression.under(law);
    E easy = power.easyPart(layout, f);
    E a = g.plus(toS.apply(easy), easy);
    a = g.plus(toS.apply(a), a);
    a = g.minus(power.frobenius(law, a, 1), toS.apply(a));
    a = g.minus(g.plus(toS.apply(toS.apply(a)), power.frobenius(law, a, 2)), a);
    return layout.store(g.plus(a, g.plus(easy, g.plus(easy, easy))));
  }
}
