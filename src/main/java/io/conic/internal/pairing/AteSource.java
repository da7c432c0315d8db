package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Point;
import java.util.List;
import java.util.function.Supplier;

/** An ate pairing's steps: the paper's Weierstrass ones, taken on the twist. */
public class AteSource implements StepSource {
  /** A curve's Weierstrass model, as far as the loop needs it. */
  public interface Model {
    WeierstrassCurve twist();

    /** Returns the points of G1 at which lines are evaluated, in affine coordinates. */
    List<Point> evaluationPoints(List<Point> ps);

    /** Returns a point of G2 in Jacobian coordinates, which are affine if it was. */
    Point onTwist(Point q);

    TwistLines newLines();
  }

  private final Model model;
  private final Point generator;
  private final Supplier<List<List<long[]>>> generatorLines;

  public AteSource(Curve curve, MillerLoop loop, Model model) {
    this.model = model;
    generator = curve.g2().generator();
    generatorLines =
        new Lazy<>(
            () ->
                CachedSteps.script(
                    model.newLines(),
                    evaluation ->
                        loop.run(
                            curve.fields().target(),
                            List.of(
                                new JacobianSteps(
                                    model.twist(),
                                    model.onTwist(curve.g2().generator()),
                                    evaluation)))));
  }

  @Override
  public final Steps steps(Point p, Point q) {
    return each(List.of(p), List.of(q)).get(0);
  }

  /** The generator is known by reference, since comparing values would branch on a secret. */
  @Override
  public final List<Steps> each(List<Point> ps, List<Point> qs) {
    return Lists.zip(
        model.evaluationPoints(ps),
        qs,
        (p, q) ->
            q == generator
                ? CachedSteps.at(p, model.newLines(), generatorLines.get())
                : new JacobianSteps(
                    model.twist(), model.onTwist(q), new TwistEvaluation(model.newLines(), p)));
  }
}
