package io.conic.internal.facade;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.scheme.bls.Feldman;
import io.conic.internal.scheme.bls.PartialSignatures;
import io.conic.internal.scheme.bls.Shamir;
import io.conic.internal.support.Lists;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Lists of threshold shares, of their keys and of their signatures. */
public final class Shares {
  private Shares() {}

  /** Returns a map's indices in order, once they are checked. */
  public static List<Long> indices(Map<Long, ?> shareKeys) {
    if (shareKeys.isEmpty()) {
      throw new IllegalArgumentException("there are no keys");
    }
    List<Long> indices = List.copyOf(Lists.sorted(shareKeys.keySet()));
    Shamir.requireDistinct(indices);
    return indices;
  }

  public static void requireThreshold(int t, int n) {
    if (t < 1 || t > n) {
      throw new IllegalArgumentException(
          "the threshold " + t + (t < 1 ? " is below 1" : " is above the number of shares, " + n));
    }
  }

  /** A network may deliver the same partial signature twice, and then it counts once. */
  public static <P> PartialSignatures decode(
      KeyType type, List<P> partials, Function<P, Long> index, Function<P, byte[]> signature) {
    Map<Long, byte[]> first = new HashMap<>();
    List<P> distinct = new ArrayList<>();
    for (P partial : partials) {
      byte[] bytes = Objects.requireNonNull(signature.apply(partial));
      if (!Arrays.equals(first.putIfAbsent(index.apply(partial), bytes), bytes)) {
        distinct.add(partial);
      }
    }
    List<Long> indices = Lists.map(distinct, index);
    Shamir.requireDistinct(indices);
    return new PartialSignatures(type.bls(), indices, Lists.map(distinct, signature));
  }

  public static <P> byte[] interpolate(
      String parameterName,
      List<P> partials,
      Function<P, Long> index,
      Function<P, byte[]> signature)
      throws SignatureException {
    if (partials.isEmpty()) {
      throw new IllegalArgumentException("the list of partial signatures is empty");
    }
    return decode(KeyAlgorithm.BLS.named(parameterName), partials, index, signature).interpolate();
  }

  public static PublicKeyImpl interpolateKeys(Map<Long, ? extends PublicKey> shareKeys)
      throws InvalidKeyException {
    List<Long> indices = indices(shareKeys);
    Signers signers = Signers.of(Lists.map(indices, shareKeys::get));
    return new PublicKeyImpl(
        signers.type(),
        Feldman.interpolateKeys(signers.type().bls(), indices, signers.values())
            .orElseThrow(() -> new InvalidKeyException("the keys combine to the identity")));
  }

  /** Returns the key behind t shares, if it is the group's. */
  public static PrivateKeyImpl recover(PublicKeyImpl group, Map<Long, PrivateKeyImpl> shares)
      throws InvalidKeyException {
    List<long[]> values =
        Lists.map(List.copyOf(shares.values()), key -> key.withSecret(long[]::clone));
    long[] secret =
        new Shamir(group.type().scheme().scalars())
            .interpolate(List.copyOf(shares.keySet()), values);
    Limbs.wipe(values);
    PrivateKeyImpl key = new PrivateKeyImpl(group.type(), secret);
    if (!key.getPublicKey().equals(group)) {
      key.destroy();
      throw new InvalidKeyException("the recovered key is not the group's");
    }
    return key;
  }
}
