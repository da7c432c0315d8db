package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;

/** An ate pairing's steps, which are taken on the twist. */
public class AteSource implements StepSource {
  /** A curve's Weierstrass model, as far as the loop needs it. */
  public interface Model {
    /** Returns the points of G1 at which lines are evaluated, in affine coordinates. */
    List<Point> evaluationPoints(List<Point> ps);

    /** Returns a point of G2 as the steps take it. */
    Point onTwist(Point q);

    TwistLines lines(Fields fields);

    PointSteps steps(Fields fields, Point onTwist, LineEvaluation atP);
  }

  private final Model model;
  private final Fields fields;
  private final MillerLoop loop;
  private final MovingFactor.Formulas affine = (copy, inputs) -> start(copy, inputs, true);
  private final MovingFactor.Formulas projective = (copy, inputs) -> start(copy, inputs, false);
  private final PreparedFactor.Formula prepared = this::lineProduct;

  public AteSource(Curve curve, MillerLoop loop, Model model) {
    this.model = model;
    this.loop = loop;
    fields = curve.fields();
  }

  private PreparedFactor.LineProduct lineProduct(Fields copy, long[] xOverY, long[] oneOverY) {
    TwistLines lines = model.lines(copy);
    Field twist = lines.field();
    long[] lx = twist.zero();
    long[] l1 = twist.zero();
    return (f, cx, c1) -> {
      twist.scale(lx, cx, xOverY);
      twist.scale(l1, c1, oneOverY);
      lines.multiplyMonic(f, lx, l1);
    };
  }

  private PointSteps start(Fields copy, List<long[]> inputs, boolean isAffine) {
    return model.steps(
        copy,
        new Point(inputs.get(0), inputs.get(1), inputs.get(2), isAffine),
        new TwistEvaluation(model.lines(copy), inputs.get(3), inputs.get(4)));
  }

  @Override
  public final Factor factor(Point p, Point q) {
    return factors(List.of(p), List.of(q)).get(0);
  }

  @Override
  public final List<Factor> factors(List<Point> ps, List<Point> qs) {
    return Lists.zip(
        model.evaluationPoints(ps), qs, (p, q) -> q.isPrepared() ? prepared(p, q) : moving(p, q));
  }

  private Factor prepared(Point p, Point q) {
    Lines lines = q.table(this, () -> linesOf(q));
    long[] oneOverY = fields.fp().inverse(p.y);
    return new PreparedFactor(prepared, lines, fields.fp().product(p.x, oneOverY), oneOverY);
  }

  private Lines linesOf(Point q) {
    TwistLines twist = model.lines(fields);
    return Lines.of(
        loop, twist.field(), atP -> model.steps(fields, model.onTwist(q), atP), twist::adjust);
  }

  private Factor moving(Point p, Point q) {
    Point base = model.onTwist(q);
    return new MovingFactor(
        base.affine ? affine : projective, List.of(base.x, base.y, base.z, p.x, p.y));
  }
}
