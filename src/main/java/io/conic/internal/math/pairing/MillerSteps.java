package io.conic.internal.math.pairing;

import java.util.List;

/**
 * One pairing's part in a Miller loop. It keeps the running multiple R of the base point P, and
 * each step multiplies f by the value at Q of the function that the step gives rise to.
 *
 * @param <F> how the back end holds f
 */
public interface MillerSteps<F> {
  /** Sets R = 2R. */
  void twice(F f);

  /** Sets R = R + sign P, for a sign of 1 or -1. */
  void add(F f, int sign);

  /** The coordinates of R, if these steps compute it. */
  default List<long[]> multiple() {
    throw new UnsupportedOperationException("these steps move no point");
  }
}
