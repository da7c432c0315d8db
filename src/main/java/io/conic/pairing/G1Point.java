package io.conic.pairing;

import io.conic.internal.curve.Point;

/** A point of G1, a pairing's first argument. */
public final class G1Point extends CurvePoint<G1Point> {
  G1Point(PointGroup<G1Point> group, Point point) {
    super(group, point);
  }
}
