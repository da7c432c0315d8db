package io.conic.internal.facade;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.BlsSuite;
import io.conic.internal.scheme.bls.Feldman;
import io.conic.internal.scheme.bls.PartialSignatures;
import io.conic.internal.scheme.bls.Shamir;
import io.conic.internal.support.Lists;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The public side of a key that was split: what tells good shares and partial signatures from bad.
 */
public record SplitKey(KeyType type, Feldman points) {
  /** Throws {@link InvalidKeyException} naming what is wrong with the points. */
  public static SplitKey decode(String parameterName, byte[] bytes) throws InvalidKeyException {
    KeyType type = KeyAlgorithm.BLS.named(parameterName);
    return checked(type, () -> Feldman.decode(type.bls(), bytes));
  }

  /** The lowest indices give the polynomial, and the others must lie on it. */
  public static SplitKey fromShareKeys(int t, Map<Long, ? extends PublicKey> shareKeys)
      throws InvalidKeyException {
    List<Long> indices = Shares.indices(shareKeys);
    Shares.requireThreshold(t, indices.size());
    Signers signers = Signers.of(Lists.map(indices, shareKeys::get));
    KeyType type = signers.type();
    SplitKey found =
        checked(
            type,
            () ->
                Feldman.through(type.bls(), indices.subList(0, t), signers.values().subList(0, t)));
    for (int i = t; i < indices.size(); i++) {
      if (found.keyAt(indices.get(i)).value().compareTo(signers.values().get(i)) != 0) {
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

  public PublicKeyImpl groupKey() {
    return new PublicKeyImpl(type, points.groupKey());
  }

  public PublicKeyImpl keyAt(long index) throws InvalidKeyException {
    Shamir.requireDistinct(List.of(index));
    return new PublicKeyImpl(
        type,
        points
            .keyAt(index)
            .orElseThrow(
                () -> new InvalidKeyException("the share of index " + index + " is zero")));
  }

  public boolean isShare(long index, PrivateKey share) throws InvalidKeyException {
    PrivateKeyImpl key = PrivateKeyImpl.from(share);
    if (!key.type().equals(type)) {
      throw new InvalidKeyException(
          "the keys are mixed: the share is " + key.type() + ", and the commitments " + type);
    }
    return key.getPublicKey().equals(keyAt(index));
  }

  /** Takes the first good shares that suffice. */
  public <S> PrivateKeyImpl recover(
      List<S> shares, Function<S, Long> index, Function<S, PrivateKey> key)
      throws InvalidKeyException {
    Shamir.requireFew(shares.size());
    Map<Long, PrivateKeyImpl> good = new LinkedHashMap<>();
    SortedSet<Long> bad = new TreeSet<>();
    for (Iterator<S> rest = shares.iterator();
        rest.hasNext() && good.size() < points.threshold(); ) {
      S share = rest.next();
      PrivateKeyImpl own = PrivateKeyImpl.from(key.apply(share));
      if (isShare(index.apply(share), own)) {
        good.put(index.apply(share), own);
      } else {
        bad.add(index.apply(share));
      }
    }
    if (good.size() < points.threshold()) {
      throw new InvalidKeyException(
          "too few good shares: "
              + good.size()
              + " of the "
              + points.threshold()
              + " needed"
              + (bad.isEmpty() ? "" : "; the bad ones have the indices " + bad));
    }
    return Shares.recover(groupKey(), good);
  }

  public boolean verifyPartial(BlsVerifier scheme, byte[] message, long index, byte[] signature)
      throws InvalidKeyException, SignatureException {
    return unprefixed(scheme)
        .verifyAggregate(List.of(keyAt(index)), List.of(message), BlsVerifier.bytes(signature));
  }

  public <P> PartialSignatures.Outcome combine(
      BlsVerifier scheme,
      byte[] message,
      List<P> partials,
      Function<P, Long> index,
      Function<P, byte[]> signature)
      throws SignatureException {
    BlsSuite suite = unprefixed(scheme).suite(type);
    return Shares.decode(type, partials, index, signature).combine(points, suite, message);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SplitKey that
        && type.equals(that.type)
        && Arrays.equals(points.encode(), that.points.encode());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(points.encode());
  }

  private static BlsVerifier unprefixed(BlsVerifier scheme) {
    if (scheme.mode() == BlsMode.AUG) {
      throw new IllegalArgumentException(
          "BLS-AUG cannot be combined, since each share prefixes its own key and not the group's;"
              + " use BLS or BLS-POP");
    }
    return scheme;
  }

  private static SplitKey checked(KeyType type, Supplier<Feldman> points)
      throws InvalidKeyException {
    try {
      return new SplitKey(type, points.get());
    } catch (IllegalArgumentException e) {
      throw new InvalidKeyException(e.getMessage(), e);
    }
  }
}
