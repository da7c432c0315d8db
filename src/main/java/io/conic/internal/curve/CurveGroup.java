package io.conic.internal.curve;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Layout;
import io.conic.internal.arithmetic.SecretMultiplier;
import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import io.conic.internal.lanes.LaneLayout;
import io.conic.internal.lanes.Lanes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The points of order n on a curve or its twist. */
public abstract class CurveGroup extends Group<Point> {
  static final String OFF_THE_CURVE = "the point is not on the curve";

  final Field field;
  private final IntFunction<Layout<Point, ?>> layouts;
  private final Map<Layout<Point, ?>, Function<byte[], Point>> generatorMultiples =
      new ConcurrentHashMap<>();

  CurveGroup(String name, PrimeField scalars, Field field, Lanes lanes) {
    super(name, scalars);
    this.field = field;
    layouts =
        lanes.choice(
            Layout.plain(this::law),
            packing ->
                new LaneLayout<>(
                    packing,
                    () -> law().identity(),
                    trace -> law(trace.field(field)),
                    Point::coordinates));
  }

  /** The field of the coordinates. */
  public final Field field() {
    return field;
  }

  public abstract Point generator();

  /** Returns the same point with z = 1, unless it is at infinity. */
  public abstract Point toAffine(Point a);

  /** The law over the field of the coordinates, or over one that records it. */
  abstract GroupLaw<Point> law(Field f);

  @Override
  public final GroupLaw<Point> law() {
    return law(field);
  }

  @Override
  public final Layout<Point, ?> layout(int items) {
    return layouts.apply(items);
  }

  /** Returns the same public multiple of each point. */
  public final List<Point> multiplyEach(List<Point> points, Digits multiplier) {
    return layout(points.size()).multiplyEach(points, multiplier);
  }

  @Override
  public final Point negate(Point a) {
    Point r = super.negate(a);
    return new Point(r.x, r.y, r.z, r.t, a.affine);
  }

  /** The generator is known by reference, since comparing values would branch on a secret base. */
  @Override
  final Function<byte[], Point> multiplier(Point base) {
    return base == generator()
        ? generatorMultiples.computeIfAbsent(layout(1), this::generatorMultiplier)
        : super.multiplier(base);
  }

  private <W> Function<byte[], Point> generatorMultiplier(Layout<Point, W> layout) {
    W loaded = layout.load(List.of(generator()));
    return SecretMultiplier.fixedBase(layout.law(), loaded, scalars.modulus().bitLength())
        .in(layout);
  }
}
