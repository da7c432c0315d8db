package io.conic.pairing;

import io.conic.internal.facade.PublicPoints;
import io.conic.internal.math.group.Point;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A point of G1 or G2.
 *
 * @param <P> the kind of point, which keeps the two groups apart
 */
public abstract sealed class CurvePoint<P extends CurvePoint<P>> implements Serializable
    permits G1Point, G2Point {
  @Serial private static final long serialVersionUID = 1;

  private final transient PointGroup<P> group;
  private final transient Point point;

  CurvePoint(PointGroup<P> group, Point point) {
    this.group = group;
    this.point = point;
  }

  /** {@return the curve that this point is on} */
  public final PairingCurve curve() {
    return group.curve;
  }

  /**
   * {@return the sum}
   *
   * @param other a point of the same group
   */
  public final P add(P other) {
    return group.wrap(group.points.add(point, other.on(curve())));
  }

  /**
   * {@return the difference}
   *
   * @param other a point of the same group
   */
  public final P subtract(P other) {
    return add(other.negate());
  }

  /** {@return the negative} */
  public final P negate() {
    return group.wrap(group.points.negate(point));
  }

  /**
   * {@return this point's multiple, computed in constant time}
   *
   * @param scalar of the same curve
   */
  public final P multiply(Scalar scalar) {
    return group.wrap(group.points.multiply(point, scalar.on(curve())));
  }

  /**
   * {@return this point's multiple}
   *
   * @param scalar a public number of any size and sign; a secret belongs in a {@link Scalar}
   */
  public final P multiply(BigInteger scalar) {
    return multiply(curve().scalar(scalar));
  }

  /**
   * {@return an equal point that is faster in repeated use} The first multiplication by a scalar
   * makes a table, and so does the first pairing in which it is the base point: the point of G2 on
   * BLS12-381 and BN254, and that of G1 on an Edwards curve. The tables live as long as the result
   * does, any thread may use them, and the time still tells nothing of a secret. Generators are
   * always prepared.
   */
  public final P prepared() {
    return group.wrap(group.points.toAffine(point).prepared());
  }

  /** {@return whether this is the neutral point} */
  public final boolean isIdentity() {
    return group.points.isIdentity(point);
  }

  /** {@return the point's one compressed encoding} */
  public final byte[] encode() {
    return group.points.encode(point);
  }

  /** {@return both coordinates} The form is Zcash's on BLS12-381, and EIP-197's on BN254. */
  public final byte[] encodeUncompressed() {
    return group.points.encodeUncompressed(point);
  }

  final PublicPoints.Member member() {
    return new PublicPoints.Member(group.points, point);
  }

  final Point on(PairingCurve expected) {
    return expected.admit(curve(), point);
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
  public final boolean equals(@Nullable Object other) {
    return other instanceof CurvePoint<?> that
        && group.equals(that.group)
        && group.points.areEqual(point, that.point);
  }

  @Override
  public final int hashCode() {
    return KeyedHash.of(encode());
  }

  /** {@return the group's name alone, since a point may be secret} */
  @Override
  public final String toString() {
    return "point of " + group;
  }

  /** {@return the value's encoding, which is checked in full when it is read} */
  @Serial
  final Object writeReplace() {
    return new SerializedValue(
        curve().name(),
        this instanceof G1Point ? SerializedValue.G1 : SerializedValue.G2,
        encode());
  }

  /**
   * Refuses a stream that names this class itself.
   *
   * @param in the stream
   * @throws InvalidObjectException always
   */
  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerializedValue.forged();
  }

  /**
   * Refuses a stream that names a subclass alone.
   *
   * @throws InvalidObjectException always
   */
  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw SerializedValue.forged();
  }
}
