package io.conic.internal.scheme;

import io.conic.internal.math.group.Point;
import java.util.List;

/** A public key that has passed every check: its affine points and their encoding. */
public final class PublicValue implements Comparable<PublicValue> {
  private final List<Point> points;
  private final byte[] encoding;

  PublicValue(List<Point> points, byte[] encoding) {
    this.points = points;
    this.encoding = encoding;
  }

  public Point point(int index) {
    return points.get(index);
  }

  public byte[] encoding() {
    return encoding.clone();
  }

  /** Unsigned lexicographic order of the encodings. */
  @Override
  public int compareTo(PublicValue other) {
    return org.bouncycastle.util.Arrays.compareUnsigned(encoding, other.encoding);
  }
}
