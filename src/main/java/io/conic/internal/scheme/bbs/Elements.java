package io.conic.internal.scheme.bbs;

import io.conic.internal.math.group.Point;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A signature or a proof: points of G1, and then scalars. None may be the identity or zero. */
record Elements(List<Point> points, List<long[]> scalars) {
  /** Takes a whole number of elements, and returns nothing if any is bad. */
  static Optional<Elements> decode(BbsSuite suite, byte[] bytes, int pointCount) {
    int pointLength = suite.g1.encodedLength();
    int scalarLength = suite.f.encodedLength();
    List<Checked<long[]>> scalars = new ArrayList<>();
    for (int at = pointCount * pointLength; at < bytes.length; at += scalarLength) {
      byte[] raw = Arrays.copyOfRange(bytes, at, at + scalarLength);
      scalars.add(Checked.of(raw).then(suite.f::decode));
      Arrays.fill(raw, (byte) 0);
    }
    if (!scalars.stream()
        .allMatch(scalar -> scalar.isValid() && suite.f.isZero(scalar.get()) == 0)) {
      return Optional.empty();
    }
    List<Checked<Point>> points = suite.g1.decodeEach(Bytes.cut(bytes, 0, pointLength, pointCount));
    return points.stream().allMatch(point -> point.isValid() && !suite.g1.isIdentity(point.get()))
        ? Optional.of(
            new Elements(Lists.map(points, Checked::get), Lists.map(scalars, Checked::get)))
        : Optional.empty();
  }

  byte[] encode(BbsSuite suite) {
    return Bytes.join(
        Lists.join(Lists.map(points, suite.g1::encode), Lists.map(scalars, suite.f::encode)));
  }
}
