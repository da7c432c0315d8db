package io.conic.internal.curve;

import io.conic.internal.arithmetic.Masks;
import io.conic.internal.field.Field;
import io.conic.internal.field.SquareRoot;
import java.util.List;
import java.util.function.Function;

/**
 * Maps a field element to y^2 = x^3 + a x + b (RFC 9380, section 6.6.2), and from there by an
 * isogeny to BLS12-381 or its twist (section 6.6.3), without branches.
 */
final class SimplifiedSwu implements Function<long[], Point> {
  private final Field f;
  private final SquareRoot roots;
  private final long[] a;
  private final long[] b;
  private final long[] z;
  private final List<long[]> xNumerator;
  private final List<long[]> xDenominator;
  private final List<long[]> yNumerator;
  private final List<long[]> yDenominator;

  SimplifiedSwu(Parameters parameters, Bls12Group group) {
    f = group.field;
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
  public Point apply(long[] u) {
    long[] zuu = f.product(z, f.squared(u));
    long[] w = f.sum(f.squared(zuu), zuu);
    long[] divisor = f.negated(w);
    Masks.copyIf(f.isZero(w), divisor, z);
    long[] x = f.product(f.product(b, f.sum(w, f.one())), f.inverse(f.product(a, divisor)));
    long[] y = f.zero();
    long isSquare = roots.root(y, f.sum(f.product(f.sum(f.squared(x), a), x), b));

    // The other candidate is z u^2 x, and its y^2 is z^3 u^6 times this one.
    Masks.copyIf(~isSquare, x, f.product(zuu, x));
    Masks.copyIf(~isSquare, y, f.product(f.product(zuu, u), y));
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
    point.copyIf(f.isZero(point.z), ProjectiveLaw.identity(f));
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
