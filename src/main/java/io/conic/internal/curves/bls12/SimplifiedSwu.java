package io.conic.internal.curves.bls12;

import io.conic.internal.curves.sextic.WeierstrassGroup;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.group.CurveMap;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;

/**
 * Maps a field element to y^2 = x^3 + a x + b (RFC 9380, section 6.6.2), and from there by an
 * isogeny to the curve or its twist (section 6.6.3), without branches.
 */
final class SimplifiedSwu implements CurveMap {
  private final Field f;
  private final SquareRoot roots;
  private final Point identity;
  private final long[] a;
  private final long[] b;
  private final long[] z;
  private final List<long[]> xNumerator;
  private final List<long[]> xDenominator;
  private final List<long[]> yNumerator;
  private final List<long[]> yDenominator;

  SimplifiedSwu(Parameters parameters, WeierstrassGroup group) {
    f = group.field();
    identity = group.law().identity();
    roots = group.roots;
    String key = "g" + f.degree();
    a = parameters.element(f, key + ".sswu.a");
    b = parameters.element(f, key + ".sswu.b");
    z = parameters.element(f, key + ".sswu.z");
    xNumerator = parameters.polynomial(f, key + ".isogeny.xNumerator");
    xDenominator = parameters.polynomial(f, key + ".isogeny.xDenominator");
    yNumerator = parameters.polynomial(f, key + ".isogeny.yNumerator");
    yDenominator = parameters.polynomial(f, key + ".isogeny.yDenominator");
  }

  @Override
  public List<Point> map(List<long[]> elements) {
    List<long[]> zuu = Lists.map(elements, u -> f.product(z, f.squared(u)));
    List<long[]> ws = Lists.map(zuu, t -> f.sum(f.squared(t), t));
    List<long[]> xs =
        Lists.zip(
            ws,
            BatchInverter.inverses(f, Lists.map(ws, this::divisor)),
            (w, inverse) -> f.product(f.product(b, f.sum(w, f.one())), inverse));
    List<SquareRoot.Root> ys =
        roots.roots(Lists.map(xs, x -> f.sum(f.product(f.sum(f.squared(x), a), x), b)));
    return Lists.map(
        Lists.indices(xs.size()), i -> point(elements.get(i), zuu.get(i), xs.get(i), ys.get(i)));
  }

  private long[] divisor(long[] w) {
    long[] divisor = f.negated(w);
    Masks.copyIf(f.isZero(w), divisor, z);
    return f.product(a, divisor);
  }

  private Point point(long[] u, long[] zuu, long[] x, SquareRoot.Root root) {
    long[] y = root.value();
    // The other candidate is z u^2 x, and its y^2 is z^3 u^6 times this one.
    Masks.copyIf(~root.isSquare(), x, f.product(zuu, x));
    Masks.copyIf(~root.isSquare(), y, f.product(f.product(zuu, u), y));
    f.negateIf(f.sign(y) ^ f.sign(u), y);
    return isogeny(x, y);
  }

  private Point isogeny(long[] x, long[] y) {
    long[] underX = evaluate(xDenominator, x);
    long[] underY = evaluate(yDenominator, x);
    Point point =
        new Point(
            f.product(evaluate(xNumerator, x), underY),
            f.product(f.product(y, evaluate(yNumerator, x)), underX),
            f.product(underX, underY),
            false);
    point.copyIf(f.isZero(point.z), identity);
    return point;
  }

  private long[] evaluate(List<long[]> polynomial, long[] x) {
    long[] value = polynomial.get(polynomial.size() - 1).clone();
    for (int i = polynomial.size() - 2; i >= 0; i--) {
      f.multiply(value, value, x);
      f.add(value, value, polynomial.get(i));
    }
    return value;
  }
}
