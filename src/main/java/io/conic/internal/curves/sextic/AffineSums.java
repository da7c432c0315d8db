package io.conic.internal.curves.sextic;

import io.conic.internal.math.arithmetic.Buckets;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums of public points in affine coordinates. All lists are halved together, so that the additions
 * of a round share one inversion. Equal and opposite points take branches of their own.
 */
final class AffineSums {
  private final WeierstrassGroup group;
  private final Field f;
  private final long[] slope;

  /** A sum that waits for the inverse of its slope's denominator. */
  private record Addition(Point a, Point b, boolean doubles, List<Point> into) {}

  AffineSums(WeierstrassGroup group) {
    this.group = group;
    f = group.field();
    slope = f.zero();
  }

  /** As {@link Summands#weigh}. */
  Point weigh(List<Point> points, Buckets buckets) {
    List<List<Point>> lists = new ArrayList<>();
    for (int size = 1; size <= buckets.largest; size++) {
      lists.add(new ArrayList<>());
      buckets.addTo(
          lists.get(size - 1),
          size,
          (list, negated, places, from, to) -> {
            for (int i = from; i < to; i++) {
              Point p = points.get(places[i]);
              list.add(negated ? new Point(p.x, f.negated(p.y), p.z, true) : p);
            }
          });
    }
    List<Point> sums = ofEach(lists);
    GroupLaw<Point> law = group.law();
    return buckets.weighSums(
        law,
        (above, size) -> {
          Point sum = sums.get(size - 1);
          if (sum.affine) {
            law.add(above, above, sum);
          }
          return sum.affine;
        });
  }

  /** Returns the sum of each list of affine points. */
  List<Point> ofEach(List<List<Point>> lists) {
    List<List<Point>> rest = lists;
    for (int i = 0; i < lists.size(); i++) {
      while (rest.get(i).size() > 1) {
        rest = halve(rest);
      }
    }
    Point identity = group.law().identity();
    return Lists.map(rest, list -> list.isEmpty() ? identity : list.get(0));
  }

  private List<List<Point>> halve(List<List<Point>> lists) {
    List<List<Point>> halves = new ArrayList<>();
    List<Addition> additions = new ArrayList<>();
    List<long[]> denominators = new ArrayList<>();
    for (List<Point> list : lists) {
      List<Point> half = new ArrayList<>(list.subList(0, list.size() % 2));
      halves.add(half);
      for (int i = half.size(); i < list.size(); i += 2) {
        Point a = list.get(i);
        Point b = list.get(i + 1);
        long[] run = f.difference(b.x, a.x);
        boolean sameX = f.isZero(run) != 0;
        if (!sameX || f.areEqual(a.y, b.y) != 0) {
          additions.add(new Addition(a, b, sameX, half));
          denominators.add(sameX ? f.sum(a.y, a.y) : run);
        }
      }
    }
    long[][] inverses = denominators.toArray(new long[0][]);
    new BatchInverter(f, inverses.length).invertPublic(inverses);
    for (int i = 0; i < inverses.length; i++) {
      finish(additions.get(i), inverses[i]);
    }
    return halves;
  }

  /** The inverse's array becomes the sum's x. */
  private void finish(Addition addition, long[] x) {
    Point a = addition.a;
    if (addition.doubles) {
      f.times(slope, 3, f.squared(a.x));
    } else {
      f.subtract(slope, addition.b.y, a.y);
    }
    f.multiply(slope, slope, x);
    f.square(x, slope);
    f.subtract(x, x, a.x);
    f.subtract(x, x, addition.b.x);
    long[] y = f.difference(a.x, x);
    f.multiply(y, y, slope);
    f.subtract(y, y, a.y);
    addition.into.add(new Point(x, y, a.z, true));
  }
}
