package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Buckets;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Windows;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Public, affine points as one back end holds them for long sums. Any number of threads may use it.
 */
public interface Summands {
  /** A back end's way of holding points. */
  interface Holder {
    Summands hold(List<Point> points);

    /** As {@link Windows#BUCKET_COST}. */
    default double bucketCost() {
      return Windows.BUCKET_COST;
    }
  }

  /** Returns the sum of each point times its digit. */
  Point weigh(Buckets buckets);

  /** Gives the points back, so that the other back end can hold them. */
  List<Point> points();

  static Summands of(Supplier<List<Point>> points, Function<Buckets, Point> weighing) {
    return new Summands() {
      @Override
      public Point weigh(Buckets buckets) {
        return weighing.apply(buckets);
      }

      @Override
      public List<Point> points() {
        return points.get();
      }
    };
  }

  /** Holds the points as they are, and adds them by the group's law. */
  static Holder under(Supplier<GroupLaw<Point>> laws) {
    return points ->
        of(
            () -> points,
            buckets -> {
              GroupLaw<Point> law = laws.get();
              Point negative = law.identity();
              return buckets.weigh(
                  law,
                  (sum, negated, places, from, to) -> {
                    for (int i = from; i < to; i++) {
                      if (negated) {
                        law.negate(negative, points.get(places[i]));
                      }
                      law.add(sum, sum, negated ? negative : points.get(places[i]));
                    }
                  });
            });
  }
}
