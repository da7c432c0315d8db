package io.conic.internal.pairing;

import io.conic.internal.curve.Point;
import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import io.conic.internal.field.SexticTarget;
import io.conic.internal.lanes.Trace;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates lines of a sextic twist at the image (x, y) of an affine point of G1, or at (factor x +
 * offset, factor y).
 */
final class TwistEvaluation implements Evaluation {
  private final LineProduct byLine;
  private final Field twist;
  private final Point point;
  private final long @Nullable [] factor;
  private final long @Nullable [] offset;
  private final long[] moved;

  /** As {@link SexticTarget#multiplyByTwistLine}. */
  private interface LineProduct {
    void multiply(long[] r, long[] a, long[] ly, long[] lx, long[] l1);
  }

  TwistEvaluation(SexticTarget target, Field twist, Point point) {
    this(target::multiplyByTwistLine, twist, point, null, null);
  }

  private TwistEvaluation(
      LineProduct byLine,
      Field twist,
      Point point,
      long @Nullable [] factor,
      long @Nullable [] offset) {
    this.byLine = byLine;
    this.twist = twist;
    this.point = point;
    this.factor = factor;
    this.offset = offset;
    moved = twist.zero();
  }

  @Override
  public void multiply(long[] f, long[] cy, long[] cx, long[] c1) {
    if (offset != null) {
      twist.multiply(moved, cx, offset);
      twist.add(c1, c1, moved);
    }
    if (factor != null) {
      twist.multiply(cy, cy, factor);
      twist.multiply(cx, cx, factor);
    }
    twist.scale(cx, cx, point.x);
    twist.scale(cy, cy, point.y);
    byLine.multiply(f, f, cy, cx, c1);
  }

  @Override
  public Evaluation translated(long[] by) {
    return new TwistEvaluation(
        byLine, twist, point, factor, offset == null ? by : twist.sum(offset, by));
  }

  @Override
  public Evaluation scaled(long[] by) {
    return new TwistEvaluation(
        byLine,
        twist,
        point,
        factor == null ? by : twist.product(factor, by),
        offset == null ? null : twist.product(offset, by));
  }

  @Override
  public List<long[]> constants() {
    return Stream.of(point.x, point.y, factor, offset).filter(Objects::nonNull).toList();
  }

  @Override
  public Evaluation over(Trace trace) {
    Trace.Operation scalar = v -> byLine.multiply(v[0], v[1], v[2], v[3], v[4]);
    PrimeField fp = twist.prime();
    return new TwistEvaluation(
        (r, a, ly, lx, l1) -> trace.apply(scalar, r, a, ly, lx, l1),
        trace.field(twist),
        new Point(fp.zero(), fp.zero(), fp.zero(), true),
        factor == null ? null : twist.zero(),
        offset == null ? null : twist.zero());
  }
}
