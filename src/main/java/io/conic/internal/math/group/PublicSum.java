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
import java.util.Arrays;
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

  private final List<Point> points = new ArrayList<>();

  /** Each point's digits in the endomorphism's eigenvalue, up to the last that is not zero. */
  private final List<List<long[]>> multipliers = new ArrayList<>();

  /** How many of all those digits are not zero. */
  private int shortTerms;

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
              at.forEach(i -> sum.include(points.get(i), multipliers.apply(i)));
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

  /** Returns one point's multiple by an element of the scalar field. */
  public static Point multiple(CurveGroup group, Point point, long[] scalar) {
    PublicSum sum = new PublicSum(group);
    sum.include(point, group.limbs(scalar));
    return sum.value();
  }

  private void include(Point point, long[] multiplier) {
    long[][] digits = group.splitting().split(multiplier);
    int length = digits.length;
    while (length > 0 && isZero(digits[length - 1])) {
      length--;
    }
    if (length > 0 && !group.isIdentity(point)) {
      List<long[]> used = Arrays.asList(digits).subList(0, length);
      points.add(point);
      multipliers.add(used);
      used.forEach(digit -> shortTerms += isZero(digit) ? 0 : 1);
    }
  }

  private static boolean isZero(long[] digit) {
    return Limbs.bitLength(digit, Endomorphism.WIDTH) == 0;
  }

  private Point value() {
    Layout<Point, ?> layout = group.layout(shortTerms);
    return shortTerms < FEWEST_FOR_BUCKETS ? byStraus(layout) : byBuckets(layout);
  }

  private Point byStraus(Layout<Point, ?> layout) {
    return new ListMultiplier<>(layout)
        .shortSum(
            points,
            Lists.map(
                multipliers, split -> Lists.map(split, m -> Limbs.number(m, Endomorphism.WIDTH))));
  }

  /** Pippenger's method, in which each digit is the multiplier of one of the point's images. */
  private Point byBuckets(Layout<Point, ?> layout) {
    List<Point> terms = new ArrayList<>();
    List<long[]> digits = new ArrayList<>();
    List<Point> affine = group.toAffine(points);
    for (int i = 0; i < affine.size(); i++) {
      Point image = affine.get(i);
      for (int part = 0; part < multipliers.get(i).size(); part++) {
        image = part == 0 ? image : group.image(image);
        if (!isZero(multipliers.get(i).get(part))) {
          terms.add(image);
          digits.add(multipliers.get(i).get(part));
        }
      }
    }
    Summands.Holder holder = group.holder(terms.size());
    Windows windows = Windows.of(digits, holder.bucketCost());
    Summands held = holder.hold(terms);
    List<Integer> all = Lists.indices(windows.count());
    return new ListMultiplier<>(layout)
        .shortSum(
            Lists.map(all, i -> held.weigh(windows.buckets(i))),
            Lists.map(all, i -> List.of(BigInteger.ONE.shiftLeft(i * windows.width))));
  }
}
