package io.conic.internal.curves.sextic;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

/** An expression's operations on a whole list of points, whose multiplications run as one batch. */
final class AffineLists implements GroupExpression.Operations<List<Point>> {
  private final Field field;
  private final Layout<Point, ?> layout;
  private final GroupExpression.Operations<Point> each;

  AffineLists(WeierstrassGroup group, Layout<Point, ?> layout) {
    field = group.field();
    this.layout = layout;
    each = GroupExpression.under(group.law());
  }

  @Override
  public List<Point> plus(List<Point> a, List<Point> b) {
    return Lists.zip(a, b, each::plus);
  }

  @Override
  public List<Point> negative(List<Point> a) {
    return Lists.map(a, each::negative);
  }

  @Override
  public List<Point> image(List<Point> a) {
    return Lists.map(a, each::image);
  }

  /** Takes digits of 0, 1 and -1. The identity stays out of the batch, which it would spoil. */
  @Override
  public List<Point> times(List<Point> points, Digits multiplier) {
    Predicate<Point> isIdentity = point -> field.isZero(point.z) != 0;
    List<Point> finite = Lists.filter(points, isIdentity.negate());
    Iterator<Point> multiples = timesFinite(finite, multiplier).iterator();
    return Lists.map(points, point -> isIdentity.test(point) ? point : multiples.next());
  }

  /** Only a point outside the group can spoil the batch. Each is then multiplied alone. */
  private List<Point> timesFinite(List<Point> points, Digits multiplier) {
    if (points.size() >= AffineBatch.SMALLEST) {
      AffineBatch batch = new AffineBatch(field, points);
      for (int i = multiplier.length() - 2; i >= 0 && !batch.isSpoiled(); i--) {
        batch.twice();
        if (multiplier.at(i) != 0) {
          batch.addStart(multiplier.at(i));
        }
      }
      if (!batch.isSpoiled()) {
        return batch.points();
      }
    }
    return layout.multiplyEach(points, multiplier);
  }
}
