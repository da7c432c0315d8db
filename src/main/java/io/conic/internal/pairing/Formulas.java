package io.conic.internal.pairing;

import io.conic.internal.curve.Point;

/** Sets up the Miller steps for pairing p of G1 with q of G2, neither of which is the identity. */
public interface Formulas {
  MillerSteps steps(Point p, Point q);
}
