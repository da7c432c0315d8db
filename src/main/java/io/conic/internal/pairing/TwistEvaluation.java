package io.conic.internal.pairing;

import io.conic.internal.curve.Point;
import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import io.conic.internal.lanes.Trace;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates lines of the twist at an affine point (x, y) of G1, or at (factor x + offset, factor
 * y).
 */
public final class TwistEvaluation implements Evaluation {
  private final TwistLines lines;
  private final Field twist;
  private final Point point;
  private final long @Nullable [] factor;
  private final long @Nullable [] offset;
  private final long[] moved;

  public TwistEvaluation(TwistLines lines, Point point) {
    this(lines, point, null, null);
  }

  private TwistEvaluation(
      TwistLines lines, Point point, long @Nullable [] factor, long @Nullable [] offset) {
    this.lines = lines;
    twist = lines.field();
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
    lines.multiply(f, cy, cx, c1);
  }

  @Override
  public Evaluation translated(long[] by) {
    return new TwistEvaluation(lines, point, factor, offset == null ? by : twist.sum(offset, by));
  }

  @Override
  public Evaluation scaled(long[] by) {
    return new TwistEvaluation(
        lines,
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

    PrimeField fp = twist.prime();
    return new TwistEvaluation(
        lines.over(trace),
        new Point(fp.zero(), fp.zero(), fp.zero(), true),
        factor == null ? null : twist.zero(),
        offset == null ? null : twist.zero());
  }
}
