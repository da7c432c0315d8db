package io.conic.internal.scheme.bbs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.FieldHash;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import java.util.Arrays;
import java.util.List;

/** One of the two ciphersuites: its hashes, its generators and its key generation. */
public final class BbsSuite {
  public static final int MOST_MESSAGES = 4096;

  private static final int SHORTEST_SEED = 32;
  private static final int LONGEST_INFO = 65_535;
  private static final int LONGEST_TAG = 255;

  final CurveGroup g1;
  final PrimeField f;
  private final BilinearGroup groups;
  private final String id;
  private final String apiId;
  private final FieldHash toScalar;
  private final Point p1;
  private final Generators generators;

  /**
   * What one key, header and number of messages fix.
   *
   * @param points P1, Q1, and then one for each message
   */
  record Context(Point publicKey, List<Point> points, long[] domain) {
    Point generatorOf(int message) {
      return points.get(message + 2);
    }
  }

  /** Takes SHA-256 or SHAKE-256. */
  public BbsSuite(BilinearGroup groups, String function) {
    this.groups = groups;
    g1 = groups.curve().g1();
    f = groups.curve().scalars();
    id =
        "BBS_BLS12381G1_"
            + (function.equals(MessageExpander.SHAKE) ? "XOF:" : "XMD:")
            + function
            + "_SSWU_RO_";
    apiId = id + "H2G_HM2S_";
    toScalar = new FieldHash(f, function, groups.curve().hashToScalar().bytesPerCoefficient());
    PointHash hash = groups.curve().hashToG1().get().over(function);
    p1 = new Generators(hash, apiId, "BP_MESSAGE_GENERATOR_SEED").first(1).get(0).point();
    generators = new Generators(hash, apiId, "MESSAGE_GENERATOR_SEED");
  }

  public byte[] defaultKeyTag() {
    return (id + "KEYGEN_DST_").getBytes(US_ASCII);
  }

  /** The draft's KeyGen. */
  public long[] secretKey(byte[] material, byte[] info, byte[] tag) {
    require(
        material.length >= SHORTEST_SEED,
        "the key material is too short: it needs " + SHORTEST_SEED + " bytes");
    require(
        info.length <= LONGEST_INFO,
        "the key info is too long: the limit is " + LONGEST_INFO + " bytes");
    require(
        tag.length > 0 && tag.length <= LONGEST_TAG,
        "the tag must have from 1 to " + LONGEST_TAG + " bytes");
    byte[] length = {(byte) (info.length >> 8), (byte) info.length};
    long[] secret = scalar(begin().update(material).update(length).update(info), tag);
    require(f.isZero(secret) == 0, "the key material gives the key zero");
    return secret;
  }

  Context context(PublicValue key, byte[] header, int messages) {
    requireFew(messages);
    List<Generators.Generator> all = generators.first(messages + 1);
    MessageExpander domain = begin().update(key.encoding()).update(Bytes.ofLong(messages));
    all.forEach(generator -> domain.update(generator.encoding()));
    domain.update(apiId.getBytes(US_ASCII)).update(Bytes.ofLong(header.length)).update(header);
    return new Context(
        key.point(0),
        Lists.join(List.of(p1), Lists.map(all, Generators.Generator::point)),
        scalar(domain));
  }

  List<long[]> scalars(List<byte[]> messages) {
    requireFew(messages.size());
    byte[] tag = (apiId + "MAP_MSG_TO_SCALAR_AS_HASH_").getBytes(US_ASCII);
    return Lists.map(messages, message -> scalar(begin().update(message), tag));
  }

  MessageExpander begin() {
    return toScalar.begin();
  }

  /** Adds a scalar, which may be secret, to a hash. */
  void absorb(MessageExpander hash, long[] scalar) {
    byte[] bytes = f.encode(scalar);
    hash.update(bytes);
    Arrays.fill(bytes, (byte) 0);
  }

  long[] scalar(MessageExpander hash) {
    return scalar(hash, (apiId + "H2S_").getBytes(US_ASCII));
  }

  long[] scalar(MessageExpander hash, byte[] tag) {
    return toScalar.finish(hash, tag, 1).get(0);
  }

  /** Returns the multiple of B, in constant time. */
  Point commitment(Context context, List<long[]> messages, long[] factor) {
    List<long[]> scalars =
        Lists.map(
            Lists.join(List.of(f.one(), context.domain), messages), m -> f.product(m, factor));
    Point sum = g1.sumOfMultiples(context.points, scalars);
    Limbs.wipe(scalars);
    return sum;
  }

  /** Whether the second point is the first times the private key. */
  boolean isKeyTimes(Context context, Point a, Point multiple) {
    return groups
        .pair()
        .product()
        .times(a, context.publicKey)
        .times(g1.negate(multiple), groups.curve().g2().generator())
        .isOne();
  }

  private static void requireFew(int messages) {
    require(
        messages <= MOST_MESSAGES,
        "there are too many messages, " + messages + ": the limit is " + MOST_MESSAGES);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
