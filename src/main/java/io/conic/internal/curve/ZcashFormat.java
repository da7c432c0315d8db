package io.conic.internal.curve;

import io.conic.internal.field.Field;
import io.conic.internal.field.SquareRoot;
import java.util.Arrays;

/** Zcash's compressed points of y^2 = x^3 + b: x, highest coefficient first, under three flags. */
final class ZcashFormat {
  private static final int COMPRESSED = 0x80;
  private static final int INFINITY = 0x40;
  private static final int LARGER_Y = 0x20;

  private final Field field;
  private final long[] b;
  private final SquareRoot roots;

  ZcashFormat(Field field, long[] b, SquareRoot roots) {
    this.field = field;
    this.b = b;
    this.roots = roots;
  }

  /** Encodes an affine point, or the point at infinity, which is the only other kind allowed. */
  byte[] encode(Point point) {
    if (!point.affine) {
      return infinity();
    }
    byte[] bytes = reverseCoefficients(field.encode(point.x));
    bytes[0] |= (byte) (COMPRESSED | (isLarger(point.y) & LARGER_Y));
    return bytes;
  }

  /** Overwrites the flags in {@code bytes}. */
  Point decode(byte[] bytes) {
    int flags = bytes[0];
    if ((flags & COMPRESSED) == 0) {
      throw new IllegalArgumentException("the compression flag is not set");
    }
    if ((flags & INFINITY) != 0) {
      if (!Arrays.equals(bytes, infinity())) {
        throw new IllegalArgumentException("the infinity flag is set together with other bits");
      }
      return ProjectiveLaw.identity(field);
    }
    bytes[0] &= LARGER_Y - 1;
    long[] x = field.decode(reverseCoefficients(bytes));
    long[] y = field.zero();
    if (roots.root(y, field.sum(field.product(field.squared(x), x), b)) == 0) {
      throw new IllegalArgumentException("the point is not on the curve");
    }
    field.negateIf(isLarger(y) ^ ((flags & LARGER_Y) == 0 ? 0 : -1), y);
    return new Point(x, y, field.one(), true);
  }

  private byte[] infinity() {
    byte[] bytes = new byte[field.encodedLength()];
    bytes[0] = (byte) (COMPRESSED | INFINITY);
    return bytes;
  }

  /** Whether y is the larger of y and -y, by its highest coefficient that is not zero. */
  private long isLarger(long[] y) {
    long larger = 0;
    for (int i = 0; i < field.degree(); i++) {
      long[] c = field.coefficient(y, i);
      larger = field.prime().isInUpperHalf(c) | (field.prime().isZero(c) & larger);
    }
    return larger;
  }

  private byte[] reverseCoefficients(byte[] bytes) {
    int width = bytes.length / field.degree();
    byte[] reversed = new byte[bytes.length];
    for (int at = 0; at < bytes.length; at += width) {
      System.arraycopy(bytes, at, reversed, bytes.length - width - at, width);
    }
    return reversed;
  }
}
