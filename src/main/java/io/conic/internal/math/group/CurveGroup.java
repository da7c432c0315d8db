package io.conic.internal.math.group;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.accelerator.CompiledLayout;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.ListMultiplier;
import io.conic.internal.math.arithmetic.SecretMultiplier;
import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The points of order n on a curve or its twist. */
public abstract class CurveGroup extends Group<Point> {
  public static final String OFF_THE_CURVE = "the point is not on the curve";

  protected final Fields fields;
  protected final Field field;
  private final Choice<Layout<Point, ?>> layouts;
  private final Choice<Summands.Holder> holders;

  protected CurveGroup(String name, Fields fields, Field field, Accelerator accelerator) {
    super(name, fields.scalars());
    this.fields = fields;
    this.field = field;
    layouts = CompiledLayout.choice(accelerator, fields, this::law, Point::coordinates);
    holders =
        accelerator.<Summands.Holder>choice(
            plainHolder(),
            machine -> new CompiledSummands(machine, this),
            new CompiledSummands.Trial(this));
  }

  /** The field of the coordinates. */
  public final Field field() {
    return field;
  }

  /** It is prepared. */
  public abstract Point generator();

  /** Returns the point with these coordinates, which need not be on the curve. */
  public abstract Point affine(long[] x, long[] y);

  public abstract boolean isOnTheCurve(long[] x, long[] y);

  /**
   * Returns a point that may lie outside the group.
   *
   * @throws IllegalArgumentException if it is not on the curve
   */
  public final Point onTheCurve(long[] x, long[] y) {
    if (!isOnTheCurve(x, y)) {
      throw new IllegalArgumentException(OFF_THE_CURVE);
    }
    return affine(x, y);
  }

  /** Writes both coordinates. */
  public abstract byte[] encodeUncompressed(Point a);

  /** Decodes a copy of the right length, to a point of the curve. */
  protected abstract Point parseUncompressed(byte[] bytes);

  /** The law, in any copy of the curve's fields. */
  protected abstract GroupLaw<Point> law(Fields copy);

  @Override
  public final GroupLaw<Point> law() {
    return law(fields);
  }

  @Override
  public final Layout<Point, ?> layout(int items) {
    return layouts.forItems(items);
  }

  public final int uncompressedLength() {
    return 2 * encodedLength();
  }

  /** As {@link #parseEach}, for what {@link #encodeUncompressed} wrote. */
  public final Checked<Point> parseBothCoordinates(byte[] bytes) {
    return named(List.of(copy(bytes, uncompressedLength()).then(this::parseUncompressed))).get(0);
  }

  /** Whether bytes of the right form were refused by the curve's equation. */
  public static boolean isOffTheCurve(Checked<Point> parsed) {
    return parsed.flaw().endsWith(OFF_THE_CURVE);
  }

  /** Returns the same point with z = 1, unless it is at infinity. */
  public final Point toAffine(Point a) {
    return a.affine ? a : toAffine(List.of(a)).get(0);
  }

  /** The same for many points, with one inversion. */
  public final List<Point> toAffine(List<Point> points) {
    Predicate<Point> moves = point -> !point.affine && field.isZero(point.z) == 0;
    List<long[]> zs = new ArrayList<>();
    points.forEach(
        point -> {
          if (moves.test(point)) {
            zs.add(point.z);
          }
        });
    if (zs.isEmpty()) {
      return points;
    }
    Iterator<long[]> inverses = BatchInverter.inverses(field, zs).iterator();
    return Lists.map(points, point -> moves.test(point) ? divided(point, inverses.next()) : point);
  }

  /** Returns the expression's result for each point. */
  public List<Point> apply(List<Point> points, GroupExpression expression) {
    return layout(points.size()).apply(points, expression);
  }

  /** Adds public points. */
  public Point sum(List<Point> points) {
    return new ListMultiplier<>(layout(points.size())).sum(points);
  }

  /** Adds public points of the curve. The sum is affine, or the identity. */
  public Point affineSum(List<Point> points) {
    return toAffine(sum(points));
  }

  /**
   * The scalar back end's way of holding points for long sums. It is asked for during construction.
   */
  protected Summands.Holder plainHolder() {
    return Summands.under(this::law);
  }

  /** The back end's way, for a sum of so many terms. */
  final Summands.Holder holder(int terms) {
    return holders.forItems(terms);
  }

  private Point divided(Point a, long[] inverseZ) {
    return affine(field.product(a.x, inverseZ), field.product(a.y, inverseZ));
  }

  /** Applies the group's endomorphism. */
  public final Point image(Point a) {
    return GroupExpression.under(law()).image(a).withAffine(a.affine);
  }

  @Override
  public final Point negate(Point a) {
    return super.negate(a).withAffine(a.affine);
  }

  @Override
  final <W> void addMultiples(
      SecretMultiplier<W> sum,
      Layout<Point, W> layout,
      List<Point> bases,
      List<long[]> multipliers) {
    List<Integer> others = new ArrayList<>();
    for (int i = 0; i < bases.size(); i++) {
      Point base = bases.get(i);
      if (base.isPrepared()) {
        sum.add(
            base.table(
                layout,
                () ->
                    SecretMultiplier.FixedBase.of(
                        layout.law(), layout.load(rescaled(base)), recoding.get())),
            multipliers.get(i));
      } else {
        others.add(i);
      }
    }
    sum.addAll(
        others, i -> layout.load(rescaled(bases.get(i))), Lists.map(others, multipliers::get));
  }

  /**
   * Returns the same point with a z that is not one, since a secret decides how often it is added.
   */
  private Point rescaled(Point a) {
    long[] factor = field.coefficient(generator().y, 0);
    UnaryOperator<long[]> scaled = c -> c.length == 0 ? c : field.scaled(c, factor);
    return new Point(
        scaled.apply(a.x), scaled.apply(a.y), scaled.apply(a.z), scaled.apply(a.t), false);
  }
}
