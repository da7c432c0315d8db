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
import org.jspecify.annotations.Nullable;

/**
 * A BLS ciphersuite: a scheme, a defence against rogue keys and a domain tag. The signature of m is
 * [a]H(m). Where a call takes lists, they have one length, which is not zero.
 */
public final class BlsSuite {
  /** An invalid batch passes with a probability of at most 2^-64. */
  private static final int COEFFICIENT_BITS = 64;

  /** How many signatures share their doublings, which bounds the tables in memory. */
  private static final int SIGNATURES_PER_SUM = 64;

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
    Optional<Point> decoded = scheme.decodeSignature(signature);
    if (decoded.isEmpty()) {
      return false;
    }
    Pairing.Product product = scheme.groups.pair().product();
    scheme.times(product, key.point(0), scheme.hash().finish(message, tag));
    return scheme.matches(product, decoded.get());
  }

  /** Whether the signature is the sum of each key's signature of its message. */
  public boolean verifyAggregate(List<PublicValue> keys, List<byte[]> messages, byte[] signature)
      throws SignatureException {
    Optional<Point> sum = scheme.decodeSignature(signature);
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
    Pairing.Product product = scheme.groups.pair().product();
    for (int j = 0; j < merged.size(); j++) {
      if (scheme.keys.isIdentity(merged.get(j))) {
        return false;
      }
      int i = distinct.get(j);
      scheme.times(product, merged.get(j), hash(keys.get(i), messages.get(i)));
    }
    return scheme.matches(product, sum.get());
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
    for (int from = 0; from < keys.size(); from += SIGNATURES_PER_SUM) {
      List<Point> points = new ArrayList<>();
      List<Digits> coefficients = new ArrayList<>();
      for (int i = from; i < Math.min(keys.size(), from + SIGNATURES_PER_SUM); i++) {
        Optional<Point> signature = scheme.decodeSignature(signatures.get(i));
        if (signature.isEmpty()) {
          return false;
        }
        Digits coefficient = coefficient(random);
        points.add(signature.get());
        coefficients.add(coefficient);
        Point key = keys.get(i).point(0);
        Point message = hash(keys.get(i), messages.get(i));
        product.times(
            PublicMultiplier.multiply(g1.law(), scheme.keysInG1 ? key : message, coefficient),
            scheme.keysInG1 ? message : key);
      }
      sum = group.add(sum, PublicMultiplier.sum(group.law(), points, coefficients));
    }
    return scheme.matches(product, sum);
  }

  private Point hash(PublicValue signer, byte[] message) {
    return scheme.hash().finish(begin(signer).update(message), tag);
  }

  /** Never zero, which would drop an equation. It need only be unknown until the batch is fixed. */
  private static Digits coefficient(SecureRandom random) {
    return Digits.signed(new BigInteger(COEFFICIENT_BITS, random).add(BigInteger.ONE));
  }
}
