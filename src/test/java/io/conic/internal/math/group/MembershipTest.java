package io.conic.internal.math.group;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.PublicMultiplier;
import io.conic.internal.math.field.TargetField;
import io.conic.internal.math.pairing.Pairing;
import io.conic.testing.EveryCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The subgroup tests against their definition, [n]Q = 0, on points inside and outside. */
@Tag("both-back-ends")
class MembershipTest {
  private final Samples samples = new Samples();

  @EveryCurve
  void membershipIsMultiplicationByTheOrder(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    Digits order = Digits.binary(curve.scalars().modulus());
    // G1 of BN254 is the whole curve.
    for (CurveGroup group :
        name.equals("BN254") ? List.of(curve.g2()) : List.of(curve.g1(), curve.g2())) {
      for (int i = 0; i < 3; i++) {
        Point inside = samples.point(group, curve.scalars());
        Point anywhere = anywhereOnTheCurve(group);
        Point torsion = PublicMultiplier.multiply(group.law(), anywhere, order);
        assertTrue(group.isIdentity(PublicMultiplier.multiply(group.law(), inside, order)));
        assertFalse(group.isIdentity(torsion));
        assertTrue(group.contains(List.of(group.toAffine(inside))).get(0));
        for (Point outside : List.of(anywhere, torsion, group.add(inside, torsion))) {
          assertFalse(group.contains(List.of(group.toAffine(outside))).get(0));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "Ed10-491"})
  void aMillerLoopTestsItsBasePoint(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    assertTrue(passesTheLoopsTest(name, samples.point(curve.g2(), curve.scalars())));
    assertFalse(passesTheLoopsTest(name, anywhereOnTheCurve(curve.g2())));
  }

  /** Only the verdict on the point counts here, so the final power makes every product one. */
  private static boolean passesTheLoopsTest(String name, Point q) {
    Pairing ate = NamedCurve.of(name).groups().quickest();
    Curve curve = ate.curve();
    assertTrue(ate.source().membership().isPresent());
    return new Pairing(curve, ate.loop(), ate.source(), f -> curve.gt().law().identity())
        .product()
        .isOneWith(curve.g1().generator(), curve.g2().toAffine(q));
  }

  /** Small orders are where incomplete formulas and endomorphism tests go wrong. */
  @ParameterizedTest
  @CsvSource({"1, 3", "1, 11", "1, 10177", "2, 13", "2, 23", "2, 2713"})
  void pointsOfSmallOrderOnBls12AreRefused(int index, int order) {
    Curve curve = NamedCurve.of("BLS12-381").groups().curve();
    CurveGroup group = index == 1 ? curve.g1() : curve.g2();
    String cofactor = Vectors.external("constants/bls12-381.json").text("h" + index);
    BigInteger rest = new BigInteger(cofactor.substring(2), 16).multiply(curve.scalars().modulus());
    BigInteger prime = BigInteger.valueOf(order);
    while (rest.mod(prime).signum() == 0) {
      rest = rest.divide(prime);
    }
    Point small;
    do {
      small =
          PublicMultiplier.multiply(group.law(), anywhereOnTheCurve(group), Digits.signed(rest));
    } while (group.isIdentity(small));
    assertTrue(
        group.isIdentity(PublicMultiplier.multiply(group.law(), small, Digits.binary(prime))));
    for (Point outside : List.of(small, group.add(small, group.generator()))) {
      assertRefused(
          IllegalArgumentException.class, "subgroup", () -> group.decode(group.encode(outside)));
      assertRefused(
          IllegalArgumentException.class,
          "subgroup",
          () -> group.decodeEach(amongMany(group, outside)).get(3).get());
      if (index == 2) {
        assertFalse(passesTheLoopsTest("BLS12-381", outside));
      }
    }
  }

  /**
   * Every prime below 2^24 in the cofactor, with each of its powers that a point has as its order.
   */
  @ParameterizedTest
  @CsvSource({"Ed10-491, 2", "BN254, 10069"})
  void shortTestsRefusePointsOfEverySmallOrder(String name, int least) {
    Curve curve = NamedCurve.of(name).groups().curve();
    CurveGroup group = curve.g2();
    BigInteger n = curve.scalars().modulus();
    BigInteger order = twistOrder(curve);
    List<BigInteger> primes = smallPrimeFactors(order);
    assertEquals(least, primes.get(0).intValue());
    for (BigInteger prime : primes) {
      BigInteger rest = order;
      while (rest.mod(prime).signum() == 0) {
        rest = rest.divide(prime);
      }
      int refused = 0;
      for (int attempt = 0; attempt < 20 && refused < 2; attempt++) {
        Point small = times(group, anywhereOnTheCurve(group), rest);
        for (;
            !group.isIdentity(small) && group.field().isZero(small.z) == 0;
            small = times(group, small, prime)) {
          for (Point outside : List.of(small, group.add(small, group.generator()))) {
            assertFalse(group.isIdentity(times(group, outside, n)));
            assertFalse(
                name.equals("Ed10-491")
                    && group.field().isZero(outside.z) == 0
                    && passesTheLoopsTest(name, outside));
            assertRefused(
                IllegalArgumentException.class,
                "subgroup",
                () -> group.decode(group.encode(outside)));
          }
          refused++;
        }
      }
      assertTrue(refused > 0, prime::toString);
    }
  }

  /** The proof in docs/internals/proofs.md, with a + b psi kept as the pair (a, b). */
  @Test
  void theKernelOfBn254sTestHasTheOrderN() {
    Curve curve = NamedCurve.of("BN254").groups().curve();
    BigInteger z = curve.parameters().number("seed");
    BigInteger p = curve.fields().fp().modulus();
    BigInteger t = p.add(BigInteger.ONE).subtract(curve.scalars().modulus());
    BigInteger a = BigInteger.ZERO;
    BigInteger b = BigInteger.ZERO;
    for (BigInteger coefficient : List.of(z.shiftLeft(1).negate(), z, z, z.add(BigInteger.ONE))) {
      BigInteger next = coefficient.subtract(b.multiply(p));
      b = a.add(b.multiply(t));
      a = next;
    }
    assertEquals(
        curve.scalars().modulus(),
        a.pow(2).add(a.multiply(b).multiply(t)).add(b.pow(2).multiply(p)).gcd(twistOrder(curve)));
  }

  private static BigInteger twistOrder(Curve curve) {
    BigInteger p = curve.fields().fp().modulus();
    BigInteger n = curve.scalars().modulus();
    if (curve.name().equals("BN254")) {
      return p.shiftLeft(1).subtract(n).multiply(n);
    }
    BigInteger t =
        p.add(BigInteger.ONE)
            .subtract(Vectors.oracle(curve.name()).number("h").multiply(n).shiftLeft(2));
    BigInteger fifthTrace =
        t.pow(5).add(BigInteger.valueOf(5).multiply(p).multiply(t).multiply(p.subtract(t.pow(2))));
    return p.pow(5).add(BigInteger.ONE).add(fifthTrace);
  }

  private static List<BigInteger> smallPrimeFactors(BigInteger number) {
    BitSet composite = new BitSet();
    List<BigInteger> factors = new ArrayList<>();
    for (int q = 2; q < 1 << 24; q = composite.nextClearBit(q + 1)) {
      for (long multiple = (long) q * q; multiple < 1 << 24; multiple += q) {
        composite.set((int) multiple);
      }
      if (number.mod(BigInteger.valueOf(q)).signum() == 0) {
        factors.add(BigInteger.valueOf(q));
      }
    }
    return factors;
  }

  private static Point times(CurveGroup group, Point point, BigInteger multiplier) {
    return PublicMultiplier.multiply(group.law(), point, Digits.signed(multiplier));
  }

  @Test
  void manyPointsAreCheckedAsStrictlyAsOne() {
    Curve curve = NamedCurve.of("BLS12-381").groups().curve();
    for (CurveGroup group : List.of(curve.g1(), curve.g2())) {
      for (Point inside : List.of(samples.point(group, curve.scalars()), group.law().identity())) {
        assertTrue(group.areEqual(inside, group.decodeEach(amongMany(group, inside)).get(3).get()));
      }
      assertRefused(
          IllegalArgumentException.class,
          "subgroup",
          () -> group.decodeEach(amongMany(group, anywhereOnTheCurve(group))).get(3).get());
    }
  }

  private static List<byte[]> amongMany(CurveGroup group, Point point) {
    List<byte[]> encodings =
        new ArrayList<>(Collections.nCopies(16, group.encode(group.generator())));
    encodings.add(3, group.encode(point));
    return encodings;
  }

  @EveryCurve
  void targetElementsOutsideGtAreRefused(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    TargetField field = curve.fields().target();
    long[][] parts = new long[field.degree()][];
    Arrays.setAll(parts, i -> field.prime().randomNonZero(samples.random()));
    long[] any = field.embed(parts);
    long[] unitary = field.zero();
    field.conjugate(unitary, any);
    field.multiply(unitary, unitary, field.inverse(any));
    for (long[] outside : List.of(any, unitary, field.zero(), field.negated(field.one()))) {
      assertRefused(
          IllegalArgumentException.class,
          "subgroup",
          () -> curve.gt().decode(field.encode(outside)));
    }
  }

  private Point anywhereOnTheCurve(CurveGroup group) {
    while (true) {
      byte[] bytes = group.encode(group.generator());
      System.arraycopy(samples.bytes(8), 0, bytes, bytes.length - 8, 8);
      try {
        return group.parse(List.of(bytes)).get(0).get();
      } catch (IllegalArgumentException e) {
        assertEquals("the point is not on the curve", e.getMessage());
      }
    }
  }
}
