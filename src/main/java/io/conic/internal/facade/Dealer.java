package io.conic.internal.facade;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.scheme.bls.Feldman;
import io.conic.internal.scheme.bls.Shamir;
import io.conic.internal.support.Lists;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.util.List;
import java.util.function.BiFunction;

/** A key's public side and its shares, as a dealer makes them. */
public record Dealer<S>(SplitKey key, List<S> shares) {
  /** Returns 1 to n. */
  public static List<Long> firstIndices(int n) {
    Shamir.requireFew(n);
    return Lists.map(Lists.indices(Math.max(0, n)), i -> i + 1L);
  }

  /** Takes what makes a share of an index and a key. */
  public static <S> Dealer<S> split(
      PrivateKey key, int t, List<Long> indices, BiFunction<Long, PrivateKey, S> share)
      throws InvalidKeyException {
    PrivateKeyImpl own = KeyAlgorithm.BLS.require(PrivateKeyImpl.from(key));
    List<Long> places = List.copyOf(indices);
    Shamir.requireDistinct(places);
    Shares.requireThreshold(t, places.size());
    KeyType type = own.type();
    PrimeField scalars = type.scheme().scalars();
    Shamir shamir = new Shamir(scalars);
    SecureRandom random = new SecureRandom();
    return own.withSecret(
        secret -> {
          List<long[]> polynomial =
              Lists.map(Lists.indices(t), j -> j == 0 ? secret : scalars.randomNonZero(random));
          try {
            List<S> shares =
                Lists.map(
                    places,
                    x -> share.apply(x, new PrivateKeyImpl(type, shamir.evaluate(polynomial, x))));
            return new Dealer<>(
                new SplitKey(type, Feldman.commitTo(type.bls(), polynomial)), List.copyOf(shares));
          } finally {
            Limbs.wipe(polynomial);
          }
        });
  }
}
