package io.conic.internal.sextic;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.field.SexticField;
import io.conic.internal.pairing.AteSource;
import io.conic.internal.pairing.MillerLoop;
import io.conic.internal.pairing.MillerSteps;
import io.conic.internal.pairing.TwistLines;
import io.conic.internal.pairing.WeierstrassCurve;
import java.util.List;

/**
 * The optimal ate steps: the paper's for a4 = 0 on G2, or affine ones for a long scalar product.
 */
public class SexticAte extends AteSource {
  protected final Model model;

  private final SexticField target;

  /** Negating the points of G1 makes up for a loop over the absolute value of a negative number. */
  public SexticAte(Curve curve, MillerLoop loop, boolean negative) {
    this(curve, loop, new Twist(curve.g1(), SexticField.of(curve.name()), negative));
  }

  private SexticAte(Curve curve, MillerLoop loop, Twist twist) {
    super(curve, loop, twist);
    model = twist;
    target = twist.target;
  }

  @Override
  public final List<? extends MillerSteps> merged(List<Point> ps, List<Point> qs) {
    return ps.size() < AffineBatch.SMALLEST
        ? each(ps, qs)
        : List.of(new AffineSteps(target, model.evaluationPoints(ps), qs));
  }

  private record Twist(
      CurveGroup g1,
      SexticField target,
      boolean negative,
      WeierstrassCurve twist,
      TwistLines newLines)
      implements Model {
    Twist(CurveGroup g1, SexticField target, boolean negative) {
      this(
          g1,
          target,
          negative,
          new WeierstrassCurve(target.twist(), target.twist().zero()),
          new SexticLines(target));
    }

    @Override
    public List<Point> evaluationPoints(List<Point> ps) {
      return g1.toAffine(negative ? Lists.map(ps, g1::negate) : ps);
    }

    @Override
    public Point onTwist(Point q) {
      return twist.toJacobian(q);
    }
  }
}
