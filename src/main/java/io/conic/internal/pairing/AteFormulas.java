package io.conic.internal.pairing;

import io.conic.internal.curve.AffineBatch;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.field.SexticTarget;
import java.util.List;

/**
 * BLS12-381's optimal ate pairing: the paper's a4 = 0 steps on G2, or affine ones for a long
 * product. The loop runs over the parameter's absolute value; negating p makes up for its sign.
 */
final class AteFormulas implements Formulas {
  private final CurveGroup g1;
  private final SexticTarget target;
  private final WeierstrassCurve twist;

  AteFormulas(Curve curve) {
    g1 = curve.g1();
    target = (SexticTarget) curve.fields().target();
    twist = new WeierstrassCurve(curve.g2().field(), curve.g2().field().zero());
  }

  @Override
  public Steps steps(Point p, Point q) {
    Evaluation atP = new TwistEvaluation(target, twist.field, g1.negate(g1.toAffine(p)));
    return new JacobianSteps(twist, twist.toJacobian(q), atP);
  }

  @Override
  public List<MillerSteps> steps(List<Point> ps, List<Point> qs) {
    return ps.size() < AffineBatch.SMALLEST
        ? Formulas.super.steps(ps, qs)
        : List.of(new AffineSteps(target, twist.field, ps.stream().map(g1::negate).toList(), qs));
  }
}
