package io.conic.internal.facade;

import io.conic.internal.key.KeyType;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.bls.BlsBatch;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.internal.scheme.bls.BlsSuite;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One BLS scheme's verification of whole lists.
 *
 * @param tag null for the ciphersuite's own
 */
public record BlsVerifier(BlsMode mode, byte @Nullable [] tag, Workers workers) {
  public BlsVerifier(BlsMode mode) {
    this(mode, null, Workers.NONE);
  }

  public BlsVerifier withTag(byte[] other) {
    return new BlsVerifier(mode, other, workers);
  }

  public BlsVerifier withExecutor(Executor executor) {
    return new BlsVerifier(mode, tag, Workers.of(executor));
  }

  public BlsSuite suite(KeyType type) {
    return BlsSuite.of(type.bls(), mode, tag);
  }

  public boolean verifyAggregate(
      List<? extends PublicKey> keys, List<byte[]> messages, byte[] signature)
      throws InvalidKeyException, SignatureException {
    requireOneEach(keys, messages, "messages");
    if (keys.isEmpty()) {
      return false;
    }
    Signers signers = Signers.of(keys);
    return suite(signers.type())
        .verifyAggregate(signers.values(), List.copyOf(messages), signature, workers);
  }

  public boolean verifyUnderTheSum(List<? extends PublicKey> keys, byte[] message, byte[] signature)
      throws InvalidKeyException, SignatureException {
    if (keys.isEmpty()) {
      return false;
    }
    Signers signers = Signers.of(keys);
    Optional<PublicValue> sum = signers.sum();
    signers.type().bls().requireSignatureLength("signature", signature);
    BlsSuite suite = suite(signers.type());
    return sum.isPresent()
        && suite.verify(sum.get(), suite.begin(sum.get()).update(message), signature);
  }

  /** Returns nothing for empty lists. */
  public Optional<BlsBatch> batchOfBytes(
      List<? extends PublicKey> keys, List<byte[]> messages, List<byte[]> signatures)
      throws InvalidKeyException, SignatureException {
    if (areEmpty(keys, messages, signatures)) {
      return Optional.empty();
    }
    Signers signers = Signers.of(keys);
    BlsScheme scheme = signers.type().bls();
    List<byte[]> all = List.copyOf(signatures);
    for (int i = 0; i < all.size(); i++) {
      scheme.requireSignatureLength("signature " + i, all.get(i));
    }
    return batch(
        signers,
        messages,
        places -> scheme.signatureGroup().decodeEach(Lists.map(places, all::get)));
  }

  /** Takes points of the group API. */
  public Optional<BlsBatch> batchOfPoints(
      List<? extends PublicKey> keys, List<byte[]> messages, List<?> signatures)
      throws InvalidKeyException, SignatureException {
    if (areEmpty(keys, messages, signatures)) {
      return Optional.empty();
    }
    Signers signers = Signers.of(keys);
    CurveGroup group = signers.type().bls().signatureGroup();
    List<PublicPoints.Member> all = Lists.map(List.copyOf(signatures), PublicPoints::open);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).group() != group) {
        throw new SignatureException(
            "signature "
                + i
                + " is a point of "
                + all.get(i).group().name()
                + ", not of "
                + group.name());
      }
    }
    return batch(
        signers, messages, places -> Lists.map(places, i -> Checked.of(all.get(i).point())));
  }

  private Optional<BlsBatch> batch(
      Signers signers,
      List<byte[]> messages,
      Function<List<Integer>, List<Checked<Point>>> signatures) {
    return Optional.of(
        new BlsBatch(
            suite(signers.type()), signers.values(), List.copyOf(messages), signatures, workers));
  }

  private static boolean areEmpty(List<?> keys, List<?> messages, List<?> signatures) {
    requireOneEach(keys, messages, "messages");
    requireOneEach(keys, signatures, "signatures");
    return keys.isEmpty();
  }

  private static void requireOneEach(List<?> keys, List<?> items, String name) {
    if (keys.size() != items.size()) {
      throw new IllegalArgumentException(
          "the lists differ in length: " + keys.size() + " keys and " + items.size() + " " + name);
    }
  }
}
