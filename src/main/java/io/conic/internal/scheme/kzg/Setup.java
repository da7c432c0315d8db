package io.conic.internal.scheme.kzg;

import io.conic.internal.math.group.Point;
import io.conic.internal.support.LazyJob;
import io.conic.internal.support.Workers;
import java.util.List;

/**
 * The powers of a secret s. A long list is worked out when it is first needed.
 *
 * @param lagrange in G1, the values at s of the polynomials that are one at one root and zero at
 *     the others, in the domain's order
 * @param monomial [s^i] in G1, as many
 * @param inG2 [s^i] in G2, up to the size of a cell
 */
public record Setup(
    Domain domain,
    LazyJob<List<Point>> lagrange,
    LazyJob<List<Point>> monomial,
    LazyJob<List<Point>> inG2) {
  /** Returns [s^j], which is the sum of x^j times the Lagrange point of x, over all roots x. */
  public static List<Point> monomialFrom(Domain domain, List<Point> lagrange, Workers workers) {
    return domain.g1.toAffine(
        Domain.reversed(domain.evaluate(domain.g1, Domain.reversed(lagrange), workers)));
  }
}
