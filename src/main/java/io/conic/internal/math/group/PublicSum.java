package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.ListMultiplier;
import io.conic.internal.math.arithmetic.Windows;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A sum of public multiples of points. Its time depends on the multipliers and on the points. */
public final class PublicSum {
  /** Of points over F_p. Longer pieces would gain little and hold more memory. */
  private static final int LONGEST_PIECE = 4096;

  private static final int SHORTEST_PIECE = 128;

  /** From so many short terms on, buckets beat Straus's method. */
  private static final int FEWEST_FOR_BUCKETS = 96;

  private final CurveGroup group;

  private final List<Point> terms = new ArrayList<>();
  private final List<BigInteger> multipliers = new ArrayList<>();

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
                sum.include(some.get(i), multipliers.get(at.get(i)));
              }
              return sum.value();
            })
        .stream()
        .reduce(group::add)
        .orElseGet(group.law()::identity);
  }

  /** Returns one multiple, computed in a layout. */
  static Point multiple(
      CurveGroup group, Layout<Point, ?> layout, Point point, BigInteger multiplier) {
    PublicSum sum = new PublicSum(group);
    sum.include(point, multiplier);
    return new ListMultiplier<>(layout).shortSum(sum.terms, sum.multipliers);
  }

  /** With an endomorphism, a multiplier's digits in its eigenvalue each make a short term. */
  private void include(Point point, BigInteger multiplier) {
    Optional<Endomorphism> map = group.endomorphism();
    BigInteger rest =
        group.isIdentity(point) ? BigInteger.ZERO : multiplier.mod(group.scalars.modulus());
    Point image = point;
    while (map.isPresent() && rest.bitLength() > map.get().eigenvalue().bitLength()) {
      BigInteger[] split = rest.divideAndRemainder(map.get().eigenvalue());
      includeShort(image, split[1]);
      rest = split[0];
      image = group.image(image);
    }
    includeShort(image, rest);
  }

  private void includeShort(Point point, BigInteger multiplier) {
    if (multiplier.signum() != 0) {
      terms.add(point);
      multipliers.add(multiplier);
    }
  }

  private Point value() {
    ListMultiplier<Point, ?> multiples = new ListMultiplier<>(group.layout(terms.size()));
    if (terms.size() < FEWEST_FOR_BUCKETS) {
      return multiples.shortSum(terms, multipliers);
    }
    Summands.Holder holder = group.holder(terms.size());
    Windows windows = Windows.of(multipliers, holder.bucketCost());
    Summands held = holder.hold(terms);
    List<Integer> all = Lists.indices(windows.count());
    return multiples.shortSum(
        Lists.map(all, i -> held.weigh(windows.buckets(i))),
        Lists.map(all, i -> BigInteger.ONE.shiftLeft(i * windows.width)));
  }
}
