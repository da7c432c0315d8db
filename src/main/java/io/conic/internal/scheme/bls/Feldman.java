package io.conic.internal.scheme.bls;

import io.conic.internal.math.arithmetic.Differences;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Feldman's commitments to a polynomial: each coefficient's multiple of the keys' generator. */
public final class Feldman {
  /** Setting up differences costs the square of the degree, so a polynomial is cut into pieces. */
  private static final int PIECE = 128;

  /** Where indices lie further apart on average, walking to them costs more than it saves. */
  private static final int LONGEST_STRIDE = 16;

  private final BlsScheme scheme;
  private final Shamir shamir;
  private final List<Point> points;

  private Feldman(BlsScheme scheme, List<Point> points) {
    if (scheme.keys.isIdentity(points.get(0))) {
      throw new IllegalArgumentException(
          "the first commitment is the identity, which is not a public key");
    }
    if (scheme.keys.isIdentity(points.get(points.size() - 1))) {
      throw new IllegalArgumentException(
          "the last commitment is the identity, so fewer shares would do");
    }
    this.scheme = scheme;
    this.points = scheme.keys.toAffine(points);
    shamir = new Shamir(scheme.scalars());
  }

  public static Feldman commitTo(BlsScheme scheme, List<long[]> coefficients) {
    return new Feldman(
        scheme, Lists.map(coefficients, c -> scheme.keys.multiply(scheme.keys.generator(), c)));
  }

  /**
   * Returns the commitments of the polynomial through as many shares' keys as it has coefficients.
   */
  public static Feldman through(BlsScheme scheme, List<Long> indices, List<PublicValue> keys) {
    List<Point> points = Lists.map(keys, key -> key.point(0));
    return new Feldman(
        scheme,
        new Shamir(scheme.scalars()).basis(indices, row -> PublicSum.of(scheme.keys, points, row)));
  }

  /** Throws {@link IllegalArgumentException} naming what is wrong. */
  public static Feldman decode(BlsScheme scheme, byte[] bytes) {
    int length = scheme.publicLength();
    if (bytes.length == 0 || bytes.length % length != 0) {
      throw new IllegalArgumentException(
          "wrong length of commitments: expected a multiple of "
              + length
              + " bytes, found "
              + bytes.length);
    }
    List<Checked<Point>> points =
        Lists.flatten(
            Workers.NONE.mapBlocks(
                Bytes.cut(bytes, 0, length, bytes.length / length), scheme.keys::decodeEach));
    SortedMap<Integer, String> flaws = Checked.flaws(points);
    if (!flaws.isEmpty()) {
      throw new IllegalArgumentException(Checked.describe("commitment", flaws));
    }
    return new Feldman(scheme, Lists.map(points, Checked::get));
  }

  /**
   * Returns the key at zero of the polynomial through the shares' keys, unless it is the identity.
   */
  public static Optional<PublicValue> interpolateKeys(
      BlsScheme scheme, List<Long> indices, List<PublicValue> keys) {
    return scheme.asKey(
        PublicSum.of(
            scheme.keys,
            Lists.map(keys, key -> key.point(0)),
            new Shamir(scheme.scalars()).atZero(indices)));
  }

  public int threshold() {
    return points.size();
  }

  public byte[] encode() {
    ByteBuffer bytes = ByteBuffer.allocate(points.size() * scheme.publicLength());
    points.forEach(point -> bytes.put(scheme.keys.encode(point)));
    return bytes.array();
  }

  public PublicValue groupKey() {
    return scheme.publicValue(points.subList(0, 1));
  }

  /** Empty if the share at that index is zero. */
  public Optional<PublicValue> keyAt(long index) {
    return scheme.asKey(weightedKeys(List.of(index), List.of(BigInteger.ONE)));
  }

  /** Returns the keys at indices in rising order. Close ones cost far less than each alone. */
  List<Point> keysAt(List<Long> indices) {
    if (indices.get(indices.size() - 1) / LONGEST_STRIDE > indices.size()) {
      return Lists.map(indices, index -> weightedKeys(List.of(index), List.of(BigInteger.ONE)));
    }
    Layout<Point, ?> layout = scheme.keys.layout(points.size());
    List<Differences<Point, ?>> pieces =
        Lists.map(Lists.chunks(points, PIECE), piece -> new Differences<>(layout, piece));
    BigInteger n = scheme.scalars().modulus();
    List<Point> keys = new ArrayList<>();
    for (int i = 0; i < indices.size(); i++) {
      long stride = indices.get(i) - (i == 0 ? 0 : indices.get(i - 1));
      pieces.forEach(piece -> piece.advance(stride));
      BigInteger shift = BigInteger.valueOf(indices.get(i)).pow(PIECE).mod(n);
      List<BigInteger> shifts =
          Stream.iterate(BigInteger.ONE, x -> x.multiply(shift).mod(n))
              .limit(pieces.size())
              .collect(Collectors.toList());
      keys.add(PublicSum.of(scheme.keys, Lists.map(pieces, Differences::value), shifts));
    }
    return keys;
  }

  /** Returns the sum of the shares' keys, each times its weight, without deriving any of them. */
  Point weightedKeys(List<Long> indices, List<BigInteger> weights) {
    return PublicSum.of(scheme.keys, points, shamir.powerSums(indices, weights, points.size()));
  }
}
