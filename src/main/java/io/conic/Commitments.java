package io.conic;

import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.facade.SplitKey;
import io.conic.internal.scheme.bls.PartialSignatures;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The public side of a key that {@link Threshold} split: Feldman's commitments. They give every
 * share's public key, and so tell good shares and partial signatures from bad. Immutable.
 */
public final class Commitments {
  private final SplitKey key;

  Commitments(SplitKey key) {
    this.key = key;
  }

  /**
   * {@return the commitments that {@link #encode} wrote}
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param bytes t points, each checked as a public key is
   * @throws InvalidKeyException naming what is wrong
   */
  public static Commitments decode(String parameterName, byte[] bytes) throws InvalidKeyException {
    return new Commitments(SplitKey.decode(parameterName, bytes));
  }

  /**
   * {@return the commitments behind some shares' public keys} This serves where only those are
   * published.
   *
   * @param t the threshold
   * @param shareKeys at least t, by their indices
   * @throws InvalidKeyException if the keys are mixed, or do not lie on one polynomial of t terms
   */
  public static Commitments fromShareKeys(int t, Map<Long, ? extends PublicKey> shareKeys)
      throws InvalidKeyException {
    return new Commitments(SplitKey.fromShareKeys(t, shareKeys));
  }

  /** {@return the compressed points, constant term first} */
  public byte[] encode() {
    return key.points().encode();
  }

  /** {@return how many shares it takes to sign} */
  public int threshold() {
    return key.points().threshold();
  }

  /** {@return the group's key, which verifies combined signatures} */
  public ConicPublicKey publicKey() {
    return key.groupKey();
  }

  /**
   * {@return the key that verifies a share's partial signatures}
   *
   * @param index the share's
   * @throws InvalidKeyException if the dealer made that share zero
   */
  public ConicPublicKey publicKeyOf(long index) throws InvalidKeyException {
    return key.keyAt(index);
  }

  /**
   * {@return whether the share is the one that these commitments promise}
   *
   * @param share as the dealer gave it
   * @throws InvalidKeyException if its key is of another curve or variant
   */
  public boolean verifyShare(Threshold.Share share) throws InvalidKeyException {
    return key.isShare(share.index(), share.key());
  }

  /**
   * Recovers the private key that was split, and passes over bad shares. <b>Whoever calls this
   * holds the whole key.</b>
   *
   * @param shares at least t good ones, in any order; one that is given twice counts once
   * @return the private key of {@link #publicKey}, which has been checked against it
   * @throws InvalidKeyException if fewer than t are good, or one is of another curve or variant;
   *     the message names the bad ones
   * @throws IllegalArgumentException if an index is not positive, or there are over 10,000 shares
   */
  public ConicPrivateKey recover(List<Threshold.Share> shares) throws InvalidKeyException {
    return key.recover(shares, Threshold.Share::index, Threshold.Share::key);
  }

  /**
   * {@return whether a partial signature is its share's signature of the message}
   *
   * @param scheme the basic one or that with proofs of possession, with the signers' tag
   * @param message what was signed
   * @param partial to be checked
   * @throws InvalidKeyException if the dealer made that share zero
   * @throws SignatureException if the signature has the wrong length
   */
  public boolean verifyPartial(Bls scheme, byte[] message, Threshold.Partial partial)
      throws InvalidKeyException, SignatureException {
    return key.verifyPartial(scheme.verifier, message, partial.index(), partial.signature());
  }

  /**
   * Combines partial signatures, passes over bad ones, and verifies the result.
   *
   * @param scheme the basic one or that with proofs of possession, with the signers' tag
   * @param message what was signed
   * @param partials in any order; one that is given twice counts once
   * @return the group's signature, and which partial signatures were bad
   * @throws SignatureException if fewer than t are good; the message names the bad ones
   * @throws IllegalArgumentException for the augmented scheme, or if an index is not positive or
   *     comes with two different signatures
   */
  public Threshold.Combined combine(Bls scheme, byte[] message, List<Threshold.Partial> partials)
      throws SignatureException {
    PartialSignatures.Outcome outcome =
        key.combine(
            scheme.verifier,
            message,
            partials,
            Threshold.Partial::index,
            Threshold.Partial::signature);
    return new Threshold.Combined(outcome.signature(), outcome.bad());
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
  public boolean equals(@Nullable Object other) {
    return other instanceof Commitments that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return threshold() + " commitments of " + publicKey();
  }
}
