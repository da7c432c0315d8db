package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ConicProvider;
import io.conic.spec.RawPublicKeySpec;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Prepared points and lists against plain ones, and long sums against multiples of the generator.
 */
@Tag("both-back-ends")
class PreparedTest {
  private final Samples samples = new Samples();
  private final SecureRandom random = new SecureRandom();

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254", "Ed6-201", "Ed10-491"})
  void aPreparedPointActsAsThePointDoes(String name) {
    PairingCurve curve = PairingCurve.named(name);
    G1Point p = curve.g1().random(random);
    G2Point q = curve.g2().random(random);
    multiplesAgree(curve, curve.g1(), p);
    multiplesAgree(curve, curve.g2(), q);
    G1Point readyP = p.prepared();
    G2Point readyQ = q.prepared();
    for (int use = 0; use < 2; use++) {
      assertEquals(curve.pair(p, q), curve.pair(readyP, readyQ));
      assertEquals(curve.tate(p, q), curve.tate(readyP, readyQ));
      assertTrue(curve.isPairProductOne(List.of(readyP, p.negate()), List.of(q, readyQ)));
    }
    assertTrue(curve.pair(curve.g1().identity().prepared(), readyQ).isIdentity());
    assertTrue(curve.pair(readyP, curve.g2().identity().prepared()).isIdentity());
  }

  private <P extends CurvePoint<P>> void multiplesAgree(
      PairingCurve curve, PointGroup<P> group, P point) {
    P prepared = point.prepared();
    assertEquals(point, prepared);
    assertArrayEquals(point.encode(), prepared.encode());
    for (Scalar k :
        List.of(curve.scalar(0), curve.scalar(16), curve.scalar(-1), curve.randomScalar(random))) {
      P expected = group.sumOfPublicMultiples(List.of(point), List.of(k.toBigInteger()));
      assertEquals(expected, prepared.multiply(k));
      assertEquals(
          expected.add(expected), group.sumOfMultiples(List.of(prepared, prepared), List.of(k, k)));
      assertTrue(group.identity().prepared().multiply(k).isIdentity());
    }
  }

  /** The sizes lie on both sides of each change of method. */
  @ParameterizedTest
  @CsvSource({
    "BLS12-381, 0",
    "BLS12-381, 1",
    "BLS12-381, 23",
    "BLS12-381, 24",
    "BLS12-381, 47",
    "BLS12-381, 48",
    "BLS12-381, 130",
    "BN254, 100",
    "Ed6-201, 95",
    "Ed6-201, 130"
  })
  void sumsOfEqualOppositeAndNeutralPoints(String name, int size) {
    PairingCurve curve = PairingCurve.named(name);
    sumsAgree(curve, curve.g1(), size);
    sumsAgree(curve, curve.g2(), size);
  }

  @Test
  @Tag("slow")
  void aListOfSeveralPieces() {
    PairingCurve curve = PairingCurve.named("BLS12-381");
    sumsAgree(curve, curve.g1(), 5200);
  }

  private <P extends CurvePoint<P>> void sumsAgree(
      PairingCurve curve, PointGroup<P> group, int size) {
    List<P> five =
        IntStream.rangeClosed(-2, 2)
            .mapToObj(k -> group.generator().multiply(curve.scalar(k)))
            .toList();
    List<P> points = IntStream.range(0, size).mapToObj(i -> five.get(i % 5)).toList();
    PreparedBases<P> bases = group.prepare(points);
    BigInteger same = samples.below(curve.order());
    List<IntFunction<BigInteger>> kinds =
        List.of(
            i -> samples.below(curve.order().pow(2)).subtract(curve.order()),
            i -> same,
            i -> BigInteger.valueOf(i % 3 - 1));
    for (IntFunction<BigInteger> kind : kinds) {
      List<BigInteger> scalars = IntStream.range(0, size).mapToObj(kind).toList();
      P expected =
          group
              .generator()
              .multiply(
                  IntStream.range(0, size)
                      .mapToObj(i -> scalars.get(i).multiply(BigInteger.valueOf(i % 5 - 2)))
                      .reduce(BigInteger.ZERO, BigInteger::add));
      assertEquals(expected, group.sumOfPublicMultiples(points, scalars));
      assertEquals(expected, bases.sumOfPublicMultiples(scalars));
      assertEquals(expected, bases.sumOfPublicMultiples(scalars, ForkJoinPool.commonPool()));
    }
    assertEquals(size, bases.size());
    assertRefused(
        IllegalArgumentException.class,
        "differ in length",
        () -> bases.sumOfPublicMultiples(Collections.nCopies(size + 1, same)));
  }

  @Test
  void scalarsAgreeWithBigInteger() {
    PairingCurve curve = PairingCurve.named("BLS12-381");
    BigInteger n = curve.order();
    for (long value : new long[] {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertEquals(BigInteger.valueOf(value).mod(n), curve.scalar(value).toBigInteger());
      assertEquals(value == 0, curve.scalar(value).isZero());
    }
    BigInteger a = samples.below(n);
    for (BigInteger e : List.of(BigInteger.ZERO, BigInteger.ONE, n.pow(2), a.negate())) {
      assertEquals(a.modPow(e, n), curve.scalar(a).power(e).toBigInteger());
    }
    assertEquals(
        a.multiply(BigInteger.TEN.modInverse(n)).mod(n),
        curve.scalar(a).divide(curve.scalar(10)).toBigInteger());
    Scalar zero = curve.scalar(0);
    assertEquals(curve.scalar(1), zero.power(BigInteger.ZERO));
    assertRefused(ArithmeticException.class, "zero", () -> zero.divide(zero));
    assertRefused(ArithmeticException.class, "zero", () -> zero.power(a.negate()));
  }

  @Test
  void randomElementsLieInTheirGroupsAndDiffer() {
    PairingCurve curve = PairingCurve.named("BN254");
    assertNotEquals(
        curve.g1().random(random), curve.g1().decode(curve.g1().random(random).encode()));
    assertNotEquals(
        curve.g2().random(random), curve.g2().decode(curve.g2().random(random).encode()));
    assertNotEquals(
        curve.gt().random(random), curve.gt().decode(curve.gt().random(random).encode()));
  }

  @Test
  void aKeyIsAPointAndBack() throws Exception {
    PairingCurve curve = PairingCurve.named("BLS12-381");
    KeyFactory factory = KeyFactory.getInstance("BLS", new ConicProvider());
    G1Point p = curve.g1().random(random);
    G2Point q = curve.g2().random(random);
    PublicKey inG1 = factory.generatePublic(new RawPublicKeySpec("BLS12-381", p.encode()));
    PublicKey inG2 = factory.generatePublic(new RawPublicKeySpec("BLS12-381-MinSig", q.encode()));
    assertEquals(List.of(inG1, inG2), List.of(curve.g1().toKey(p), curve.g2().toKey(q)));
    assertEquals(List.of(p, q), List.of(curve.g1().fromKey(inG1), curve.g2().fromKey(inG2)));
    assertRefused(
        InvalidKeyException.class, "found one in BLS12-381 G2", () -> curve.g1().fromKey(inG2));
    assertRefused(
        InvalidKeyException.class,
        "expected a key in BN254",
        () -> PairingCurve.named("BN254").g1().fromKey(inG1));
    assertRefused(
        IllegalArgumentException.class, "identity", () -> curve.g1().toKey(curve.g1().identity()));
    PointGroup<G1Point> edwards = PairingCurve.named("Ed6-201").g1();
    assertRefused(
        UnsupportedOperationException.class, "lie in G2", () -> edwards.toKey(edwards.generator()));
  }
}
