package io.conic.internal.pairing;

import io.conic.internal.field.Subfield;
import io.conic.internal.field.TargetField;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates lines over F_p at (x, y alpha), for x and y in F_q. Dividing by y, which lies in a
 * subfield, leaves cy alpha + cx (x/y) + c1 (1/y). That costs the paper's k products, and since
 * alpha's coefficient is in F_p, f's update needs two products in F_q instead of three.
 */
final class SubfieldEvaluation implements Evaluation {
  private final TargetField target;
  private final Subfield subfield;
  private final long[] xOverY;
  private final long[] oneOverY;
  private final long @Nullable [] yFactor;
  private final long[] value;

  SubfieldEvaluation(TargetField target, long[] xOverY, long[] oneOverY) {
    this(target, xOverY, oneOverY, null);
  }

  private SubfieldEvaluation(
      TargetField target, long[] xOverY, long[] oneOverY, long @Nullable [] yFactor) {
    this.target = target;
    this.subfield = target.stored().subfield();
    this.xOverY = xOverY;
    this.oneOverY = oneOverY;
    this.yFactor = yFactor;
    value = subfield.zero();
  }

  @Override
  public void multiply(long[] f, long[] cy, long[] cx, long[] c1) {
    if (yFactor != null) {
      subfield.prime().multiply(cy, cy, yFactor);
    }
    subfield.dot(value, cx, xOverY, c1, oneOverY);
    target.multiplyByLine(f, f, value, cy);
  }

  @Override
  public Evaluation translated(long[] offset) {
    long[] moved = subfield.sum(xOverY, subfield.scaled(oneOverY, offset));
    return new SubfieldEvaluation(target, moved, oneOverY, yFactor);
  }

  @Override
  public Evaluation scaled(long[] factor) {
    long[] total = yFactor == null ? factor : subfield.prime().product(factor, yFactor);
    return new SubfieldEvaluation(target, subfield.scaled(xOverY, factor), oneOverY, total);
  }
}
