package io.conic.internal.curves.sextic;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Many points of y^2 = x^3 + b that take the same steps, in affine coordinates. All slopes of a
 * step share one inversion, which makes the chord-and-tangent rule the cheapest there is.
 *
 * <p>The rule is not complete. A step that meets the identity, or adds points with the same x,
 * spoils the whole batch; {@link #isSpoiled} tells.
 */
public final class AffineBatch {
  /** With fewer points, each one's share of the inversion costs more than it saves. */
  public static final int SMALLEST = 16;

  final long[][] x;
  final long[][] y;

  /** The slopes of the latest step. */
  final long[][] slope;

  private final Field f;
  private final BatchInverter inverter;
  private final long[][] startX;
  private final long[][] startY;
  private final long[] t;
  private long spoiled;

  AffineBatch(Field f, List<Point> points) {
    this.f = f;
    inverter = new BatchInverter(f, points.size());
    t = f.zero();
    slope = points.stream().map(point -> point.z.clone()).toArray(long[][]::new);
    spoiled = inverter.invert(slope);
    startX = column(i -> f.product(points.get(i).x, slope[i]));
    startY = column(i -> f.product(points.get(i).y, slope[i]));
    x = column(i -> startX[i].clone());
    y = column(i -> startY[i].clone());
  }

  void twice() {
    for (int i = 0; i < x.length; i++) {
      f.add(slope[i], y[i], y[i]);
    }
    spoiled |= inverter.invert(slope);
    for (int i = 0; i < x.length; i++) {
      f.square(t, x[i]);
      f.times(t, 3, t);
      follow(i, x[i]);
    }
  }

  /** Adds to each point the one that it started as, or subtracts it for a sign of -1. */
  void addStart(int sign) {
    for (int i = 0; i < x.length; i++) {
      f.subtract(slope[i], x[i], startX[i]);
    }
    spoiled |= inverter.invert(slope);
    for (int i = 0; i < x.length; i++) {
      f.combine(t, 1, y[i], -sign, startY[i]);
      follow(i, startX[i]);
    }
  }

  boolean isSpoiled() {
    return spoiled != 0;
  }

  List<Point> points() {
    return Lists.map(Lists.indices(x.length), i -> new Point(x[i], y[i], f.one(), true));
  }

  /** Ends a step, given the slope's numerator in t and its inverted denominator in its place. */
  private void follow(int i, long[] otherX) {
    f.multiply(slope[i], slope[i], t);
    f.square(t, slope[i]);
    f.subtract(t, t, otherX);
    f.combine(t, 2, x[i], -1, t); // x1 - x3, for x3 = slope^2 - x1 - x2
    f.subtract(x[i], x[i], t);
    f.multiply(t, t, slope[i]);
    f.subtract(y[i], t, y[i]);
  }

  private long[][] column(IntFunction<long[]> entry) {
    return IntStream.range(0, slope.length).mapToObj(entry).toArray(long[][]::new);
  }
}
