package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/**
 * The test of G2 that an ate loop over the endomorphism's eigenvalue makes by the way: a point's
 * multiple must be its image. Outside G2 a step can meet a case that its formula does not cover.
 * That leaves z = 0, which stays to the end and is refused.
 *
 * @param image gives a point's image as the steps take points, with z = 1
 * @param jacobian whether the steps end in (x z^2, y z^3, z) rather than (x z, y z, z)
 */
public record LoopMembership(Field field, UnaryOperator<Point> image, boolean jacobian)
    implements BiPredicate<Point, List<long[]>> {
  @Override
  public boolean test(Point q, List<long[]> multiple) {
    Point expected = image.apply(q);
    long[] z = multiple.get(2);
    long[] underX = jacobian ? field.squared(z) : z;
    long[] underY = jacobian ? field.product(underX, z) : z;
    return (~field.isZero(z)
            & field.areEqual(multiple.get(0), field.product(expected.x, underX))
            & field.areEqual(multiple.get(1), field.product(expected.y, underY)))
        != 0;
  }
}
