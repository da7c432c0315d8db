package io.conic.internal.math.pairing;

import java.util.List;

/**
 * The steps that move one factor's running point, as formulas on the fields. They can be compiled.
 */
public interface PointSteps extends MillerSteps<long[]> {
  /** The coordinates of R. They are all that one step leaves for the next. */
  @Override
  List<long[]> multiple();
}
