package io.conic.internal.math.pairing;

import java.util.List;

/**
 * The scalar steps of a single factor, as against those that several share. They can be compiled.
 */
public interface SingleFactorSteps extends MillerSteps<long[]> {
  /** The coordinates of R. They are all that one step leaves for the next. */
  List<long[]> multiple();
}
