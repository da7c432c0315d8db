package io.conic.pairing;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An element of GT, such as a pairing's value. */
public final class GtElement implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient GtGroup group;
  private final transient long[] value;

  GtElement(GtGroup group, long[] value) {
    this.group = group;
    this.value = value;
  }

  /** {@return the curve that this element belongs to} */
  public PairingCurve curve() {
    return group.curve;
  }

  /**
   * {@return the product}
   *
   * @param other an element of the same group
   */
  public GtElement multiply(GtElement other) {
    return new GtElement(
        group, group.elements.add(value, curve().admit(other.curve(), other.value)));
  }

  /** {@return the inverse} */
  public GtElement invert() {
    return new GtElement(group, group.elements.negate(value));
  }

  /**
   * {@return this element's power, computed in constant time}
   *
   * @param exponent of the same curve
   */
  public GtElement power(Scalar exponent) {
    return new GtElement(group, group.elements.multiply(value, exponent.on(curve())));
  }

  /**
   * {@return this element's power}
   *
   * @param exponent a public number of any size and sign; a secret belongs in a {@link Scalar}
   */
  public GtElement power(BigInteger exponent) {
    return power(curve().scalar(exponent));
  }

  /** {@return whether this is one} */
  public boolean isIdentity() {
    return group.elements.isIdentity(value);
  }

  /** {@return the element's one encoding} */
  public byte[] encode() {
    return group.elements.encode(value);
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
  public boolean equals(@Nullable Object other) {
    return other instanceof GtElement that
        && group.equals(that.group)
        && group.elements.areEqual(value, that.value);
  }

  @Override
  public int hashCode() {
    return KeyedHash.of(encode());
  }

  /** {@return the group's name alone, since an element may be secret} */
  @Override
  public String toString() {
    return "element of " + group;
  }

  /** {@return the value's encoding, which is checked in full when it is read} */
  @Serial
  private Object writeReplace() {
    return new SerializedValue(curve().name(), SerializedValue.GT, encode());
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
}
