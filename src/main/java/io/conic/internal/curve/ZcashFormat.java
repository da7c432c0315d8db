package io.conic.internal.curve;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.arithmetic.Masks;
import io.conic.internal.field.Field;
import io.conic.internal.field.SquareRoot;
import java.util.Arrays;
import java.util.List;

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

  /** A point's x, and the mask of "y is the larger root". At infinity, x is zero. */
  private record Abscissa(long[] x, long larger, boolean atInfinity) {}

  /** Overwrites the flags in the encodings. */
  List<Checked<Point>> decode(List<byte[]> encodings) {
    return Checked.together(
        Lists.map(encodings, bytes -> Checked.of(bytes).then(this::read)),
        xs -> Lists.zip(xs, roots.roots(Lists.map(xs, this::ySquared)), this::point));
  }

  private Abscissa read(byte[] bytes) {
    int flags = bytes[0];
    if ((flags & COMPRESSED) == 0) {
      throw new IllegalArgumentException("the compression flag is not set");
    }
    if ((flags & INFINITY) != 0 && !Arrays.equals(bytes, infinity())) {
      throw new IllegalArgumentException("the infinity flag is set together with other bits");
    }
    bytes[0] &= LARGER_Y - 1;
    return new Abscissa(
        field.decode(reverseCoefficients(bytes)),
        ~Masks.isZero(flags & LARGER_Y),
        (flags & INFINITY) != 0);
  }

  private long[] ySquared(Abscissa read) {
    return field.sum(field.product(field.squared(read.x), read.x), b);
  }

  private Checked<Point> point(Abscissa read, SquareRoot.Root root) {
    if (read.atInfinity) {
      return Checked.of(ProjectiveLaw.identity(field));
    }
    if (root.isSquare() == 0) {
      return Checked.refused(CurveGroup.OFF_THE_CURVE);
    }
    long[] y = root.value();
    field.negateIf(isLarger(y) ^ read.larger, y);
    return Checked.of(new Point(read.x, y, field.one(), true));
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
