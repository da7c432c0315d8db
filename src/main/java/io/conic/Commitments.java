package io.conic;

import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.facade.Shares;
import io.conic.internal.facade.Signers;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.Feldman;
import io.conic.internal.scheme.bls.PartialSignatures;
import io.conic.internal.scheme.bls.Shamir;
import io.conic.internal.support.Lists;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The public side of a key that {@link Threshold} split: Feldman's commitments. They give every
 * share's public key, and so tell good shares and partial signatures from bad. Immutable.
 */
public final class Commitments {
  private final KeyType type;
  private final Feldman points;

  Commitments(KeyType type, Feldman points) {
    this.type = type;
    this.points = points;
  }

  /**
   * {@return the commitments that {@link #encode} wrote}
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param bytes t points, each checked as a public key is
   * @throws InvalidKeyException naming what is wrong
   */
  public static Commitments decode(String parameterName, byte[] bytes) throws InvalidKeyException {
    KeyType type = KeyAlgorithm.BLS.named(parameterName);
    return checked(type, () -> Feldman.decode(type.bls(), bytes));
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
    List<Long> indices = Shares.indices(shareKeys);
    Shares.requireThreshold(t, indices.size());
    Signers signers = Signers.of(Lists.map(indices, shareKeys::get));
    Commitments found =
        checked(
            signers.type(),
            () ->
                Feldman.through(
                    signers.type().bls(), indices.subList(0, t), signers.values().subList(0, t)));
    for (int i = t; i < indices.size(); i++) {
      if (!found
          .publicKeyOf(indices.get(i))
          .equals(new PublicKeyImpl(signers.type(), signers.values().get(i)))) {
        throw new InvalidKeyException(
            "the key of index "
                + indices.get(i)
                + " does not fit the "
                + t
                + " with the lowest indices");
      }
    }
    return found;
  }

  /** {@return the compressed points, constant term first} */
  public byte[] encode() {
    return points.encode();
  }

  /** {@return how many shares it takes to sign} */
  public int threshold() {
    return points.threshold();
  }

  /** {@return the group's key, which verifies combined signatures} */
  public ConicPublicKey publicKey() {
    return new PublicKeyImpl(type, points.groupKey());
  }

  /**
   * {@return the key that verifies a share's partial signatures}
   *
   * @param index the share's
   * @throws InvalidKeyException if the dealer made that share zero
   */
  public ConicPublicKey publicKeyOf(long index) throws InvalidKeyException {
    Shamir.requireDistinct(List.of(index));
    return new PublicKeyImpl(
        type,
        points
            .keyAt(index)
            .orElseThrow(
                () -> new InvalidKeyException("the share of index " + index + " is zero")));
  }

  /**
   * {@return whether the share is the one that these commitments promise}
   *
   * @param share as the dealer gave it
   * @throws InvalidKeyException if its key is of another curve or variant
   */
  public boolean verifyShare(Threshold.Share share) throws InvalidKeyException {
    return keyOf(share).getPublicKey().equals(publicKeyOf(share.index()));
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
    Shamir.requireFew(shares.size());
    Map<Long, PrivateKeyImpl> good = new LinkedHashMap<>();
    SortedSet<Long> bad = new TreeSet<>();
    for (Iterator<Threshold.Share> rest = shares.iterator();
        rest.hasNext() && good.size() < threshold(); ) {
      Threshold.Share share = rest.next();
      PrivateKeyImpl key = keyOf(share);
      if (key.getPublicKey().equals(publicKeyOf(share.index()))) {
        good.put(share.index(), key);
      } else {
        bad.add(share.index());
      }
    }
    if (good.size() < threshold()) {
      throw new InvalidKeyException(
          "too few good shares: "
              + good.size()
              + " of the "
              + threshold()
              + " needed"
              + (bad.isEmpty() ? "" : "; the bad ones have the indices " + bad));
    }
    return Shares.recover(new PublicKeyImpl(type, points.groupKey()), good);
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
    requireUnprefixed(scheme);
    return scheme.aggregateVerify(
        List.of(publicKeyOf(partial.index())), List.of(message), partial.signature());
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
    requireUnprefixed(scheme);
    PartialSignatures.Outcome outcome =
        Shares.decode(type, partials, Threshold.Partial::index, Threshold.Partial::signature)
            .combine(points, scheme.verifier.suite(type), message);
    return new Threshold.Combined(outcome.signature(), outcome.bad());
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
  public boolean equals(@Nullable Object other) {
    return other instanceof Commitments that
        && type.equals(that.type)
        && Arrays.equals(encode(), that.encode());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(encode());
  }

  @Override
  public String toString() {
    return threshold() + " commitments of " + publicKey();
  }

  private PrivateKeyImpl keyOf(Threshold.Share share) throws InvalidKeyException {
    PrivateKeyImpl key = PrivateKeyImpl.from(share.key());
    if (!key.type().equals(type)) {
      throw new InvalidKeyException(
          "the keys are mixed: the share is " + key.type() + ", and the commitments " + type);
    }
    return key;
  }

  private static void requireUnprefixed(Bls scheme) {
    if (scheme.verifier.mode() == BlsMode.AUG) {
      throw new IllegalArgumentException(
          "BLS-AUG cannot be combined, since each share prefixes its own key and not the group's;"
              + " use BLS or BLS-POP");
    }
  }

  private static Commitments checked(KeyType type, Supplier<Feldman> points)
      throws InvalidKeyException {
    try {
      return new Commitments(type, points.get());
    } catch (IllegalArgumentException e) {
      throw new InvalidKeyException(e.getMessage(), e);
    }
  }
}
