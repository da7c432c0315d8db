package io.conic.pairing;

import io.conic.internal.math.group.Point;
import java.io.Serial;

/** A point of G2, a pairing's second argument. */
public final class G2Point extends CurvePoint<G2Point> {
  @Serial private static final long serialVersionUID = 1;

  G2Point(PointGroup<G2Point> group, Point point) {
    super(group, point);
  }
}
