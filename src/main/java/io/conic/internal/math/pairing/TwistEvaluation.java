package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates lines of the twist at an affine point (x, y) of G1, or at (factor x + offset, factor
 * y).
 */
public final class TwistEvaluation implements LineEvaluation {
  private final TwistLines lines;
  private final Field twist;
  private final long[] x;
  private final long[] y;
  private final long @Nullable [] factor;
  private final long @Nullable [] offset;
  private final long[] moved;

  public TwistEvaluation(TwistLines lines, long[] x, long[] y) {
    this(lines, x, y, null, null);
  }

  private TwistEvaluation(
      TwistLines lines, long[] x, long[] y, long @Nullable [] factor, long @Nullable [] offset) {
    this.lines = lines;
    twist = lines.field();
    this.x = x;
    this.y = y;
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
    twist.scale(cx, cx, x);
    twist.scale(cy, cy, y);
    lines.multiply(f, cy, cx, c1);
  }

  @Override
  public LineEvaluation translated(long[] by) {
    return new TwistEvaluation(lines, x, y, factor, offset == null ? by : twist.sum(offset, by));
  }

  @Override
  public LineEvaluation scaled(long[] by) {
    return new TwistEvaluation(
        lines,
        x,
        y,
        factor == null ? by : twist.product(factor, by),
        offset == null ? null : twist.product(offset, by));
  }
}
