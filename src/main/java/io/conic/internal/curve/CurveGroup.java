package io.conic.internal.curve;

import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.SecretMultiplier;
import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;

/** The points of order n on a curve or its twist. */
public abstract class CurveGroup extends Group<Point> {
  final Field field;

  private final Lazy<SecretMultiplier<Point>> generatorMultiples;

  CurveGroup(String name, PrimeField scalars, Field field) {
    super(name, scalars);
    this.field = field;
    generatorMultiples =
        new Lazy<>(
            () -> SecretMultiplier.fixedBase(law(), generator(), scalars.modulus().bitLength()));
  }

  /** The field of the coordinates. */
  public final Field field() {
    return field;
  }

  public abstract Point generator();

  /** Returns the same point with z = 1, unless it is at infinity. */
  public abstract Point toAffine(Point a);

  @Override
  public final Point negate(Point a) {
    Point r = super.negate(a);
    return new Point(r.x, r.y, r.z, r.t, a.affine);
  }

  /** The generator is known by reference, since comparing values would branch on a secret base. */
  @Override
  public final Point multiply(Point base, long[] scalar) {
    return base == generator()
        ? run(generatorMultiples.get(), scalar)
        : super.multiply(base, scalar);
  }
}
