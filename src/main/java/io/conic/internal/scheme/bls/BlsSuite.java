package io.conic.internal.scheme.bls;

import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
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
  final BlsScheme scheme;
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
    return group.encode(group.multiply(hash(message), secret));
  }

  public boolean verify(PublicValue key, MessageExpander message, byte[] signature)
      throws SignatureException {
    return verify(key, message, new GivenSignature.Encoded(signature));
  }

  public boolean verify(PublicValue key, MessageExpander message, GivenSignature signature)
      throws SignatureException {
    return scheme.matches(
        signature, () -> scheme.times(scheme.groups.pair().product(), key.point(0), hash(message)));
  }

  /** Whether the signature is the sum of each key's signature of its message. */
  public boolean verifyAggregate(
      List<PublicValue> keys, List<byte[]> messages, GivenSignature signature, Workers workers)
      throws SignatureException {
    Optional<Point> sum = scheme.decodeSignature(signature);
    if (!sum.isPresent()) {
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
    workers
        .mapBlocks(
            Lists.indices(merged.size()),
            block -> {
              Pairing.Product part = scheme.groups.pair().product();
              List<Point> hashes = hash(Lists.map(block, distinct::get), keys, messages);
              for (int i = 0; i < block.size(); i++) {
                scheme.times(part, merged.get(block.get(i)), hashes.get(i));
              }
              return part;
            })
        .forEach(product::times);
    return scheme.matches(product, sum.get());
  }

  /** Returns an item of a batch, which no longer needs the message. */
  public BlsBatch.Claim claim(PublicValue key, byte[] message, GivenSignature signature) {
    return new BlsBatch.Claim(
        key.point(0), scheme.hash().finishInField(begin(key).update(message), tag), signature);
  }

  Point hash(MessageExpander message) {
    return scheme.hash().finish(message, tag);
  }

  /** Hashes the messages at some places of the lists. */
  private List<Point> hash(List<Integer> places, List<PublicValue> keys, List<byte[]> messages) {
    return scheme
        .hash()
        .finishAll(Lists.map(places, i -> begin(keys.get(i)).update(messages.get(i))), tag);
  }
}
