package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.arithmetic.ListMultiplier;
import io.conic.internal.math.arithmetic.Windows;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A sum of public multiples of points. Its time depends on the multipliers and on the points. */
public final class PublicSum {
  /** Of points over F_p. Longer pieces would gain little and hold more memory. */
  private static final int LONGEST_PIECE = 4096;

  private static final int SHORTEST_PIECE = 128;

  /** From so many short terms on, buckets beat Straus's method. */
  private static final int FEWEST_FOR_BUCKETS = 96;

  private final CurveGroup group;

  private final List<Point> terms = new ArrayList<>();
  private final List<long[]> multipliers = new ArrayList<>();

  private PublicSum(CurveGroup group) {
    this.group = group;
  }

  /** Takes lists of one length, and multipliers of any size and sign. */
  public static Point of(CurveGroup group, List<Point> points, List<BigInteger> multipliers) {
    return of(group, points, multipliers, Workers.NONE);
  }

  /** The same, with the pieces of a long list shared among threads. */
  public static Point of(
      CurveGroup group, List<Point> points, List<BigInteger> multipliers, Workers workers) {
    return of(group, points, i -> group.limbs(multipliers.get(i)), workers);
  }

  /** The same, for elements of the scalar field. */
  public static Point ofScalars(
      CurveGroup group, List<Point> points, List<long[]> scalars, Workers workers) {
    return of(group, points, i -> group.limbs(scalars.get(i)), workers);
  }

  private static Point of(
      CurveGroup group, List<Point> points, IntFunction<long[]> multipliers, Workers workers) {
    int longest = LONGEST_PIECE / (group.field().degree() * group.field().degree());
    int piece = Math.max(SHORTEST_PIECE, Math.min(longest, points.size() / workers.count() + 1));
    return workers
        .map(
            Lists.chunks(Lists.indices(points.size()), piece),
            at -> {
              PublicSum sum = new PublicSum(group);
              List<Point> some = Lists.map(at, points::get);
              if (some.size() * group.splitting().parts() >= FEWEST_FOR_BUCKETS) {
                some = group.toAffine(some);
              }
              for (int i = 0; i < at.size(); i++) {
                sum.include(some.get(i), multipliers.apply(at.get(i)));
              }
              return sum.value();
            })
        .stream()
        .reduce(group::add)
        .orElseGet(group.law()::identity);
  }

  /** Returns each point's own multiple. */
  public static List<Point> each(
      CurveGroup group, List<Point> points, List<BigInteger> multipliers) {
    Layout<Point, ?> layout = group.layout(points.size());
    return Lists.zip(
        points,
        multipliers,
        (point, multiplier) -> {
          PublicSum sum = new PublicSum(group);
          sum.include(point, group.limbs(multiplier));
          return sum.byStraus(layout);
        });
  }

  /** With an endomorphism, a multiplier's digits in its eigenvalue each make a short term. */
  private void include(Point point, long[] multiplier) {
    long[][] digits = group.isIdentity(point) ? new long[0][] : group.splitting().split(multiplier);
    Point image = point;
    for (int part = 0, mapped = 0; part < digits.length; part++) {
      if (Limbs.bitLength(digits[part], Endomorphism.WIDTH) > 0) {
        for (; mapped < part; mapped++) {
          image = group.image(image);
        }
        terms.add(image);
        multipliers.add(digits[part]);
      }
    }
  }

  private Point byStraus(Layout<Point, ?> layout) {
    return new ListMultiplier<>(layout)
        .shortSum(terms, Lists.map(multipliers, m -> Limbs.number(m, Endomorphism.WIDTH)));
  }

  private Point value() {
    Layout<Point, ?> layout = group.layout(terms.size());
    if (terms.size() < FEWEST_FOR_BUCKETS) {
      return byStraus(layout);
    }
    Summands.Holder holder = group.holder(terms.size());
    Windows windows = Windows.of(multipliers, holder.bucketCost());
    Summands held = holder.hold(terms);
    List<Integer> all = Lists.indices(windows.count());
    return new ListMultiplier<>(layout)
        .shortSum(
            Lists.map(all, i -> held.weigh(windows.buckets(i))),
            Lists.map(all, i -> BigInteger.ONE.shiftLeft(i * windows.width)));
  }
}
