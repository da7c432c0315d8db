package io.conic.internal.curves.edwards;

import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.group.CurveMap;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;

/**
 * Maps a field element to K t^2 = s^3 + J s^2 + s (RFC 9380, section 6.7.1), and from there to the
 * Edwards curve (appendix D.1), without branches.
 */
final class Elligator2 implements CurveMap {
  private final PrimeField f;
  private final long[] z;
  private final long[] k;
  private final long[] jOverK;
  private final long[] inverseKSquared;
  private final SquareRoot roots;

  Elligator2(PrimeField f, long[] j, long[] k, long[] z, SquareRoot roots) {
    this.f = f;
    this.z = z;
    this.k = k;
    jOverK = f.product(j, f.inverse(k));
    inverseKSquared = f.inverse(f.squared(k));
    this.roots = roots;
  }

  @Override
  public List<Point> map(List<long[]> elements) {
    List<Divisor> divisors = Lists.map(elements, this::divisor);
    List<long[]> inverses = BatchInverter.inverses(f, Lists.map(divisors, Divisor::value));
    List<Candidate> first = Lists.zip(divisors, inverses, this::candidate);
    return Lists.zip(first, roots.roots(Lists.map(first, Candidate::g)), this::point);
  }

  private record Divisor(long[] u, long[] value, long exceptional) {}

  /** The first x to try for u, and the g whose root would be its y. */
  private record Candidate(long[] u, long[] x, long[] g, long exceptional) {}

  /** Returns 1 + z u^2, or 1 where that vanishes, and the mask of that case. */
  private Divisor divisor(long[] u) {
    long[] value = f.sum(f.one(), f.product(z, f.squared(u)));
    long exceptional = f.isZero(value);
    Masks.copyIf(exceptional, value, f.one());
    return new Divisor(u, value, exceptional);
  }

  private Candidate candidate(Divisor divisor, long[] inverse) {
    long[] x = f.negated(f.product(jOverK, inverse));
    long[] g = f.product(x, f.sum(f.product(x, f.sum(x, jOverK)), inverseKSquared));
    return new Candidate(divisor.u, x, g, divisor.exceptional);
  }

  private Point point(Candidate first, SquareRoot.Root root) {
    long[] x = first.x;
    long[] y = root.value();
    // The other candidate has z u^2 times this g, or in the exceptional case is (0, 0).
    long[] otherY = f.product(y, first.u);
    Masks.copyIf(first.exceptional, otherY, f.zero());
    Masks.copyIf(~root.isSquare(), x, f.negated(f.sum(x, jOverK)));
    Masks.copyIf(~root.isSquare(), y, otherY);
    f.negateIf(f.sign(y) ^ root.isSquare(), y);
    return toEdwards(f.product(x, k), f.product(y, k));
  }

  /** Returns (s/t, (s - 1)/(s + 1)), or the identity where a denominator vanishes. */
  private Point toEdwards(long[] s, long[] t) {
    long[] above = f.sum(s, f.one());
    long[] below = f.difference(s, f.one());
    Point point =
        new Point(
            f.product(s, above),
            f.product(t, below),
            f.product(t, above),
            f.product(s, below),
            false);
    point.copyIf(f.isZero(point.z), EdwardsLaw.identity(f));
    return point;
  }
}
