package io.conic.internal.scheme.kzg;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.List;

/**
 * Verifies proofs for divisors X^m - a of one degree m. Each says that C - [I(s)] + a P is s^m
 * times the proof P. Many such equations are added under weights, so all need one pairing check.
 */
public final class Openings {
  private final BilinearGroup groups;
  private final CurveGroup g1;
  private final PrimeField f;
  private final List<Point> monomial;
  private final Point power;

  /**
   * One equation, without its remainder.
   *
   * @param commitment its place in a list of them
   */
  public record Claim(int commitment, long[] a, Point proof, long[] weight) {}

  /** Takes [s^i] in G1 for i below m, and [s^m] in G2. */
  public Openings(BilinearGroup groups, List<Point> monomial, Point power) {
    this.groups = groups;
    this.monomial = monomial;
    this.power = power.prepared();
    g1 = groups.curve().g1();
    f = groups.curve().scalars();
  }

  /** Takes the coefficients of the remainders' sum under the same weights. */
  public boolean hold(
      List<Point> commitments, List<Claim> claims, List<long[]> remainder, Workers workers) {
    List<long[]> totals = Lists.map(commitments, commitment -> f.zero());
    claims.forEach(
        claim -> f.add(totals.get(claim.commitment), totals.get(claim.commitment), claim.weight));
    List<Point> proofs = Lists.map(claims, Claim::proof);
    Point left =
        sum(
            Lists.join(commitments, proofs, monomial),
            Lists.join(
                totals,
                Lists.map(claims, claim -> f.product(claim.a, claim.weight)),
                Lists.map(remainder, f::negated)),
            workers);
    Point right = sum(proofs, Lists.map(claims, Claim::weight), workers);
    return groups
        .pair()
        .product()
        .times(left, groups.curve().g2().generator())
        .times(g1.negate(right), power)
        .isOne();
  }

  private Point sum(List<Point> points, List<long[]> weights, Workers workers) {
    return PublicSum.ofScalars(g1, points, weights, workers);
  }
}
