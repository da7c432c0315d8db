package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;

/** What the Jacobian steps need to know of y^2 = x^3 + a4 x + a6. */
public final class WeierstrassCurve {
  /** The values of a4 that have a doubling of their own. */
  enum Doubling {
    ZERO,
    MINUS_THREE,
    GENERAL
  }

  public final Field field;
  public final long[] a4;
  final Doubling doubling;

  public WeierstrassCurve(Field field, long[] a4) {
    this.field = field;
    this.a4 = a4;
    doubling = doubling(field, a4);
  }

  private static Doubling doubling(Field field, long[] a4) {
    if (field.isZero(a4) != 0) {
      return Doubling.ZERO;
    }
    return field.areEqual(a4, field.embed(field.prime().valueOf(-3))) != 0
        ? Doubling.MINUS_THREE
        : Doubling.GENERAL;
  }

  /** Takes a point (x/z, y/z). */
  public Point toJacobian(Point p) {
    return p.affine
        ? p
        : new Point(field.product(p.x, p.z), field.product(p.y, field.squared(p.z)), p.z, false);
  }
}
