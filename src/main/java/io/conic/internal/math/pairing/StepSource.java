package io.conic.internal.math.pairing;

import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Sets up the Miller steps for pairing p of G1 with q of G2, neither of which is the identity. */
public interface StepSource {
  Factor factor(Point p, Point q);

  /** The factors of a product. */
  default List<Factor> factors(List<Point> ps, List<Point> qs) {
    return Lists.zip(ps, qs, this::factor);
  }

  /** Steps that all factors share, if that is faster on the scalar back end. */
  default Optional<MillerSteps<long[]>> merged(List<Point> ps, List<Point> qs) {
    return Optional.empty();
  }

  /**
   * Returns a test that any point of the twist passes exactly if it lies in G2, where the loop does
   * that test's work anyway. It takes the point and the multiple in which its steps ended.
   */
  default Optional<BiPredicate<Point, List<long[]>>> membership() {
    return Optional.empty();
  }

  /** Multiplies a product's stored value by any lines that follow the loop. */
  default void finish(long[] f, List<Point> ps, List<Point> qs) {}
}
