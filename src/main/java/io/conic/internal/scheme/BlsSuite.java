package io.conic.internal.scheme;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.PublicMultiplier;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.MessageExpander;
import io.conic.internal.curve.Point;
import io.conic.internal.pairing.Pairing;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A BLS ciphersuite: a scheme, a defence against rogue keys and a domain tag. The signature of m is
 * [a]H(m). Where a call takes lists, they have one length, which is not zero.
 */
public final class BlsSuite {
  /** An invalid batch passes with a probability of at most 2^-64. */
  private static final int COEFFICIENT_BITS = 64;

  /** How many items share their inversions and doublings, which bounds the working memory. */
  private static final int CHUNK = 64;

  private final BlsScheme scheme;
  private final BlsMode mode;
  private final byte[] tag;

  private BlsSuite(BlsScheme scheme, BlsMode mode, byte[] tag) {
    this.scheme = scheme;
    this.mode = mode;
    this.tag = tag;
  }

  /** A null tag stands for the ciphersuite's own. */
  public static BlsSuite of(BlsScheme scheme, BlsMode mode, byte @Nullable [] tag) {
    return new BlsSuite(scheme, mode, tag != null ? tag : tag("BLS_SIG_", scheme, mode));
  }

  /** A proof of possession is this suite's signature of no message, that is, of the key alone. */
  public static BlsSuite ofProofs(BlsScheme scheme) {
    return new BlsSuite(scheme, BlsMode.AUG, tag("BLS_POP_", scheme, BlsMode.POP));
  }

  private static byte[] tag(String purpose, BlsScheme scheme, BlsMode mode) {
    return (purpose + scheme.hash().suite() + mode + "_").getBytes(StandardCharsets.US_ASCII);
  }

  /** Starts a message. */
  public MessageExpander begin(PublicValue signer) {
    MessageExpander start = scheme.hash().begin();
    return mode == BlsMode.AUG ? start.update(signer.encoding()) : start;
  }

  public byte[] sign(long[] secret, MessageExpander message) {
    CurveGroup group = scheme.signatures;
    return group.encode(group.multiply(scheme.hash().finish(message, tag), secret));
  }

  public boolean verify(PublicValue key, MessageExpander message, byte[] signature)
      throws SignatureException {
    Optional<List<Point>> decoded = scheme.decodeSignatures(List.of(signature));
    if (decoded.isEmpty()) {
      return false;
    }
    Pairing.Product product = scheme.groups.pair().product();
    scheme.times(product, key.point(0), scheme.hash().finish(message, tag));
    return scheme.matches(product, decoded.get().get(0));
  }

  /** Whether the signature is the sum of each key's signature of its message. */
  public boolean verifyAggregate(List<PublicValue> keys, List<byte[]> messages, byte[] signature)
      throws SignatureException {
    Optional<List<Point>> sum = scheme.decodeSignatures(List.of(signature));
    if (sum.isEmpty()) {
      return false;
    }
    // Signers of one message count as one key, which must not be the identity.
    Map<ByteBuffer, Integer> firstSigner = new TreeMap<>();
    List<Point> merged = new ArrayList<>();
    List<Integer> distinct = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Integer earlier =
          mode == BlsMode.AUG
              ? null
              : firstSigner.putIfAbsent(ByteBuffer.wrap(messages.get(i)), merged.size());
      if (earlier == null) {
        merged.add(keys.get(i).point(0));
        distinct.add(i);
      } else if (mode == BlsMode.NUL) {
        return false;
      } else {
        merged.set(earlier, scheme.keys.add(merged.get(earlier), keys.get(i).point(0)));
      }
    }
    if (merged.stream().anyMatch(scheme.keys::isIdentity)) {
      return false;
    }
    Pairing.Product product = scheme.groups.pair().product();
    for (int from = 0; from < merged.size(); from += CHUNK) {
      List<Point> hashes = hash(chunk(distinct, from).stream(), keys, messages);
      for (int i = 0; i < hashes.size(); i++) {
        scheme.times(product, merged.get(from + i), hashes.get(i));
      }
    }
    return scheme.matches(product, sum.get().get(0));
  }

  /**
   * Whether every signature is valid. Each equation is scaled by a random coefficient before all
   * are multiplied, so that errors cannot be made to cancel.
   */
  public boolean verifyBatch(
      List<PublicValue> keys, List<byte[]> messages, List<byte[]> signatures, SecureRandom random)
      throws SignatureException {
    for (byte[] signature : signatures) {
      scheme.requireSignatureLength(signature);
    }
    CurveGroup group = scheme.signatures;
    CurveGroup g1 = scheme.groups.curve().g1();
    Pairing.Product product = scheme.groups.pair().product();
    Point sum = group.law().identity();
    for (int from = 0; from < keys.size(); from += CHUNK) {
      Optional<List<Point>> points = scheme.decodeSignatures(chunk(signatures, from));
      if (points.isEmpty()) {
        return false;
      }
      List<Point> hashes =
          hash(IntStream.range(from, from + points.get().size()).boxed(), keys, messages);
      List<Digits> coefficients = hashes.stream().map(unused -> coefficient(random)).toList();
      for (int i = 0; i < hashes.size(); i++) {
        Point key = keys.get(from + i).point(0);
        Point inG1 = scheme.keysInG1 ? key : hashes.get(i);
        product.times(
            PublicMultiplier.multiply(g1.law(), inG1, coefficients.get(i)),
            scheme.keysInG1 ? hashes.get(i) : key);
      }
      sum = group.add(sum, PublicMultiplier.sum(group.law(), points.get(), coefficients));
    }
    return scheme.matches(product, sum);
  }

  private List<Point> hash(Stream<Integer> places, List<PublicValue> keys, List<byte[]> messages) {
    return scheme
        .hash()
        .finishAll(places.map(i -> begin(keys.get(i)).update(messages.get(i))).toList(), tag);
  }

  private static <T> List<T> chunk(List<T> items, int from) {
    return items.subList(from, Math.min(items.size(), from + CHUNK));
  }

  /** Never zero, which would drop an equation. It need only be unknown until the batch is fixed. */
  private static Digits coefficient(SecureRandom random) {
    return Digits.signed(new BigInteger(COEFFICIENT_BITS, random).add(BigInteger.ONE));
  }
}
