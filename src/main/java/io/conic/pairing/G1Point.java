package io.conic.pairing;

import io.conic.internal.math.group.Point;
import java.io.Serial;

/** A point of G1, a pairing's first argument. */
public final class G1Point extends CurvePoint<G1Point> {
  @Serial private static final long serialVersionUID = 1;

  G1Point(PointGroup<G1Point> group, Point point) {
    super(group, point);
  }
}
