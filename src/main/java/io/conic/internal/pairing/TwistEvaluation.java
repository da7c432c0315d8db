package io.conic.internal.pairing;

import io.conic.internal.curve.Point;
import io.conic.internal.field.Field;
import io.conic.internal.field.SexticTarget;

/** Evaluates lines of BLS12-381's twist at the image (x w^2, y w^3) of an affine point of G1. */
final class TwistEvaluation implements Evaluation {
  private final SexticTarget target;
  private final Field twist;
  private final Point point;
  private final Adjustment adjustment;

  /** Rewrites a line at a moved point as a line at the point itself. */
  private interface Adjustment {
    void apply(long[] cy, long[] cx, long[] c1);
  }

  TwistEvaluation(SexticTarget target, Field twist, Point point) {
    this(target, twist, point, (cy, cx, c1) -> {});
  }

  private TwistEvaluation(SexticTarget target, Field twist, Point point, Adjustment adjustment) {
    this.target = target;
    this.twist = twist;
    this.point = point;
    this.adjustment = adjustment;
  }

  @Override
  public void multiply(long[] f, long[] cy, long[] cx, long[] c1) {
    adjustment.apply(cy, cx, c1);
    twist.scale(cx, cx, point.x);
    twist.scale(cy, cy, point.y);
    target.multiplyByTwistLine(f, f, c1, cx, cy);
  }

  @Override
  public Evaluation translated(long[] offset) {
    long[] product = twist.zero();
    return after(
        (cy, cx, c1) -> {
          twist.multiply(product, cx, offset);
          twist.add(c1, c1, product);
        });
  }

  @Override
  public Evaluation scaled(long[] factor) {
    return after(
        (cy, cx, c1) -> {
          twist.multiply(cy, cy, factor);
          twist.multiply(cx, cx, factor);
        });
  }

  private Evaluation after(Adjustment first) {
    return new TwistEvaluation(
        target,
        twist,
        point,
        (cy, cx, c1) -> {
          first.apply(cy, cx, c1);
          adjustment.apply(cy, cx, c1);
        });
  }
}
