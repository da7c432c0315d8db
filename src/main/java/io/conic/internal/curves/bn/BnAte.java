package io.conic.internal.curves.bn;

import io.conic.internal.curves.sextic.SexticAte;
import io.conic.internal.curves.sextic.WeierstrassGroup;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.LineEvaluation;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.PointSteps;
import io.conic.internal.math.pairing.TwistEvaluation;
import java.util.List;

/**
 * The loop over 6z + 2 leaves T = -psi(Q) + psi^2(Q) - psi^3(Q), and two more lines follow: through
 * T and psi(Q), and through their sum and -psi^2(Q). The same two lines arise from adding -psi^2(Q)
 * and then psi(Q) to psi^3(Q), which needs no T.
 */
final class BnAte extends SexticAte {
  private final Fields fields;
  private final CurveGroup g2;

  BnAte(Curve curve, WeierstrassGroup g2, MillerLoop loop) {
    super(curve, g2, loop, false);
    this.g2 = g2;
    fields = curve.fields();
  }

  @Override
  public void finish(long[] f, List<Point> ps, List<Point> qs) {
    GroupExpression.Operations<Point> group = GroupExpression.under(g2.law());
    List<Point> affine = g2.toAffine(qs);
    List<Point> places = model.evaluationPoints(ps);
    for (int i = 0; i < affine.size(); i++) {
      Point first = group.image(affine.get(i));
      Point second = group.image(first);
      Point third = group.image(second);
      LineEvaluation atP =
          new TwistEvaluation(model.lines(fields), places.get(i).x, places.get(i).y);
      add(f, add(f, List.of(third.x, third.y, third.z), group.negative(second), atP), first, atP);
    }
  }

  /** Adds a point whose z is one to R, and returns the sum. */
  private List<long[]> add(long[] f, List<long[]> r, Point point, LineEvaluation atP) {
    PointSteps steps = model.steps(fields, new Point(point.x, point.y, point.z, true), atP);
    for (int i = 0; i < r.size(); i++) {
      g2.field().set(steps.multiple().get(i), r.get(i));
    }
    steps.add(f, 1);
    return steps.multiple();
  }
}
