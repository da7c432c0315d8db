package io.conic.pairing;

import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * G1 or G2 of a curve.
 *
 * @param <P> the group's points
 */
public final class PointGroup<P extends CurvePoint<P>> {
  final PairingCurve curve;
  final CurveGroup points;

  private final Optional<Supplier<PointHash>> hash;
  private final BiFunction<PointGroup<P>, Point, P> constructor;

  PointGroup(
      PairingCurve curve,
      CurveGroup points,
      Optional<Supplier<PointHash>> hash,
      BiFunction<PointGroup<P>, Point, P> constructor) {
    this.curve = curve;
    this.points = points;
    this.hash = hash;
    this.constructor = constructor;
  }

  /** {@return the neutral point} */
  public P identity() {
    return wrap(points.law().identity());
  }

  /** {@return the standard generator} */
  public P generator() {
    return wrap(points.generator());
  }

  /**
   * {@return a random multiple of the generator, other than the identity} Whoever controls the
   * source knows which multiple it is. Where others must trust that nobody does, use {@link #hash}.
   *
   * @param random the source of the scalar
   */
  public P random(SecureRandom random) {
    return generator().multiply(curve.randomScalar(random));
  }

  /**
   * {@return the point of a BLS public key} A key of Conic's has passed every check, and is not
   * checked again.
   *
   * @param key a BLS key that lies in this group
   * @throws InvalidKeyException if it is any other key
   */
  public P fromKey(PublicKey key) throws InvalidKeyException {
    PublicKeyImpl own = KeyAlgorithm.BLS.require(PublicKeyImpl.from(key));
    if (!own.type().bls().keyGroup().equals(points)) {
      throw new InvalidKeyException(
          "expected a key in " + this + ", found one in " + own.type().bls().keyGroup().name());
    }
    return wrap(own.value().point(0));
  }

  /**
   * {@return a point as a BLS public key, without another check} A key in G2 of BLS12-381 or BN254
   * is of the variant MinSig.
   *
   * @param point of this group
   * @throws IllegalArgumentException if it is the identity, which is no key
   * @throws UnsupportedOperationException in G1 of an Edwards curve, which holds no BLS keys
   */
  public ConicPublicKey toKey(P point) {
    KeyType type =
        KeyAlgorithm.BLS.named(curve.name()).relatives().stream()
            .filter(
                other ->
                    other.algorithm() == KeyAlgorithm.BLS && other.bls().keyGroup().equals(points))
            .findFirst()
            .orElseThrow(
                () ->
                    new UnsupportedOperationException(
                        "no BLS key lies in " + this + "; they lie in G2"));
    return new PublicKeyImpl(
        type,
        type.bls()
            .asKey(point.on(curve))
            .orElseThrow(() -> new IllegalArgumentException("the identity is not a public key")));
  }

  /**
   * {@return the points as fixed bases, for many sums of their public multiples}
   *
   * @param bases points of this group
   */
  public PreparedBases<P> prepare(List<P> bases) {
    return new PreparedBases<>(this, Lists.map(bases, base -> base.on(curve)));
  }

  /** {@return the number of bytes in a point's encoding} */
  public int encodedLength() {
    return points.encodedLength();
  }

  /**
   * {@return the point that {@link CurvePoint#encode} wrote} It may be the identity.
   *
   * @param bytes checked for length, range, curve equation and subgroup
   * @throws InvalidPointException naming what is wrong
   */
  public P decode(byte[] bytes) {
    return wrap(
        InvalidPointException.requireMember(points, points.parseEach(List.of(bytes)).get(0)));
  }

  /** {@return the number of bytes in a point's uncompressed encoding} */
  public int uncompressedLength() {
    return points.uncompressedLength();
  }

  /**
   * {@return the point that {@link CurvePoint#encodeUncompressed} wrote} It may be the identity.
   *
   * @param bytes checked for length, range, curve equation and subgroup
   * @throws InvalidPointException naming what is wrong
   */
  public P decodeUncompressed(byte[] bytes) {
    return wrap(InvalidPointException.requireMember(points, points.parseBothCoordinates(bytes)));
  }

  /**
   * {@return what {@link #decode} gives for each encoding, in less time}
   *
   * @param encodings each checked as strictly as alone
   * @throws BadItemsException naming every bad encoding
   */
  public List<P> decodeAll(List<byte[]> encodings) {
    return decodeAll(encodings, Workers.NONE);
  }

  /**
   * {@return the same as {@link #decodeAll(List)}}
   *
   * @param encodings each checked as strictly as alone
   * @param executor shares the work with the calling thread
   * @throws BadItemsException naming every bad encoding
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws java.util.concurrent.RejectedExecutionException if the executor refuses a task
   */
  public List<P> decodeAll(List<byte[]> encodings, Executor executor) {
    return decodeAll(encodings, Workers.of(executor));
  }

  /**
   * {@return the sum of each point times its scalar} Its time depends only on the number of terms,
   * so the scalars may be secret.
   *
   * @param terms points of this group; the empty sum is the identity
   * @param scalars as many, of the same curve
   * @throws IllegalArgumentException if the lists differ in length
   */
  public P sumOfMultiples(List<P> terms, List<Scalar> scalars) {
    requireOneEach(terms.size(), scalars);
    return wrap(
        points.sumOfMultiples(
            Lists.map(terms, term -> term.on(curve)),
            Lists.map(scalars, scalar -> scalar.on(curve))));
  }

  /**
   * {@return the sum of each point times its scalar} <b>This is not constant-time</b>, in the
   * scalars or in the points.
   *
   * @param terms points of this group; the empty sum is the identity
   * @param scalars as many public numbers, of any size and sign
   * @throws IllegalArgumentException if the lists differ in length
   */
  public P sumOfPublicMultiples(List<P> terms, List<BigInteger> scalars) {
    return sum(terms, scalars, Workers.NONE);
  }

  /**
   * {@return the same as {@link #sumOfPublicMultiples(List, List)}}
   *
   * @param terms points of this group
   * @param scalars as many public numbers
   * @param executor shares the work with the calling thread
   * @throws IllegalArgumentException if the lists differ in length
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws java.util.concurrent.RejectedExecutionException if the executor refuses a task
   */
  public P sumOfPublicMultiples(List<P> terms, List<BigInteger> scalars, Executor executor) {
    return sum(terms, scalars, Workers.of(executor));
  }

  /**
   * {@return the message's point by RFC 9380's hash_to_curve}
   *
   * @param message of any length
   * @param tag a domain separation tag unique to the application
   * @throws IllegalArgumentException if the tag is empty
   * @throws UnsupportedOperationException in G2 of an Edwards curve
   */
  public P hash(byte[] message, byte[] tag) {
    return wrap(standardHash().hash(message, PairingCurve.requireTag(tag)));
  }

  /**
   * {@return the same as {@link #hash}, but with Keccak-256 as the hash function} Ethereum's
   * contracts and drand's evmnet hash to BN254 in this way.
   *
   * @param message of any length
   * @param tag a domain separation tag unique to the application
   * @throws IllegalArgumentException if the tag is empty
   * @throws UnsupportedOperationException in G2 of an Edwards curve
   */
  public P hashWithKeccak(byte[] message, byte[] tag) {
    return wrap(
        standardHash().over(MessageExpander.KECCAK).hash(message, PairingCurve.requireTag(tag)));
  }

  private PointHash standardHash() {
    return hash.orElseThrow(
            () ->
                new UnsupportedOperationException("no hash to " + this + " is defined; hash to G1"))
        .get();
  }

  private List<P> decodeAll(List<byte[]> encodings, Workers workers) {
    List<Checked<Point>> decoded =
        Lists.flatten(workers.mapBlocks(List.copyOf(encodings), points::decodeEach));
    SortedMap<Integer, String> flaws = Checked.flaws(decoded);
    if (!flaws.isEmpty()) {
      throw new BadItemsException(flaws);
    }
    return List.copyOf(Lists.map(decoded, point -> wrap(point.get())));
  }

  static void requireOneEach(int terms, List<?> scalars) {
    if (terms != scalars.size()) {
      throw new IllegalArgumentException(
          "the lists differ in length: " + terms + " points and " + scalars.size() + " scalars");
    }
  }

  private P sum(List<P> terms, List<BigInteger> scalars, Workers workers) {
    requireOneEach(terms.size(), scalars);
    return wrap(
        PublicSum.of(
            points, Lists.map(terms, term -> term.on(curve)), List.copyOf(scalars), workers));
  }

  P wrap(Point point) {
    return constructor.apply(this, point);
  }

  @Override
  public String toString() {
    return points.name();
  }
}
