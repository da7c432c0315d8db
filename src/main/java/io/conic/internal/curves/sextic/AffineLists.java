package io.conic.internal.curves.sextic;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.List;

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

  /** Takes digits of 0, 1 and -1. If a rare point spoils the batch, each is multiplied alone. */
  @Override
  public List<Point> times(List<Point> points, Digits multiplier) {
    AffineBatch batch = new AffineBatch(field, points);
    for (int i = multiplier.length() - 2; i >= 0; i--) {
      batch.twice();
      if (multiplier.at(i) != 0) {
        batch.addStart(multiplier.at(i));
      }
    }
    return batch.points().orElseGet(() -> layout.multiplyEach(points, multiplier));
  }
}
