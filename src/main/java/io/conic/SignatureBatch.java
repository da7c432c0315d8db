package io.conic;

import io.conic.internal.facade.BlsVerifier;
import io.conic.internal.facade.GrowingBatch;
import io.conic.pairing.CurvePoint;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Collections;
import java.util.List;

/**
 * BLS signatures that are added as they arrive, and verified together. {@link Bls#newBatch} makes
 * one.
 *
 * <p>Any number of threads may use a batch at once. Those that add do the work, for 64 items at a
 * time. The batch keeps each signature and a hash of each message. A call that throws leaves the
 * batch as it was.
 */
public sealed class SignatureBatch {
  final GrowingBatch items;

  SignatureBatch(BlsVerifier verifier) {
    items = new GrowingBatch(verifier);
  }

  /**
   * Adds one signer's signature. An invalid one shows only in {@link #verify}.
   *
   * @param key the signer
   * @param message which is not kept
   * @param signature which is copied
   * @throws InvalidKeyException unless it is a BLS key of the others' curve and variant
   * @throws SignatureException if the signature has the wrong length
   */
  public final void add(PublicKey key, byte[] message, byte[] signature)
      throws InvalidKeyException, SignatureException {
    items.add(Collections.singletonList(key), message, BlsVerifier.bytes(signature.clone()));
  }

  /**
   * Does the same for a signature that is already decoded.
   *
   * @param key the signer
   * @param message which is not kept
   * @param signature a point of the signatures' group
   * @throws InvalidKeyException unless it is a BLS key of the others' curve and variant
   * @throws SignatureException if the signature lies in another group
   */
  public final void add(PublicKey key, byte[] message, CurvePoint<?> signature)
      throws InvalidKeyException, SignatureException {
    items.add(Collections.singletonList(key), message, BlsVerifier.point(signature));
  }

  /**
   * Adds the items that another batch has now, with the work that is done on them.
   *
   * @param other which stays as it is
   * @throws InvalidKeyException if its keys are of another curve or variant
   * @throws IllegalArgumentException if it is of another scheme or tag
   */
  public final void merge(SignatureBatch other) throws InvalidKeyException {
    items.addAll(other.items);
  }

  /** Does the work on any items that still wait for others, so that it is done on this thread. */
  public final void prepare() {
    items.catchUp();
  }

  /** {@return the number of items} */
  public final int size() {
    return items.size();
  }

  /**
   * {@return whether there are items and every one is valid, as {@link Bls#batchVerify} says} More
   * can be added afterwards.
   */
  public final boolean verify() {
    return items.verify();
  }

  /**
   * {@return the indices of the invalid items, in order} Items count in the order of adding, and
   * those of a merged batch follow the ones that were here before. It never names a valid item.
   */
  public final List<Integer> findInvalid() {
    return items.invalid();
  }

  /** A batch of the scheme in which keys can be added. */
  public static final class OfCommittees extends SignatureBatch {
    OfCommittees(BlsVerifier verifier) {
      super(verifier);
    }

    /**
     * Adds an aggregate of one message. It is valid if {@link
     * Bls.ProofOfPossession#fastAggregateVerify} says so.
     *
     * @param committee the signers, <b>each with a verified proof of possession</b>
     * @param message which is not kept
     * @param signature which is copied
     * @throws InvalidKeyException unless all are BLS keys of the others' curve and variant
     * @throws SignatureException if the signature has the wrong length
     */
    public void addAggregate(List<? extends PublicKey> committee, byte[] message, byte[] signature)
        throws InvalidKeyException, SignatureException {
      items.add(committee, message, BlsVerifier.bytes(signature.clone()));
    }

    /**
     * Does the same for a signature that is already decoded.
     *
     * @param committee the signers, <b>each with a verified proof of possession</b>
     * @param message which is not kept
     * @param signature a point of the signatures' group
     * @throws InvalidKeyException unless all are BLS keys of the others' curve and variant
     * @throws SignatureException if the signature lies in another group
     */
    public void addAggregate(
        List<? extends PublicKey> committee, byte[] message, CurvePoint<?> signature)
        throws InvalidKeyException, SignatureException {
      items.add(committee, message, BlsVerifier.point(signature));
    }
  }
}
