package io.conic.internal.facade;

import io.conic.internal.key.KeyType;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.bls.BlsBatch;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.internal.scheme.bls.BlsSuite;
import io.conic.internal.scheme.bls.GivenSignature;
import io.conic.internal.support.Workers;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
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
      List<? extends PublicKey> keys, List<byte[]> messages, GivenSignature signature)
      throws InvalidKeyException, SignatureException {
    requireOneEach(keys, messages, "messages");
    if (keys.isEmpty()) {
      return false;
    }
    Signers signers = Signers.of(keys);
    return suite(signers.type())
        .verifyAggregate(signers.values(), List.copyOf(messages), signature, workers);
  }

  public boolean verifyUnderTheSum(
      List<? extends PublicKey> keys, byte[] message, GivenSignature signature)
      throws InvalidKeyException, SignatureException {
    if (keys.isEmpty()) {
      return false;
    }
    Signers signers = Signers.of(keys);
    Optional<PublicValue> sum = signers.sum();
    signature.requireForm(signers.type().bls().signatureGroup(), "signature");
    BlsSuite suite = suite(signers.type());
    return sum.isPresent()
        && suite.verify(sum.get(), suite.begin(sum.get()).update(message), signature);
  }

  /** Returns nothing for empty lists. */
  public Optional<BlsBatch> batch(
      List<? extends PublicKey> keys, List<byte[]> messages, List<GivenSignature> signatures)
      throws InvalidKeyException, SignatureException {
    requireOneEach(keys, messages, "messages");
    requireOneEach(keys, signatures, "signatures");
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    Signers signers = Signers.of(keys);
    BlsScheme scheme = signers.type().bls();
    for (int i = 0; i < signatures.size(); i++) {
      signatures.get(i).requireForm(scheme.signatureGroup(), "signature " + i);
    }
    BlsSuite suite = suite(signers.type());
    List<byte[]> all = List.copyOf(messages);
    return Optional.of(
        new BlsBatch(
            scheme,
            all.size(),
            i -> suite.claim(signers.values().get(i), all.get(i), signatures.get(i)),
            workers));
  }

  public static GivenSignature bytes(byte[] signature) {
    return new GivenSignature.Encoded(signature);
  }

  /** Takes a {@code CurvePoint}. */
  public static GivenSignature point(Object signature) {
    PublicPoints.Member member = PublicPoints.open(Objects.requireNonNull(signature, "signature"));
    return new GivenSignature.Decoded(member.group(), member.point());
  }

  private static void requireOneEach(List<?> keys, List<?> items, String name) {
    if (keys.size() != items.size()) {
      throw new IllegalArgumentException(
          "the lists differ in length: " + keys.size() + " keys and " + items.size() + " " + name);
    }
  }
}
