package io.conic.pairing;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.field.PrimeField;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An integer modulo a curve's group order. It may be secret: its arithmetic is constant-time.
 * <b>Serialising it writes the secret in the clear.</b>
 */
public final class Scalar implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient PairingCurve curve;
  private final transient PrimeField field;
  private final transient long[] value;

  Scalar(PairingCurve curve, long[] value) {
    this.curve = curve;
    this.field = curve.scalars;
    this.value = value;
  }

  /**
   * {@return the sum}
   *
   * @param other a scalar of the same curve
   */
  public Scalar add(Scalar other) {
    return new Scalar(curve, field.sum(value, other.on(curve)));
  }

  /**
   * {@return the difference}
   *
   * @param other a scalar of the same curve
   */
  public Scalar subtract(Scalar other) {
    return new Scalar(curve, field.difference(value, other.on(curve)));
  }

  /**
   * {@return the product}
   *
   * @param other a scalar of the same curve
   */
  public Scalar multiply(Scalar other) {
    return new Scalar(curve, field.product(value, other.on(curve)));
  }

  /**
   * {@return the quotient modulo the group order}
   *
   * @param other a scalar of the same curve
   * @throws ArithmeticException if it is zero
   */
  public Scalar divide(Scalar other) {
    return multiply(other.invert());
  }

  /**
   * {@return this scalar's power} The time depends on the exponent, but not on this scalar.
   *
   * @param exponent a public number of any size and sign; any scalar to the power zero is one
   * @throws ArithmeticException if this is zero and the exponent is negative
   */
  public Scalar power(BigInteger exponent) {
    Scalar base = exponent.signum() < 0 ? invert() : this;
    return new Scalar(curve, field.power(base.value, Digits.unsigned(exponent.abs())));
  }

  /** {@return whether this is zero} */
  public boolean isZero() {
    return field.isZero(value) != 0;
  }

  /**
   * {@return the number, from zero to one less than the group order} <b>A {@code BigInteger} is not
   * constant-time, and its {@code toString} shows it</b>, so use this for public scalars only.
   */
  public BigInteger toBigInteger() {
    return field.number(value);
  }

  /** {@return the negative} */
  public Scalar negate() {
    return new Scalar(curve, field.negated(value));
  }

  /**
   * {@return the multiplicative inverse}
   *
   * @throws ArithmeticException if this is zero
   */
  public Scalar invert() {
    if (isZero()) {
      throw new ArithmeticException("zero has no inverse");
    }
    return new Scalar(curve, field.inverse(value));
  }

  /** {@return the number in big-endian bytes, as wide as the group order} */
  public byte[] encode() {
    return field.encode(value);
  }

  long[] on(PairingCurve expected) {
    return expected.admit(curve, value);
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
  public boolean equals(@Nullable Object other) {
    return other instanceof Scalar that
        && curve.equals(that.curve)
        && field.areEqual(value, that.value) != 0;
  }

  /**
   * {@return a keyed hash, which tells nothing of a secret and differs from one JVM to the next}
   */
  @Override
  public int hashCode() {
    return KeyedHash.of(encode());
  }

  @Override
  public String toString() {
    return "scalar of " + curve;
  }

  /** {@return the value's encoding, which is checked in full when it is read} */
  @Serial
  private Object writeReplace() {
    return new SerializedValue(curve.name(), SerializedValue.SCALAR, encode());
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
