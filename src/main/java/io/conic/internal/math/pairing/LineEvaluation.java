package io.conic.internal.math.pairing;

/**
 * Evaluates lines at a fixed point (x, y), up to factors that the final exponentiation removes. The
 * conics of an Edwards curve are lines too, in the coordinates (y0, eta alpha).
 */
public interface LineEvaluation {
  /** Multiplies f by cy y + cx x + c1. The coefficients may be overwritten. */
  void multiply(long[] f, long[] cy, long[] cx, long[] c1);

  /** Returns the evaluation at (x + offset, y). */
  LineEvaluation translated(long[] offset);

  /** Returns the evaluation at (factor x, factor y). */
  LineEvaluation scaled(long[] factor);
}
