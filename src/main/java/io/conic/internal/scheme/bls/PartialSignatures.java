package io.conic.internal.scheme.bls;

import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Some shares' signatures of one message. The indices are positive and distinct. */
public final class PartialSignatures {
  private static final int WEIGHT_BITS = 64;

  /** One sum over the commitments is allowed for every so many partial signatures. */
  private static final int KEYS_FOR_A_SUM = 64;

  /** A signature, and the indices whose partial signatures were found bad. */
  public record Outcome(byte[] signature, List<Long> bad) {}

  private record Partial(long index, Point point, BigInteger weight) {}

  private final BlsScheme scheme;
  private final List<Partial> partials = new ArrayList<>();
  private final SortedMap<Long, String> undecodable = new TreeMap<>();

  public PartialSignatures(BlsScheme scheme, List<Long> indices, List<byte[]> signatures) {
    this.scheme = scheme;
    SecureRandom random = new SecureRandom();
    List<Checked<Point>> points =
        Lists.flatten(Workers.NONE.mapBlocks(signatures, scheme.signatures::decodeEach));
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).isValid()) {
        partials.add(
            new Partial(
                indices.get(i),
                points.get(i).get(),
                new BigInteger(WEIGHT_BITS, random).add(BigInteger.ONE)));
      } else {
        undecodable.put(indices.get(i), points.get(i).flaw());
      }
    }
  }

  /** Returns the value at zero through all of them, which nothing has verified. */
  public byte[] interpolate() throws SignatureException {
    if (!undecodable.isEmpty()) {
      throw new SignatureException(
          "the partial signature of index "
              + undecodable.firstKey()
              + " is "
              + undecodable.get(undecodable.firstKey()));
    }
    return scheme.signatures.encode(atZero(partials));
  }

  /** Returns only a signature that it has verified under the group's key. */
  public Outcome combine(Feldman commitments, BlsSuite suite, byte[] message)
      throws SignatureException {
    PublicValue key = commitments.groupKey();
    Point hash = suite.hash(suite.begin(key).update(message));
    int t = commitments.threshold();
    // With none to spare, a valid result leaves nothing to look for.
    Optional<byte[]> signature =
        partials.size() == t ? verified(partials, key, hash) : Optional.empty();
    SortedSet<Long> bad = new TreeSet<>(undecodable.keySet());
    if (!signature.isPresent()) {
      ShareKeys keys = new ShareKeys(commitments);
      new Halving<Partial>(scheme.groups.curve().gt(), some -> error(some, keys, hash))
          .faulty(partials)
          .forEach(partial -> bad.add(partial.index));
      List<Partial> good = Lists.filter(partials, partial -> !bad.contains(partial.index));
      if (good.size() < t) {
        throw new SignatureException(
            "too few good partial signatures: "
                + good.size()
                + " of the "
                + t
                + " needed"
                + (bad.isEmpty() ? "" : "; the bad ones have the indices " + bad));
      }
      signature = verified(good.subList(0, t), key, hash);
    }
    return new Outcome(
        signature.orElseThrow(() -> new SignatureException("the combined signature is invalid")),
        List.copyOf(bad));
  }

  private Optional<byte[]> verified(List<Partial> chosen, PublicValue key, Point hash) {
    Point signature = atZero(chosen);
    return scheme.matches(
            scheme.times(scheme.groups.pair().product(), key.point(0), hash), signature)
        ? Optional.of(scheme.signatures.encode(signature))
        : Optional.empty();
  }

  /** Random weights keep errors from cancelling, as in a batch. */
  private long[] error(List<Partial> some, ShareKeys keys, Point hash) {
    List<BigInteger> weights = Lists.map(some, Partial::weight);
    Point key = keys.weighted(Lists.map(some, Partial::index), weights);
    return scheme.error(
        scheme.times(scheme.groups.pair().product(), key, hash),
        PublicSum.of(scheme.signatures, Lists.map(some, Partial::point), weights));
  }

  private Point atZero(List<Partial> chosen) {
    return PublicSum.of(
        scheme.signatures,
        Lists.map(chosen, Partial::point),
        new Shamir(scheme.scalars()).atZero(Lists.map(chosen, Partial::index)));
  }

  /**
   * A sum of keys is taken from all the commitments, however few keys it has. Once that has been
   * done so often that many partial signatures must be bad, it is cheaper to derive every key.
   */
  private final class ShareKeys {
    private final Feldman commitments;
    private final Map<Long, Point> derived = new HashMap<>();
    private int sumsLeft = 1 + partials.size() / KEYS_FOR_A_SUM;

    ShareKeys(Feldman commitments) {
      this.commitments = commitments;
    }

    Point weighted(List<Long> indices, List<BigInteger> weights) {
      if (sumsLeft > 0) {
        sumsLeft--;
        return commitments.weightedKeys(indices, weights);
      }
      if (derived.isEmpty()) {
        List<Long> all = Lists.sorted(Lists.map(partials, Partial::index));
        Iterator<Point> keys = commitments.keysAt(all).iterator();
        all.forEach(index -> derived.put(index, keys.next()));
      }
      return PublicSum.of(scheme.keys, Lists.map(indices, derived::get), weights);
    }
  }
}
