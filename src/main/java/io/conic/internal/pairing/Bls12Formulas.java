package io.conic.internal.pairing;

import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Point;
import io.conic.internal.field.Field;
import io.conic.internal.field.SexticTarget;
import io.conic.internal.field.Subfield;

/** Both of BLS12-381's pairings run the paper's a4 = 0 steps: Tate on G1, optimal ate on G2. */
final class Bls12Formulas {
  private final Curve curve;
  private final WeierstrassCurve base;
  private final WeierstrassCurve twist;

  Bls12Formulas(Curve curve) {
    this.curve = curve;
    base = new WeierstrassCurve(curve.g1().field(), curve.g1().field().zero());
    twist = new WeierstrassCurve(curve.g2().field(), curve.g2().field().zero());
  }

  /** Untwisted, q is (x/v, (y/v^2) w), with both coefficients in F_q as on an Edwards twist. */
  MillerSteps tateSteps(Point p, Point q) {
    Subfield fq = curve.fields().subfield();
    long[] inverseY = twist.field.inverse(q.y);
    long[] xOverY = fq.timesGenerator(fq.embed(twist.field.product(q.x, inverseY)));
    long[] oneOverY =
        fq.embed(twist.field.zero(), twist.field.zero(), twist.field.product(q.z, inverseY));
    Evaluation atQ = new SubfieldEvaluation(curve.fields().target(), xOverY, oneOverY);
    return new JacobianSteps(base, toJacobian(base.field, p), atQ);
  }

  /** The loop runs over the parameter's absolute value; negating p makes up for its sign. */
  MillerSteps ateSteps(Point p, Point q) {
    Point at = curve.g1().negate(curve.g1().toAffine(p));
    Evaluation atP = new TwistEvaluation((SexticTarget) curve.fields().target(), twist.field, at);
    return new JacobianSteps(twist, toJacobian(twist.field, q), atP);
  }

  private static Point toJacobian(Field f, Point p) {
    return p.affine
        ? p
        : new Point(f.product(p.x, p.z), f.product(p.y, f.squared(p.z)), p.z, false);
  }
}
