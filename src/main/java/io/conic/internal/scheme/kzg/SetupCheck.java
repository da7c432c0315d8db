package io.conic.internal.scheme.kzg;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.security.SecureRandom;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * Whether lists of points are powers of the secret in one point [s] of G2. Each list is a chain in
 * which a pairing ties a point to the one before. All links are tried at once under random weights,
 * so a broken one hides with a probability of 2^-128. Lists are in natural order.
 */
public final class SetupCheck {
  private static final int WEIGHT_BYTES = 16;

  private final BilinearGroup groups;
  private final CurveGroup g1;
  private final CurveGroup g2;
  private final Domain domain;
  private final PrimeField f;
  private final Point secret;
  private final SecureRandom random = new SecureRandom();

  public SetupCheck(Domain domain, Point secret) {
    groups = domain.groups;
    this.domain = domain;
    this.secret = secret;
    g1 = groups.curve().g1();
    g2 = groups.curve().g2();
    f = domain.f;
  }

  /**
   * Returns the first point that does not fit the one before. For the root x and its point L, (s/x
   * - 1) L is the same for all. That leaves a common factor open, which the sum of the points
   * fixes.
   */
  public OptionalInt firstBadLagrange(List<Point> points) {
    List<long[]> inverses =
        Domain.reversed(Lists.map(Lists.indices(points.size()), domain::inverseRoot));
    return firstBad(
        points.size(),
        weights -> {
          List<long[]> steps = Lists.zip(before(weights), weights, f::difference);
          return pairAlike(
              sum(g1, points, Lists.zip(steps, inverses, f::product)),
              secret,
              sum(g1, points, steps),
              g2.generator());
        });
  }

  public OptionalInt firstBadMonomial(List<Point> points) {
    return firstBad(
        points.size(),
        weights ->
            pairAlike(
                sum(g1, points, before(weights)),
                secret,
                sum(g1, points, weights),
                g2.generator()));
  }

  /** Takes Lagrange points that have passed, from which it gets [s] in G1. */
  public OptionalInt firstBadInG2(List<Point> points, List<Point> lagrange) {
    Point inG1 =
        sum(g1, Domain.reversed(lagrange), Lists.map(Lists.indices(lagrange.size()), domain::root));
    return firstBad(
        points.size(),
        weights ->
            pairAlike(
                inG1, sum(g2, points, before(weights)), g1.generator(), sum(g2, points, weights)));
  }

  /** Takes a test of the links, whose weights are at the places of their later points. */
  private OptionalInt firstBad(int count, Predicate<List<long[]>> holds) {
    if (holds.test(weightsUpTo(count - 1, count))) {
      return OptionalInt.empty();
    }
    int good = 0;
    int bad = count - 1;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (holds.test(weightsUpTo(middle, count))) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return OptionalInt.of(bad);
  }

  private List<long[]> weightsUpTo(int last, int count) {
    byte[] bytes = new byte[count * WEIGHT_BYTES];
    random.nextBytes(bytes);
    return Lists.map(
        Lists.indices(count),
        i -> i == 0 || i > last ? f.zero() : f.reduce(bytes, i * WEIGHT_BYTES, WEIGHT_BYTES));
  }

  /** Moves each weight to its link's earlier point. */
  private List<long[]> before(List<long[]> weights) {
    return Lists.join(weights.subList(1, weights.size()), List.of(f.zero()));
  }

  private Point sum(CurveGroup group, List<Point> points, List<long[]> weights) {
    return PublicSum.ofScalars(group, points, weights, Workers.NONE);
  }

  private boolean pairAlike(Point a, Point b, Point c, Point d) {
    return groups.pair().product().times(a, b).times(g1.negate(c), d).isOne();
  }
}
