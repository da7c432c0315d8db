package io.conic.internal.pairing;

import io.conic.internal.curve.Point;
import java.util.ArrayList;
import java.util.List;

/** Sets up the Miller steps for pairing p of G1 with q of G2, neither of which is the identity. */
public interface Formulas {
  Steps steps(Point p, Point q);

  /** The steps of all factors of a product, which some formulas merge on the scalar back end. */
  default List<MillerSteps> steps(List<Point> ps, List<Point> qs) {
    List<MillerSteps> each = new ArrayList<>();
    for (int i = 0; i < ps.size(); i++) {
      each.add(steps(ps.get(i), qs.get(i)));
    }
    return each;
  }
}
