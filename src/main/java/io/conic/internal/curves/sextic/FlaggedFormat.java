package io.conic.internal.curves.sextic;

import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Points of y^2 = x^3 + b as Zcash and gnark write them: x, highest coefficient first, with flags
 * in its spare bits, and in the uncompressed form y after it.
 */
public final class FlaggedFormat {
  /**
   * The first byte's spare bits, and their values.
   *
   * @param smallerY marks a compressed point with the smaller of its two y
   * @param infinity marks the compressed identity
   */
  public record Flags(
      int mask, int smallerY, int largerY, int infinity, int uncompressedInfinity) {}

  private final WeierstrassGroup group;
  private final Field field;
  private final Flags flags;

  /** A point's x, and the mask of "y is the larger root". At infinity, x is zero. */
  private record Abscissa(long[] x, long larger, boolean atInfinity) {}

  FlaggedFormat(WeierstrassGroup group, Flags flags) {
    this.group = group;
    this.flags = flags;
    field = group.field();
  }

  /** Encodes an affine point, or the point at infinity, which is the only other kind allowed. */
  byte[] encode(Point point) {
    if (!point.affine) {
      return flagAlone(flags.infinity, 1);
    }
    byte[] bytes = write(point.x);
    bytes[0] |= (byte) (flags.smallerY ^ (isLarger(point.y) & (flags.smallerY ^ flags.largerY)));
    return bytes;
  }

  byte[] encodeUncompressed(Point point) {
    return point.affine
        ? ByteBuffer.allocate(group.uncompressedLength())
            .put(write(point.x))
            .put(write(point.y))
            .array()
        : flagAlone(flags.uncompressedInfinity, 2);
  }

  /** Overwrites the flags in the encodings. */
  List<Checked<Point>> decode(List<byte[]> encodings) {
    return Checked.together(
        Lists.map(encodings, bytes -> Checked.of(bytes).then(this::abscissa)),
        xs ->
            Lists.zip(
                xs, group.roots.roots(Lists.map(xs, read -> group.ySquared(read.x))), this::point));
  }

  Point decodeUncompressed(byte[] bytes) {
    if (Arrays.equals(bytes, flagAlone(flags.uncompressedInfinity, 2))) {
      return group.law().identity();
    }
    if ((bytes[0] & flags.mask) != 0) {
      throw new IllegalArgumentException(
          "a flag is set that an uncompressed point does not have, or x is out of range");
    }
    long[] x = read(Arrays.copyOf(bytes, bytes.length / 2));
    long[] y = read(Arrays.copyOfRange(bytes, bytes.length / 2, bytes.length));
    return group.onTheCurve(x, y);
  }

  private Abscissa abscissa(byte[] bytes) {
    int found = bytes[0] & flags.mask;
    // A signature's sign may be a secret, so it steers no branch.
    boolean isFinite =
        (Masks.isZero(found ^ flags.smallerY) | Masks.isZero(found ^ flags.largerY)) != 0;
    boolean atInfinity = !isFinite && (found & flags.infinity) == flags.infinity;
    if (atInfinity && !Arrays.equals(bytes, flagAlone(flags.infinity, 1))) {
      throw new IllegalArgumentException("the infinity flag is set together with other bits");
    }
    if (!atInfinity && !isFinite) {
      throw new IllegalArgumentException("the compression flag is not set");
    }
    bytes[0] &= (byte) ~flags.mask;
    return new Abscissa(read(bytes), Masks.isZero(found ^ flags.largerY), atInfinity);
  }

  private Checked<Point> point(Abscissa read, SquareRoot.Root root) {
    if (read.atInfinity) {
      return Checked.of(group.law().identity());
    }
    if (root.isSquare() == 0) {
      return Checked.refused(CurveGroup.OFF_THE_CURVE);
    }
    long[] y = root.value();
    field.negateIf(isLarger(y) ^ read.larger, y);
    return Checked.of(group.affine(read.x, y));
  }

  private byte[] flagAlone(int flag, int coordinates) {
    byte[] bytes = new byte[coordinates * field.encodedLength()];
    bytes[0] = (byte) flag;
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

  private byte[] write(long[] coordinate) {
    return reverseCoefficients(field.encode(coordinate));
  }

  private long[] read(byte[] bytes) {
    return field.decode(reverseCoefficients(bytes));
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
