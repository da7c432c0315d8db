package io.conic.internal.curves.bn;

import io.conic.internal.curves.sextic.WeierstrassGroup;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.group.CurveMap;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;

/** Shallue and van de Woestijne's map to y^2 = g(x) (RFC 9380, section 6.6.1), with Z = 1. */
final class Svdw implements CurveMap {
  private static final int CANDIDATES = 3;

  private final WeierstrassGroup group;
  private final Field f;
  private final long[] c1;
  private final long[] c2;
  private final long[] c3;
  private final long[] c4;

  Svdw(WeierstrassGroup group) {
    this.group = group;
    f = group.field();
    PrimeField fp = f.prime();
    c1 = group.ySquared(f.one());
    c2 = f.embed(fp.inverse(fp.valueOf(-2)));
    c3 = group.roots.root(f.scaled(c1, fp.valueOf(-3))).value();
    f.negateIf(f.sign(c3), c3);
    c4 = f.scaled(c1, fp.product(fp.valueOf(-4), fp.inverse(fp.valueOf(3))));
  }

  @Override
  public List<Point> map(List<long[]> elements) {
    List<List<long[]>> xs = Lists.map(elements, this::candidates);
    List<List<SquareRoot.Root>> ys =
        Lists.chunks(group.roots.roots(Lists.map(Lists.flatten(xs), group::ySquared)), CANDIDATES);
    return Lists.map(
        Lists.indices(elements.size()), i -> first(elements.get(i), xs.get(i), ys.get(i)));
  }

  private List<long[]> candidates(long[] u) {
    long[] shift = f.product(c1, f.squared(u));
    long[] a = f.difference(f.one(), shift);
    long[] b = f.sum(f.one(), shift);
    long[] inverse = f.inverse(f.product(a, b));
    long[] t = f.product(f.product(u, a), f.product(inverse, c3));
    long[] last = f.product(c4, f.squared(f.product(f.squared(b), inverse)));
    return List.of(f.difference(c2, t), f.sum(c2, t), f.sum(f.one(), last));
  }

  /** Takes, without a branch, the first candidate that is on the curve. */
  private Point first(long[] u, List<long[]> xs, List<SquareRoot.Root> ys) {
    long[] x = f.zero();
    long[] y = f.zero();
    for (int i = CANDIDATES - 1; i >= 0; i--) {
      Masks.copyIf(ys.get(i).isSquare(), x, xs.get(i));
      Masks.copyIf(ys.get(i).isSquare(), y, ys.get(i).value());
    }
    f.negateIf(f.sign(y) ^ f.sign(u), y);
    return new Point(x, y, f.one(), true);
  }
}
