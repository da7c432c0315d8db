package io.conic;

import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.facade.Dealer;
import io.conic.internal.facade.Shares;
import io.conic.internal.support.Bytes;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Threshold BLS with a dealer: any t of n shares sign as the key itself would. <b>The dealer sees
 * the key.</b> A share is an ordinary private key, and a partial signature its ordinary signature.
 * {@link Commitments} has the calls that check and combine them.
 *
 * <p>Indices are positive and distinct, and a list has at most 10,000 of them, or the call throws
 * {@link IllegalArgumentException}.
 */
public final class Threshold {
  /**
   * One holder's part of a key.
   *
   * @param index where the polynomial was evaluated
   * @param key its value there
   */
  public record Share(long index, PrivateKey key) {}

  /**
   * A share's signature.
   *
   * @param index the share's
   * @param signature what {@code Signature} returned for the share's key; it is not copied
   */
  public record Partial(long index, byte[] signature) {
    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
    public final boolean equals(@Nullable Object other) {
      return other instanceof Partial that
          && Bytes.areEqual(
              Arrays.asList(index, signature), Arrays.asList(that.index, that.signature));
    }

    @Override
    public final int hashCode() {
      return Bytes.hashCode(Arrays.asList(index, signature));
    }
  }

  /**
   * What a dealer hands out.
   *
   * @param commitments for everyone
   * @param shares each for its holder alone
   */
  public record Dealing(Commitments commitments, List<Share> shares) {}

  /**
   * A verified signature of the group's key.
   *
   * @param signature byte for byte what the key itself would sign
   * @param skipped the indices of the partial signatures that were found bad, in order
   */
  public record Combined(byte[] signature, List<Long> skipped) {
    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
    public final boolean equals(@Nullable Object other) {
      return other instanceof Combined that
          && Bytes.areEqual(
              Arrays.asList(signature, skipped), Arrays.asList(that.signature, that.skipped));
    }

    @Override
    public final int hashCode() {
      return Bytes.hashCode(Arrays.asList(signature, skipped));
    }
  }

  private Threshold() {}

  /**
   * {@return shares at the indices 1 to n}
   *
   * @param key a BLS key of any curve and variant
   * @param t how many shares it takes to sign, from 1 to n
   * @param n how many shares there are
   * @throws InvalidKeyException if it is no usable BLS key
   */
  public static Dealing split(PrivateKey key, int t, int n) throws InvalidKeyException {
    return split(key, t, Dealer.firstIndices(n));
  }

  /**
   * {@return shares at the indices given, in their order}
   *
   * @param key a BLS key of any curve and variant
   * @param t how many shares it takes to sign, from 1 to their number
   * @param indices one for each share
   * @throws InvalidKeyException if it is no usable BLS key
   */
  public static Dealing split(PrivateKey key, int t, List<Long> indices)
      throws InvalidKeyException {
    Dealer<Share> dealer = Dealer.split(key, t, indices, Share::new);
    return new Dealing(new Commitments(dealer.key()), dealer.shares());
  }

  /**
   * Combines partial signatures and verifies nothing. <b>With too few or with a bad one, the result
   * is silently wrong</b>, so prefer {@link Commitments#combine}.
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param partials at least t
   * @return the signature that they interpolate
   * @throws SignatureException if one is not a point of the signatures' group
   */
  public static byte[] combineUnverified(String parameterName, List<Partial> partials)
      throws SignatureException {
    return Shares.interpolate(parameterName, partials, Partial::index, Partial::signature);
  }

  /**
   * Combines shares' public keys into the group's. With fewer than t the result is another key,
   * which {@link Commitments#fromShareKeys} would notice.
   *
   * @param shareKeys at least t, by their indices
   * @return the key that they interpolate
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   */
  public static ConicPublicKey combineKeys(Map<Long, ? extends PublicKey> shareKeys)
      throws InvalidKeyException {
    return Shares.interpolateKeys(shareKeys);
  }
}
