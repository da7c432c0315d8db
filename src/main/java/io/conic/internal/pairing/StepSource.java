package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.Point;
import java.util.List;

/** Sets up the Miller steps for pairing p of G1 with q of G2, neither of which is the identity. */
public interface StepSource {
  Steps steps(Point p, Point q);

  /** The steps of each factor of a product. */
  default List<Steps> each(List<Point> ps, List<Point> qs) {
    return Lists.zip(ps, qs, this::steps);
  }

  /** The same for the scalar back end, on which factors may share their steps. */
  default List<? extends MillerSteps> merged(List<Point> ps, List<Point> qs) {
    return each(ps, qs);
  }

  /** Multiplies a product's stored value by any lines that follow the loop. */
  default void finish(long[] f, List<Point> ps, List<Point> qs) {}
}
