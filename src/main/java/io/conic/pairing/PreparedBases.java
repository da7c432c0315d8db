package io.conic.pairing;

import io.conic.internal.math.group.FixedBases;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.Executor;

/**
 * A fixed list of points, for many sums of their public multiples. The first sum makes a table,
 * which later ones share. Any number of threads may use it.
 *
 * @param <P> the group's points
 */
public final class PreparedBases<P extends CurvePoint<P>> {
  private final PointGroup<P> group;
  private final FixedBases bases;
  private final int size;

  PreparedBases(PointGroup<P> group, List<Point> points) {
    this.group = group;
    bases = new FixedBases(group.points, points);
    size = points.size();
  }

  /** {@return the number of points} */
  public int size() {
    return size;
  }

  /**
   * {@return the sum of each point times its scalar} <b>This is not constant-time</b>, in the
   * scalars or in the points. For secrets, give {@link CurvePoint#prepared} points to {@link
   * PointGroup#sumOfMultiples}.
   *
   * @param scalars a public number of any size and sign for each point
   * @throws IllegalArgumentException if there are more or fewer
   */
  public P sumOfPublicMultiples(List<BigInteger> scalars) {
    return sum(scalars, Workers.NONE);
  }

  /**
   * {@return the same as {@link #sumOfPublicMultiples(List)}}
   *
   * @param scalars a public number for each point
   * @param executor shares the work with the calling thread
   * @throws IllegalArgumentException if there are more or fewer
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws java.util.concurrent.RejectedExecutionException if the executor refuses a task
   */
  public P sumOfPublicMultiples(List<BigInteger> scalars, Executor executor) {
    return sum(scalars, Workers.of(executor));
  }

  private P sum(List<BigInteger> scalars, Workers workers) {
    PointGroup.requireOneEach(size, scalars);
    bases.build(workers);
    return group.wrap(bases.sum(Lists.map(scalars, group.curve.scalars::valueOf), workers));
  }

  @Override
  public String toString() {
    return size + " prepared points of " + group;
  }
}
