package io.conic.internal.curves.sextic;

import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import java.util.function.BiConsumer;

/**
 * The group law of y^2 z = x^3 + b z^3 by Renes, Costello and Batina's formulas, which are complete
 * on a curve of odd order.
 */
final class ProjectiveLaw implements GroupLaw<Point> {
  /** A shorter run of doublings does not repay the change of coordinates. */
  private static final int FEWEST_IN_JACOBIAN = 8;

  private final Field f;
  private final BiConsumer<long[], long[]> timesThreeB;
  private final long[] endomorphismX;
  private final long[] endomorphismY;
  private final long[] xx;
  private final long[] yy;
  private final long[] zz;
  private final long[] xy;
  private final long[] yz;
  private final long[] xz;
  private final long[] s;
  private final long[] t;

  /** The endomorphism is the Frobenius map, and then a product of x and of y by a constant. */
  ProjectiveLaw(
      Field f, BiConsumer<long[], long[]> timesThreeB, long[] endomorphismX, long[] endomorphismY) {
    this.endomorphismX = endomorphismX;
    this.endomorphismY = endomorphismY;
    this.f = f;
    this.timesThreeB = timesThreeB;
    xx = f.zero();
    yy = f.zero();
    zz = f.zero();
    xy = f.zero();
    yz = f.zero();
    xz = f.zero();
    s = f.zero();
    t = f.zero();
  }

  @Override
  public Point identity() {
    return new Point(f.zero(), f.one(), f.zero(), false);
  }

  @Override
  public void add(Point r, Point p, Point q) {
    f.multiply(xx, p.x, q.x);
    f.multiply(yy, p.y, q.y);
    f.multiply(zz, p.z, q.z);
    cross(xy, p.x, p.y, q.x, q.y, xx, yy);
    cross(yz, p.y, p.z, q.y, q.z, yy, zz);
    cross(xz, p.x, p.z, q.x, q.z, xx, zz);
    timesThreeB.accept(s, zz);
    f.add(zz, yy, s); // Y1 Y2 + 3b Z1 Z2
    f.subtract(yy, yy, s); // Y1 Y2 - 3b Z1 Z2
    timesThreeB.accept(s, xz);
    f.times(xx, 3, xx);
    f.multiply(r.x, xy, yy);
    f.multiply(t, yz, s);
    f.subtract(r.x, r.x, t);
    f.multiply(r.y, zz, yy);
    f.multiply(t, xx, s);
    f.add(r.y, r.y, t);
    f.multiply(r.z, yz, zz);
    f.multiply(t, xx, xy);
    f.add(r.z, r.z, t);
  }

  /** Sets r = a1 b2 + b1 a2, given a1 a2 and b1 b2. */
  private void cross(long[] r, long[] a1, long[] b1, long[] a2, long[] b2, long[] aa, long[] bb) {
    f.add(s, a1, b1);
    f.add(t, a2, b2);
    f.multiply(r, s, t);
    f.subtract(r, r, aa);
    f.subtract(r, r, bb);
  }

  /** With s = 3b Z^2: (2 X Y (Y^2 - 3s) : (Y^2 + 3s)^2 - 12 s^2 : 8 Y^3 Z). */
  @Override
  public void twice(Point r, Point p) {
    f.square(yy, p.y);
    f.square(zz, p.z);
    f.multiply(xy, p.x, p.y);
    f.multiply(yz, p.y, p.z);
    timesThreeB.accept(s, zz);
    f.combine(t, 2, yy, -6, s);
    f.multiply(r.x, xy, t);
    f.combine(t, 1, yy, 3, s);
    f.square(t, t);
    f.square(s, s);
    f.combine(r.y, 1, t, -12, s);
    f.times(yy, 8, yy);
    f.multiply(r.z, yy, yz);
  }

  @Override
  public void doublings(Point r, int count) {
    if (count < FEWEST_IN_JACOBIAN) {
      GroupLaw.super.doublings(r, count);
    } else {
      toJacobian(r);
      for (int i = 0; i < count; i++) {
        twiceJacobian(r);
      }
      fromJacobian(r);
      Masks.copyIf(f.isZero(r.z), r.y, f.one());
    }
  }

  private void toJacobian(Point r) {
    f.square(zz, r.z);
    f.multiply(r.x, r.x, r.z);
    f.multiply(r.y, r.y, zz);
  }

  /** 3m + 4s. */
  private void twiceJacobian(Point r) {
    f.square(xx, r.x);
    f.square(yy, r.y);
    f.add(t, r.y, r.y);
    f.multiply(r.z, r.z, t);
    f.multiply(s, r.x, yy);
    f.times(xx, 3, xx);
    f.square(t, xx);
    f.combine(r.x, 1, t, -8, s); // (3X^2)^2 - 8 X Y^2
    f.combine(s, 4, s, -1, r.x);
    f.multiply(s, s, xx);
    f.square(yy, yy);
    f.combine(r.y, 1, s, -8, yy); // 3X^2 (4 X Y^2 - X3) - 8 Y^4
  }

  private void fromJacobian(Point r) {
    f.multiply(r.x, r.x, r.z);
    f.square(zz, r.z);
    f.multiply(r.z, r.z, zz);
  }

  @Override
  public void negate(Point r, Point p) {
    f.set(r.x, p.x);
    f.negate(r.y, p.y);
    f.set(r.z, p.z);
  }

  @Override
  public boolean hasEndomorphism() {
    return true;
  }

  @Override
  public void endomorphism(Point r, Point p) {
    f.frobenius(r.x, p.x);
    f.frobenius(r.y, p.y);
    f.frobenius(r.z, p.z);
    f.multiply(r.x, r.x, endomorphismX);
    f.multiply(r.y, r.y, endomorphismY);
  }

  @Override
  public void copyIf(long mask, Point r, Point p) {
    r.copyIf(mask, p);
  }
}
