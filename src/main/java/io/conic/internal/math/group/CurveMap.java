package io.conic.internal.math.group;

import java.util.List;

/** RFC 9380's map_to_curve, without branches, for elements that share their square roots' work. */
public interface CurveMap {
  List<Point> map(List<long[]> elements);
}
