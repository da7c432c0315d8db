package io.conic.internal.pairing;

import io.conic.internal.field.Field;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.lanes.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates lines over F_p at (x, y alpha), for x and y in F_q. Dividing by y, which lies in a
 * subfield, leaves cy alpha + cx (x/y) + c1 (1/y). That costs the paper's k products, and since
 * alpha's coefficient is in F_p, f's update needs two products in F_q instead of three.
 */
public final class SubfieldEvaluation implements Evaluation {
  private final Kernels kernels;
  private final long[] xOverY;
  private final long[] oneOverY;
  private final long @Nullable [] yFactor;
  private final long[] value;

  /** As {@link QuadraticField#multiplyByLine}. */
  private interface LineProduct {
    void multiply(long[] r, long[] a, long[] b, long[] s);
  }

  private record Kernels(Field fp, Field fq, LineProduct byLine) {}

  public SubfieldEvaluation(QuadraticField target, long[] xOverY, long[] oneOverY) {
    this(
        new Kernels(target.prime(), target.subfield(), target::multiplyByLine),
        xOverY,
        oneOverY,
        null);
  }

  private SubfieldEvaluation(
      Kernels kernels, long[] xOverY, long[] oneOverY, long @Nullable [] yFactor) {
    this.kernels = kernels;
    this.xOverY = xOverY;
    this.oneOverY = oneOverY;
    this.yFactor = yFactor;
    value = kernels.fq.zero();
  }

  @Override
  public void multiply(long[] f, long[] cy, long[] cx, long[] c1) {
    if (yFactor != null) {
      kernels.fp.multiply(cy, cy, yFactor);
    }
    kernels.fq.dot(value, cx, xOverY, c1, oneOverY);
    kernels.byLine.multiply(f, f, value, cy);
  }

  @Override
  public Evaluation translated(long[] offset) {
    long[] moved = kernels.fq.sum(xOverY, kernels.fq.scaled(oneOverY, offset));
    return new SubfieldEvaluation(kernels, moved, oneOverY, yFactor);
  }

  @Override
  public Evaluation scaled(long[] factor) {
    long[] total = yFactor == null ? factor : kernels.fp.product(factor, yFactor);
    return new SubfieldEvaluation(kernels, kernels.fq.scaled(xOverY, factor), oneOverY, total);
  }

  @Override
  public List<long[]> constants() {
    return yFactor == null ? List.of(xOverY, oneOverY) : List.of(xOverY, oneOverY, yFactor);
  }

  @Override
  public Evaluation over(Trace trace) {
    Trace.Operation scalar = v -> kernels.byLine.multiply(v[0], v[1], v[2], v[3]);
    Kernels traced =
        new Kernels(
            trace.field(kernels.fp),
            trace.field(kernels.fq),
            (r, a, b, s) -> trace.apply(scalar, r, a, b, s));
    return new SubfieldEvaluation(
        traced, kernels.fq.zero(), kernels.fq.zero(), yFactor == null ? null : kernels.fp.zero());
  }
}
