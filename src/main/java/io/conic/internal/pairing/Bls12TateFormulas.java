package io.conic.internal.pairing;

import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Point;
import io.conic.internal.field.Field;
import io.conic.internal.field.Fields;
import io.conic.internal.field.Subfield;

/** BLS12-381's Tate pairing: the paper's a4 = 0 steps on G1. */
final class Bls12TateFormulas implements Formulas {
  private final Fields fields;
  private final Field twist;
  private final WeierstrassCurve base;

  Bls12TateFormulas(Curve curve) {
    fields = curve.fields();
    twist = curve.g2().field();
    base = new WeierstrassCurve(fields.base(), fields.base().zero());
  }

  /** Untwisted, q is (x/v, (y/v^2) w), with both coefficients in F_q as on an Edwards twist. */
  @Override
  public Steps steps(Point p, Point q) {
    Subfield fq = fields.subfield();
    long[] inverseY = twist.inverse(q.y);
    long[] xOverY = fq.timesGenerator(fq.embed(twist.product(q.x, inverseY)));
    long[] oneOverY = fq.embed(twist.zero(), twist.zero(), twist.product(q.z, inverseY));
    Evaluation atQ = new SubfieldEvaluation(fields.target(), xOverY, oneOverY);
    return new JacobianSteps(base, base.toJacobian(p), atQ);
  }
}
