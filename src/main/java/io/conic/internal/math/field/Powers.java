package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Digits;
import java.util.List;

/** Raises many elements of one field to one public power, which a back end may do all at once. */
public interface Powers {
  List<long[]> raise(List<long[]> bases, Digits exponent);

  /**
   * Whether a lone power would now run on a machine, where a short chain beats a small number of
   * products.
   */
  default boolean areInLanes() {
    return false;
  }
}
