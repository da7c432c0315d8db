package io.conic.internal.curves.sextic;

import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.SexticField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.AteSource;
import io.conic.internal.math.pairing.LineEvaluation;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.MillerSteps;
import io.conic.internal.math.pairing.PointSteps;
import io.conic.internal.math.pairing.TwistLines;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.Optional;

/** The optimal ate steps on G2: homogeneous ones, or affine ones for a long scalar product. */
public class SexticAte extends AteSource {
  protected final Model model;
  private final SexticField target;

  /** Negating the points of G1 makes up for a loop over the absolute value of a negative number. */
  public SexticAte(Curve curve, WeierstrassGroup g2, MillerLoop loop, boolean negative) {
    this(curve, loop, new Twist(curve.g1(), g2, negative));
  }

  private SexticAte(Curve curve, MillerLoop loop, Twist twist) {
    super(curve, loop, twist);
    model = twist;
    target = curve.fields().sextic();
  }

  @Override
  public final Optional<MillerSteps<long[]>> merged(List<Point> ps, List<Point> qs) {
    return ps.size() < AffineBatch.SMALLEST
        ? Optional.empty()
        : Optional.of(new AffineSteps(target, model.evaluationPoints(ps), qs));
  }

  private record Twist(CurveGroup g1, WeierstrassGroup g2, boolean negative) implements Model {
    @Override
    public List<Point> evaluationPoints(List<Point> ps) {
      return g1.toAffine(negative ? Lists.map(ps, g1::negate) : ps);
    }

    @Override
    public Point onTwist(Point q) {
      return q;
    }

    @Override
    public TwistLines lines(Fields fields) {
      return new SexticTwistLines(fields.sextic());
    }

    @Override
    public PointSteps steps(Fields fields, Point onTwist, LineEvaluation atP) {
      return new HomogeneousSteps(fields.sextic().twist(), g2.timesThreeB(fields), onTwist, atP);
    }
  }
}
