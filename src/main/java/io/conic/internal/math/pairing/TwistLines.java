package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;

/**
 * How a line of the twist multiplies f, once it is evaluated at a point (x, y) of G1. Its terms ly,
 * lx and l1 lie in the twist's field, and may be overwritten. An instance may own temporaries.
 */
public interface TwistLines {
  /** The twist's field. */
  Field field();

  void multiply(long[] f, long[] ly, long[] lx, long[] l1);

  /** The same for ly = 1, and for lx and l1 that went through {@link #adjust}. */
  void multiplyMonic(long[] f, long[] lx, long[] l1);

  /** Does once, in place, the part of {@link #multiplyMonic} that does not depend on the point. */
  default void adjust(long[] lx, long[] l1) {}
}
