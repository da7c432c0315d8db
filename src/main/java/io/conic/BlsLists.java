package io.conic;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.arithmetic.Workers;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.key.KeyType;
import io.conic.internal.scheme.BlsBatch;
import io.conic.internal.scheme.BlsMode;
import io.conic.internal.scheme.BlsScheme;
import io.conic.internal.scheme.BlsSuite;
import io.conic.internal.scheme.PointAccess;
import io.conic.pairing.CurvePoint;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The verifications of whole lists, which {@link Bls} inherits. */
abstract sealed class BlsLists permits Bls {
  final BlsMode mode;
  final byte @Nullable [] tag;
  final Workers workers;

  BlsLists(BlsMode mode, byte @Nullable [] tag, Workers workers) {
    this.mode = mode;
    this.tag = tag;
    this.workers = workers;
  }

  /**
   * Verifies an aggregate of each key's signature of its own message.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signature the aggregate
   * @return whether it is valid; in the basic scheme, never if a message repeats
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if the signature has the wrong length
   * @throws IllegalArgumentException if the lists differ in length
   */
  public boolean aggregateVerify(
      List<? extends PublicKey> keys, List<byte[]> messages, byte[] signature)
      throws InvalidKeyException, SignatureException {
    Signers.requireOneEach(keys, messages, "messages");
    if (keys.isEmpty()) {
      return false;
    }
    Signers signers = Signers.of(keys);
    return suite(signers.type())
        .verifyAggregate(signers.values(), List.copyOf(messages), signature, workers);
  }

  /**
   * Verifies separate signatures together, in about half the time of verifying each. A batch with
   * an invalid signature passes with a probability of at most 2^-64.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures in the order of the keys
   * @return whether every one is valid
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature has the wrong length
   * @throws IllegalArgumentException if the lists differ in length
   */
  public boolean batchVerify(
      List<? extends PublicKey> keys, List<byte[]> messages, List<byte[]> signatures)
      throws InvalidKeyException, SignatureException {
    return ofBytes(keys, messages, signatures).map(BlsBatch::isValid).orElse(false);
  }

  /**
   * Does the same as {@link #batchVerify}, for signatures that are already decoded.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures points of the signatures' group, in the order of the keys
   * @return whether every one is valid
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature lies in another group
   */
  public boolean batchVerifyPoints(
      List<? extends PublicKey> keys,
      List<byte[]> messages,
      List<? extends CurvePoint<?>> signatures)
      throws InvalidKeyException, SignatureException {
    return ofPoints(keys, messages, signatures).map(BlsBatch::isValid).orElse(false);
  }

  /**
   * As {@link #batchVerify}, but says which signatures are invalid. It finds them by halving, and
   * never names a valid one.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures in the order of the keys
   * @return the indices of the invalid ones, in order
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature has the wrong length
   */
  public List<Integer> findInvalid(
      List<? extends PublicKey> keys, List<byte[]> messages, List<byte[]> signatures)
      throws InvalidKeyException, SignatureException {
    return ofBytes(keys, messages, signatures).map(BlsBatch::invalid).orElse(List.of());
  }

  /**
   * Does the same as {@link #findInvalid}, for signatures that are already decoded.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures points of the signatures' group, in the order of the keys
   * @return the indices of the invalid ones, in order
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature lies in another group
   */
  public List<Integer> findInvalidPoints(
      List<? extends PublicKey> keys,
      List<byte[]> messages,
      List<? extends CurvePoint<?>> signatures)
      throws InvalidKeyException, SignatureException {
    return ofPoints(keys, messages, signatures).map(BlsBatch::invalid).orElse(List.of());
  }

  final BlsSuite suite(KeyType type) {
    return BlsSuite.of(type.bls(), mode, tag);
  }

  private Optional<BlsBatch> ofBytes(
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

  private Optional<BlsBatch> ofPoints(
      List<? extends PublicKey> keys,
      List<byte[]> messages,
      List<? extends CurvePoint<?>> signatures)
      throws InvalidKeyException, SignatureException {
    if (areEmpty(keys, messages, signatures)) {
      return Optional.empty();
    }
    Signers signers = Signers.of(keys);
    CurveGroup group = signers.type().bls().signatureGroup();
    List<Checked<Point>> all = new ArrayList<>();
    for (CurvePoint<?> signature : List.copyOf(signatures)) {
      all.add(
          Checked.of(
              PointAccess.read(signature, group)
                  .orElseThrow(
                      () ->
                          new SignatureException(
                              "signature "
                                  + all.size()
                                  + " is a "
                                  + signature
                                  + ", not of "
                                  + group.name()))));
    }
    return batch(signers, messages, places -> Lists.map(places, all::get));
  }

  private static boolean areEmpty(List<?> keys, List<?> messages, List<?> signatures) {
    Signers.requireOneEach(keys, messages, "messages");
    Signers.requireOneEach(keys, signatures, "signatures");
    return keys.isEmpty();
  }

  private Optional<BlsBatch> batch(
      Signers signers,
      List<byte[]> messages,
      Function<List<Integer>, List<Checked<Point>>> signatures) {
    return Optional.of(
        new BlsBatch(
            suite(signers.type()), signers.values(), List.copyOf(messages), signatures, workers));
  }
}
