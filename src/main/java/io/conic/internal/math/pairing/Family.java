package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.group.Parameters;
import java.util.List;

/** A kind of curve. It knows all the mathematics, and each of its curves is only constants. */
public interface Family {
  /** The entries of the family's table. */
  List<Parameters> curves();

  /** Whether its curves have a hash to G2, and so BLS keys in G1. */
  boolean hashesToG2();

  BilinearGroup build(Parameters curve, Accelerator accelerator);
}
