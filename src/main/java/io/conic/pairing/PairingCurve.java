package io.conic.pairing;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.facade.PublicPoints;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.FieldHash;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/**
 * A curve's three groups of prime order n, and the pairing from G1 and G2 to GT. There is one
 * instance for each curve. Combining values of two curves throws {@link IllegalArgumentException}.
 */
public final class PairingCurve {
  private static final Map<NamedCurve, PairingCurve> BUILT = new ConcurrentHashMap<>();

  static {
    PublicPoints.openWith(point -> ((CurvePoint<?>) point).member());
  }

  final BilinearGroup groups;
  final PrimeField scalars;

  private final PointGroup<G1Point> g1;
  private final PointGroup<G2Point> g2;
  private final GtGroup gt;

  private PairingCurve(NamedCurve named) {
    groups = named.groups();
    Curve curve = groups.curve();
    scalars = curve.scalars();
    g1 = new PointGroup<>(this, curve.g1(), Optional.of(curve.hashToG1()), G1Point::new);
    g2 = new PointGroup<>(this, curve.g2(), curve.hashToG2(), G2Point::new);
    gt = new GtGroup(this, curve.gt());
  }

  /** {@return the names of all curves} */
  public static List<String> names() {
    return List.copyOf(Lists.map(NamedCurve.all(), NamedCurve::name));
  }

  /**
   * {@return the curve of this name}
   *
   * @param name one of {@link #names} or {@code alt_bn128}, in any letter case
   * @throws IllegalArgumentException if it is unknown
   */
  public static PairingCurve named(String name) {
    return BUILT.computeIfAbsent(NamedCurve.of(name), PairingCurve::new);
  }

  /** {@return the curve's name} */
  public String name() {
    return groups.curve().name();
  }

  /** {@return the prime order n of the three groups} */
  public BigInteger order() {
    return scalars.modulus();
  }

  /** {@return the group of the pairing's first argument, over the prime field} */
  public PointGroup<G1Point> g1() {
    return g1;
  }

  /** {@return the group of the pairing's second argument, on the twist} */
  public PointGroup<G2Point> g2() {
    return g2;
  }

  /** {@return the group of the pairing's values} */
  public GtGroup gt() {
    return gt;
  }

  /**
   * {@return a secret scalar from 1 to n - 1}
   *
   * @param random the source of its bits
   */
  public Scalar randomScalar(SecureRandom random) {
    return new Scalar(this, scalars.randomNonZero(random));
  }

  /**
   * {@return a public number modulo n} {@code BigInteger} is not constant-time, so make secrets
   * with {@link #randomScalar} or {@link #decodeScalar}.
   *
   * @param value of any size and sign
   */
  public Scalar scalar(BigInteger value) {
    return new Scalar(this, scalars.valueOf(value));
  }

  /**
   * {@return a number modulo n} This is constant-time, so the number may be a secret such as an
   * amount.
   *
   * @param value of either sign
   */
  public Scalar scalar(long value) {
    long negative = Masks.isNegative(value);
    byte[] size = Bytes.ofLong(Masks.negateIf(negative, value));
    long[] residue = scalars.reduce(size, 0, size.length);
    scalars.negateIf(negative, residue);
    return new Scalar(this, residue);
  }

  /**
   * {@return the scalar that {@link Scalar#encode} wrote}
   *
   * @param bytes a big-endian number below n, as wide as n
   * @throws IllegalArgumentException if the length is wrong or the number too large
   */
  public Scalar decodeScalar(byte[] bytes) {
    if (bytes.length != scalars.encodedLength()) {
      throw new IllegalArgumentException(
          "wrong length of scalar: expected "
              + scalars.encodedLength()
              + " bytes, found "
              + bytes.length);
    }
    return new Scalar(this, scalars.decode(bytes));
  }

  /**
   * {@return the message's scalar by RFC 9380's hash_to_field}
   *
   * @param message of any length
   * @param tag a domain separation tag unique to the application
   * @throws IllegalArgumentException if the tag is empty
   */
  public Scalar hashToScalar(byte[] message, byte[] tag) {
    FieldHash hash = groups.curve().hashToScalar();
    return new Scalar(this, hash.finish(hash.begin().update(message), requireTag(tag), 1).get(0));
  }

  /**
   * {@return the pairing that protocols use} On an Edwards curve it is {@link #tate}. On BLS12-381
   * it is the optimal ate pairing as blst computes it, the cube of the CFRG draft's, and on BN254
   * that of gnark and arkworks.
   *
   * @param p a point of this curve's G1
   * @param q a point of this curve's G2
   */
  public GtElement pair(G1Point p, G2Point q) {
    return pairProduct(List.of(p), List.of(q));
  }

  /**
   * {@return the reduced Tate pairing}
   *
   * @param p a point of this curve's G1
   * @param q a point of this curve's G2
   */
  public GtElement tate(G1Point p, G2Point q) {
    return product(groups.tate().get(), List.of(p), List.of(q), Workers.NONE);
  }

  /**
   * {@return the product of {@link #pair} over corresponding points} It costs much less than the
   * separate pairings. The empty product is the identity.
   *
   * @param ps points of this curve's G1
   * @param qs as many points of its G2
   * @throws IllegalArgumentException if the lists differ in length
   */
  public GtElement pairProduct(List<G1Point> ps, List<G2Point> qs) {
    return product(groups.pair(), ps, qs, Workers.NONE);
  }

  /**
   * {@return the same as {@link #pairProduct(List, List)}}
   *
   * @param ps points of this curve's G1
   * @param qs as many points of its G2
   * @param executor shares the work with the calling thread
   * @throws IllegalArgumentException if the lists differ in length
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws java.util.concurrent.RejectedExecutionException if the executor refuses a task
   */
  public GtElement pairProduct(List<G1Point> ps, List<G2Point> qs, Executor executor) {
    return product(groups.pair(), ps, qs, Workers.of(executor));
  }

  /**
   * {@return whether {@link #pairProduct(List, List)} is the identity} To test pair(a, b) = pair(c,
   * d), pass a and -c with b and d.
   *
   * @param ps points of this curve's G1
   * @param qs as many points of its G2
   * @throws IllegalArgumentException if the lists differ in length, or are empty and prove nothing
   */
  public boolean isPairProductOne(List<G1Point> ps, List<G2Point> qs) {
    if (ps.isEmpty() && qs.isEmpty()) {
      throw new IllegalArgumentException("the lists of points are empty");
    }
    return pairProduct(ps, qs).isIdentity();
  }

  private GtElement product(Pairing pairing, List<G1Point> ps, List<G2Point> qs, Workers workers) {
    if (ps.size() != qs.size()) {
      throw new IllegalArgumentException(
          "the lists differ in length: " + ps.size() + " points of G1 and " + qs.size() + " of G2");
    }
    return new GtElement(
        gt,
        pairing
            .product(Lists.map(ps, p -> p.on(this)), Lists.map(qs, q -> q.on(this)), workers)
            .value());
  }

  static byte[] requireTag(byte[] tag) {
    if (tag.length == 0) {
      throw new IllegalArgumentException("the domain tag is empty");
    }
    return tag;
  }

  /** Returns the contents of a value that belongs to {@code owner}, if that is this curve. */
  <T> T admit(PairingCurve owner, T contents) {
    if (!equals(owner)) {
      throw new IllegalArgumentException("the curves are mixed: " + this + " and " + owner);
    }
    return contents;
  }

  @Override
  public String toString() {
    return name();
  }
}
