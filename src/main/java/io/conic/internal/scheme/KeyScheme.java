package io.conic.internal.scheme;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A scheme whose private key is a scalar, and whose public key is that multiple of the generator in
 * each of some groups. Decoders throw {@link IllegalArgumentException} naming what is wrong.
 */
public abstract class KeyScheme {
  public final BilinearGroup groups;

  private final List<CurveGroup> keyGroups;

  protected KeyScheme(BilinearGroup groups, List<CurveGroup> keyGroups) {
    this.groups = groups;
    this.keyGroups = keyGroups;
  }

  public final PrimeField scalars() {
    return groups.curve().scalars();
  }

  public final long[] decodePrivate(byte[] bytes) {
    requireLength("private", scalars().encodedLength(), bytes);
    long[] secret;
    try {
      secret = scalars().decode(bytes);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the private key is out of range: it is not below the group order", e);
    }
    if (scalars().isZero(secret) != 0) {
      throw new IllegalArgumentException("the private key is out of range: it is zero");
    }
    return secret;
  }

  public final PublicValue derivePublic(long[] secret) {
    List<Point> points = new ArrayList<>();
    keyGroups.forEach(group -> points.add(group.multiply(group.generator(), secret)));
    return publicValue(points);
  }

  public final PublicValue decodePublic(byte[] input) {
    requireLength("public", publicLength(), input);
    return decodeEach(List.of(input), false).get(0).get();
  }

  /** Decodes keys of the right length, with checks that share their work. */
  public final List<Checked<PublicValue>> decodeEach(List<byte[]> inputs, boolean uncompressed) {
    List<Checked<List<Point>>> keys = Lists.map(inputs, input -> Checked.of(List.of()));
    int at = 0;
    for (CurveGroup group : keyGroups) {
      int start = at;
      int end = at + (uncompressed ? group.uncompressedLength() : group.encodedLength());
      List<byte[]> parts = Lists.map(inputs, input -> Arrays.copyOfRange(input, start, end));
      keys =
          Lists.zip(
              keys,
              uncompressed
                  ? group.members(Lists.map(parts, group::parseBothCoordinates))
                  : decodeCompressed(group, parts),
              (key, point) ->
                  key.then(
                      earlier -> Lists.join(earlier, List.of(notIdentity(group, point.get())))));
      at = end;
    }
    return Lists.map(keys, key -> key.then(this::consistent).then(this::publicValue));
  }

  /**
   * Decodes one group's part of each key, with every check that {@link #consistent} does not make.
   */
  protected List<Checked<Point>> decodeCompressed(CurveGroup group, List<byte[]> parts) {
    return group.decodeEach(parts);
  }

  /** Returns a key's points, if they belong together. */
  protected List<Point> consistent(List<Point> points) {
    return points;
  }

  private static Point notIdentity(CurveGroup group, Point point) {
    if (group.isIdentity(point)) {
      throw new IllegalArgumentException("the identity is not a public key");
    }
    return point;
  }

  public final PublicValue publicValue(List<Point> points) {
    List<Point> affine = new ArrayList<>();
    ByteBuffer encoding = ByteBuffer.allocate(publicLength());
    for (int i = 0; i < points.size(); i++) {
      affine.add(keyGroups.get(i).toAffine(points.get(i)));
      encoding.put(keyGroups.get(i).encode(affine.get(i)));
    }
    return new PublicValue(affine, encoding.array());
  }

  public final byte[] encodeUncompressed(PublicValue key) {
    ByteBuffer encoding = ByteBuffer.allocate(2 * publicLength());
    for (int i = 0; i < keyGroups.size(); i++) {
      encoding.put(keyGroups.get(i).encodeUncompressed(key.point(i)));
    }
    return encoding.array();
  }

  public final int publicLength() {
    int length = 0;
    for (CurveGroup group : keyGroups) {
      length += group.encodedLength();
    }
    return length;
  }

  private static void requireLength(String kind, int expected, byte[] bytes) {
    if (bytes.length != expected) {
      throw new IllegalArgumentException(
          "wrong length of "
              + kind
              + " key: expected "
              + expected
              + " bytes, found "
              + bytes.length);
    }
  }
}
