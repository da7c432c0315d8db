package io.conic.internal.pairing;

import java.util.List;

/** The steps of a single factor. */
public interface Steps extends MillerSteps<long[]> {
  /** The coordinates of R. They are all that one step leaves for the next. */
  List<long[]> multiple();
}
