package io.conic.pairing;

import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.curve.PointHash;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * G1 or G2 of a curve.
 *
 * @param <P> the group's points
 */
public final class PointGroup<P extends CurvePoint<P>> {
  final PairingCurve curve;
  final CurveGroup points;

  private final Optional<Supplier<PointHash>> hash;
  private final BiFunction<PointGroup<P>, Point, P> constructor;

  PointGroup(
      PairingCurve curve,
      CurveGroup points,
      Optional<Supplier<PointHash>> hash,
      BiFunction<PointGroup<P>, Point, P> constructor) {
    this.curve = curve;
    this.points = points;
    this.hash = hash;
    this.constructor = constructor;
  }

  /** {@return the neutral point} */
  public P identity() {
    return wrap(points.law().identity());
  }

  /** {@return the standard generator} */
  public P generator() {
    return wrap(points.generator());
  }

  /** {@return the number of bytes in a point's encoding} */
  public int encodedLength() {
    return points.encodedLength();
  }

  /**
   * {@return the point that {@link CurvePoint#encode} wrote} It may be the identity.
   *
   * @param bytes checked for length, range, curve equation and subgroup
   * @throws IllegalArgumentException naming what is wrong
   */
  public P decode(byte[] bytes) {
    return wrap(points.decode(bytes));
  }

  /**
   * {@return the message's point by RFC 9380's hash_to_curve}
   *
   * @param message of any length
   * @param tag a domain separation tag unique to the application
   * @throws IllegalArgumentException if the tag is empty
   * @throws UnsupportedOperationException in G2 of an Edwards curve
   */
  public P hash(byte[] message, byte[] tag) {
    if (hash.isEmpty()) {
      throw new UnsupportedOperationException("no hash to " + this + " is defined; hash to G1");
    }
    if (tag.length == 0) {
      throw new IllegalArgumentException("the domain tag is empty");
    }
    return wrap(hash.get().get().hash(message, tag));
  }

  P wrap(Point point) {
    return constructor.apply(this, point);
  }

  @Override
  public String toString() {
    return points.name();
  }
}
