package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.group.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates lines over F_p at (x, y alpha), for x and y in F_q. Dividing by y, which lies in a
 * subfield, leaves cy alpha + cx (x/y) + c1 (1/y). That costs the paper's k products, and since
 * alpha's coefficient is in F_p, f's update needs two products in F_q instead of three.
 */
public final class SubfieldEvaluation implements LineEvaluation {
  private final Fields fields;
  private final Subfield fq;
  private final long[] xOverY;
  private final long[] oneOverY;
  private final long @Nullable [] yFactor;
  private final long[] value;

  private SubfieldEvaluation(
      Fields fields, long[] xOverY, long[] oneOverY, long @Nullable [] yFactor) {
    this.fields = fields;
    this.xOverY = xOverY;
    this.oneOverY = oneOverY;
    this.yFactor = yFactor;
    fq = fields.subfield();
    value = fq.zero();
  }

  /** Makes the steps on a base point in any copy of a curve's fields. */
  public interface Model {
    PointSteps start(Fields fields, Point base, LineEvaluation atQ);
  }

  /** Makes a Tate pairing's factors. */
  public interface Factors {
    Factor of(Point base, long[] xOverY, long[] oneOverY);
  }

  /** Returns the factors that take a model's steps, and evaluate their lines in this way. */
  public static Factors under(Model model) {
    MovingFactor.Formulas affine = onInputs(model, true);
    MovingFactor.Formulas projective = onInputs(model, false);
    return (p, xOverY, oneOverY) ->
        new MovingFactor(
            p.affine ? affine : projective, List.of(p.x, p.y, p.z, p.t, xOverY, oneOverY));
  }

  /** The {@link PreparedFactor.Formula} of lines that are evaluated in this way. */
  public static PreparedFactor.LineProduct ofKnownLines(
      Fields fields, long[] xOverY, long[] oneOverY) {
    SubfieldEvaluation atQ = new SubfieldEvaluation(fields, xOverY, oneOverY, null);
    long[] one = fields.fp().one();
    return (f, cx, c1) -> atQ.multiply(f, one, cx, c1);
  }

  private static MovingFactor.Formulas onInputs(Model model, boolean affine) {
    return (fields, in) ->
        model.start(
            fields,
            new Point(in.get(0), in.get(1), in.get(2), in.get(3), affine),
            new SubfieldEvaluation(fields, in.get(4), in.get(5), null));
  }

  @Override
  public void multiply(long[] f, long[] cy, long[] cx, long[] c1) {
    if (yFactor != null) {
      fields.fp().multiply(cy, cy, yFactor);
    }
    fq.dot(value, cx, xOverY, c1, oneOverY);
    fields.target().multiplyByLine(f, f, value, cy);
  }

  @Override
  public LineEvaluation translated(long[] offset) {
    return new SubfieldEvaluation(
        fields, fq.sum(xOverY, fq.scaled(oneOverY, offset)), oneOverY, yFactor);
  }

  @Override
  public LineEvaluation scaled(long[] factor) {
    long[] total = yFactor == null ? factor : fields.fp().product(factor, yFactor);
    return new SubfieldEvaluation(fields, fq.scaled(xOverY, factor), oneOverY, total);
  }
}
