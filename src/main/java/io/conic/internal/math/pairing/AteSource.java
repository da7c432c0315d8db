package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.Supplier;

/** An ate pairing's steps, which are taken on the twist. */
public class AteSource implements StepSource {
  /** A curve's Weierstrass model, as far as the loop needs it. */
  public interface Model {
    /** Returns the points of G1 at which lines are evaluated, in affine coordinates. */
    List<Point> evaluationPoints(List<Point> ps);

    /** Returns a point of G2 as the steps take it. */
    Point onTwist(Point q);

    TwistLines lines(Fields fields);

    SingleFactorSteps steps(Fields fields, Point onTwist, LineEvaluation atP);
  }

  private final Model model;
  private final Point generator;
  private final PrimeField fp;
  private final Factor.Kind affine = (fields, inputs) -> start(fields, inputs, true);
  private final Factor.Kind projective = (fields, inputs) -> start(fields, inputs, false);
  private final Supplier<Factor.Kind> onGenerator;

  public AteSource(Curve curve, MillerLoop loop, Model model) {
    this.model = model;
    generator = curve.g2().generator();
    fp = curve.fields().base();
    onGenerator = new Lazy<>(() -> CachedSteps.kind(curve, loop, model));
  }

  private SingleFactorSteps start(Fields fields, List<long[]> inputs, boolean isAffine) {
    return model.steps(
        fields,
        new Point(inputs.get(0), inputs.get(1), inputs.get(2), isAffine),
        new TwistEvaluation(model.lines(fields), inputs.get(3), inputs.get(4)));
  }

  @Override
  public final Factor factor(Point p, Point q) {
    return factors(List.of(p), List.of(q)).get(0);
  }

  /** The generator is known by reference, since comparing values would branch on a secret. */
  @Override
  public final List<Factor> factors(List<Point> ps, List<Point> qs) {
    return Lists.zip(
        model.evaluationPoints(ps), qs, (p, q) -> q == generator ? cached(p) : general(p, q));
  }

  private Factor cached(Point p) {
    long[] oneOverY = fp.inverse(p.y);
    return new Factor(onGenerator.get(), List.of(fp.product(p.x, oneOverY), oneOverY));
  }

  private Factor general(Point p, Point q) {
    Point base = model.onTwist(q);
    return new Factor(base.affine ? affine : projective, List.of(base.x, base.y, base.z, p.x, p.y));
  }
}
