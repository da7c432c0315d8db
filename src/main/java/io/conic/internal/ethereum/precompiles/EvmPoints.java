package io.conic.internal.ethereum.precompiles;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import java.util.function.Supplier;

/**
 * One group's points as a precompile has them: x and then y, without flags, and all zero for the
 * identity.
 *
 * @param width the bytes of a number, with its padding
 */
record EvmPoints(CurveGroup group, int width, Order order) {
  /** Of the parts of an element c0 + c1 u of F_p^2. */
  enum Order {
    REAL_FIRST,
    IMAGINARY_FIRST
  }

  int elementLength() {
    return width * group.field().degree();
  }

  int length() {
    return 2 * elementLength();
  }

  /** Returns a point of the curve, which may lie outside the group. */
  Point read(byte[] input, int offset, Supplier<String> name) {
    Field field = group.field();
    long[] x = element(input, offset, name);
    long[] y = element(input, offset + elementLength(), name);
    if ((field.isZero(x) & field.isZero(y)) != 0) {
      return group.law().identity();
    }
    if (!group.isOnTheCurve(x, y)) {
      throw new Refusal(name, CurveGroup.OFF_THE_CURVE);
    }
    return group.affine(x, y);
  }

  long[] element(byte[] input, int offset, Supplier<String> name) {
    Field field = group.field();
    long[][] coefficients = new long[field.degree()][];
    for (int i = 0; i < coefficients.length; i++) {
      int start = offset + place(i);
      for (int at = start - padding(); at < start; at++) {
        if (input[at] != 0) {
          throw new Refusal(
              name, "a value is out of range: its top " + padding() + " bytes are not zero");
        }
      }
      coefficients[i] =
          field
              .prime()
              .readIfInRange(input, start)
              .orElseThrow(() -> new Refusal(name, PrimeField.OUT_OF_RANGE));
    }
    return field.embed(coefficients);
  }

  byte[] write(Point point) {
    byte[] output = new byte[length()];
    Point affine = group.toAffine(point);
    for (int i = 0; affine.affine && i < group.field().degree(); i++) {
      group.field().prime().write(affine.x, i, output, place(i));
      group.field().prime().write(affine.y, i, output, elementLength() + place(i));
    }
    return output;
  }

  private int padding() {
    return width - group.field().prime().encodedLength();
  }

  /** Where a coefficient's number begins within an element. */
  private int place(int coefficient) {
    return (order == Order.REAL_FIRST ? coefficient : group.field().degree() - 1 - coefficient)
            * width
        + padding();
  }
}
