package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Json;
import io.conic.testing.EveryCurve;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupApiTest {
  private final Samples samples = new Samples();

  @EveryCurve
  void pointsFormGroupsOfOrderN(String name) {
    PairingCurve curve = PairingCurve.named(name);
    assertGroupLaws(curve, curve.g1());
    assertGroupLaws(curve, curve.g2());
  }

  private <P extends CurvePoint<P>> void assertGroupLaws(PairingCurve curve, PointGroup<P> group) {
    Scalar a = curve.randomScalar(samples.random());
    Scalar b = curve.randomScalar(samples.random());
    P g = group.generator();
    P p = g.multiply(a);
    P q = g.multiply(b);
    assertNotEquals(p, q);
    assertEquals(p.add(q), q.add(p));
    assertEquals(p.add(q).add(g), p.add(q.add(g)));
    assertEquals(p, p.add(group.identity()));
    assertTrue(p.subtract(p).isIdentity());
    assertFalse(p.isIdentity());
    assertNotEquals(p.hashCode(), q.hashCode());
    assertEquals(g.multiply(a.add(b)), p.add(q));
    assertEquals(g.multiply(a.multiply(b)), p.multiply(b));
    assertEquals(p.add(p).add(p), p.multiply(BigInteger.valueOf(3)));
    assertEquals(p.negate(), p.multiply(curve.order().subtract(BigInteger.ONE)));
    assertEquals(p.negate(), p.multiply(BigInteger.valueOf(-1)));
    assertEquals(group.identity(), p.multiply(BigInteger.ZERO));
    assertEquals(group.identity(), group.identity().multiply(a));
    for (P point : List.of(p, p.negate(), group.identity())) {
      P decoded = group.decode(point.encode());
      assertEquals(point, decoded);
      assertEquals(point.hashCode(), decoded.hashCode());
      assertEquals(group.encodedLength(), point.encode().length);
    }
  }

  @EveryCurve
  void pairingsAreBilinear(String name) {
    PairingCurve curve = PairingCurve.named(name);
    Scalar a = curve.randomScalar(samples.random());
    Scalar b = curve.randomScalar(samples.random());
    G1Point g = curve.g1().generator();
    G2Point h = curve.g2().generator();
    GtElement one = curve.gt().identity();
    assertNotEquals(one, curve.gt().generator());
    assertEquals(
        curve.gt().generator().power(a.multiply(b)), curve.pair(g.multiply(a), h.multiply(b)));
    assertEquals(curve.tate(g, h).power(a).power(b), curve.tate(g.multiply(a), h.multiply(b)));
    assertEquals(one, curve.pair(curve.g1().identity(), h));
    assertEquals(one, curve.tate(g, curve.g2().identity()));
    assertTrue(
        curve.isPairProductOne(List.of(g.multiply(a), g.negate()), List.of(h, h.multiply(a))));
    assertFalse(
        curve.isPairProductOne(List.of(g.multiply(a), g.negate()), List.of(h, h.multiply(b))));
  }

  @EveryCurve
  void gtIsAGroupOfOrderN(String name) {
    PairingCurve curve = PairingCurve.named(name);
    GtElement x = curve.gt().generator().power(curve.randomScalar(samples.random()));
    assertEquals(x.multiply(x).multiply(x), x.power(BigInteger.valueOf(3)));
    assertEquals(x.invert(), x.power(curve.order().subtract(BigInteger.ONE)));
    assertTrue(x.multiply(x.invert()).isIdentity());
    assertTrue(curve.gt().decode(curve.gt().identity().encode()).isIdentity());
    assertEquals(x, curve.gt().decode(x.encode()));
    assertEquals(x.hashCode(), curve.gt().decode(x.encode()).hashCode());
    assertNotEquals(x, x.invert());
    assertNotEquals(x.hashCode(), x.invert().hashCode());
    byte[] ones = new byte[curve.gt().encodedLength()];
    Arrays.fill(ones, (byte) -1);
    assertRefused(IllegalArgumentException.class, "out of range", () -> curve.gt().decode(ones));
    assertRefused(
        IllegalArgumentException.class, "wrong length", () -> curve.gt().decode(new byte[3]));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 15, 16, 64, 65, 90})
  void aProductOfAnyLengthAddsExponents(int count) {
    for (String name : List.of("Ed6-201", "BLS12-381")) {
      PairingCurve curve = PairingCurve.named(name);
      List<G1Point> ps =
          IntStream.rangeClosed(1, count)
              .mapToObj(i -> curve.g1().generator().multiply(BigInteger.valueOf(i)))
              .toList();
      assertEquals(
          curve.gt().generator().power(BigInteger.valueOf(count * (count + 1L) / 2)),
          curve.pairProduct(ps, Collections.nCopies(count, curve.g2().generator())));
    }
  }

  @EveryCurve
  void scalarsAgreeWithBigInteger(String name) {
    PairingCurve curve = PairingCurve.named(name);
    BigInteger n = curve.order();
    BigInteger x = samples.below(n);
    BigInteger y = samples.below(n);
    Scalar a = curve.scalar(x);
    Scalar b = curve.decodeScalar(curve.scalar(y).encode());
    assertEquals(x.add(y).mod(n), new BigInteger(1, a.add(b).encode()));
    assertEquals(x.subtract(y).mod(n), new BigInteger(1, a.subtract(b).encode()));
    assertEquals(x.multiply(y).mod(n), new BigInteger(1, a.multiply(b).encode()));
    assertEquals(x.modInverse(n), new BigInteger(1, a.invert().encode()));
    assertEquals(curve.scalar(x.negate()), a.negate());
    assertNotEquals(a, b);
    assertEquals(a.hashCode(), a.add(b).subtract(b).hashCode());
    assertNotEquals(a.hashCode(), b.hashCode());
    assertRefused(ArithmeticException.class, "zero", () -> curve.scalar(n).invert());
    assertRefused(
        IllegalArgumentException.class, "wrong length", () -> curve.decodeScalar(new byte[1]));
  }

  @EveryEdwardsCurve
  void eachInvalidEncodingIsRefusedForItsOwnReason(String name) {
    PairingCurve curve = PairingCurve.named(name);
    Map.of("g1", curve.g1(), "g2", curve.g2())
        .forEach(
            (member, group) -> {
              Json cases = Vectors.edwards(name).get("invalid").get(member);
              assertFalse(cases.names().isEmpty());
              cases
                  .names()
                  .forEach(
                      flaw ->
                          assertRefused(
                              IllegalArgumentException.class,
                              cause(flaw),
                              () -> group.decode(cases.bytes(flaw))));
            });
  }

  private static String cause(String flaw) {
    if (flaw.equals("short") || flaw.equals("long")) {
      return "wrong length";
    }
    if (flaw.contains("reduced") || flaw.contains("p + 1")) {
      return "out of range";
    }
    if (flaw.contains("sign bit")) {
      return "sign bit";
    }
    return flaw.startsWith("not on") ? "not on the curve" : "outside the subgroup";
  }

  @Test
  void curvesNeverMix() {
    PairingCurve one = PairingCurve.named("ed6-201");
    PairingCurve other = PairingCurve.named("Ed6-283");
    Scalar foreign = other.scalar(BigInteger.ONE);
    for (Executable call :
        List.<Executable>of(
            () -> one.g1().generator().add(other.g1().generator()),
            () -> one.g2().generator().multiply(foreign),
            () -> one.pair(one.g1().generator(), other.g2().generator()),
            () -> one.tate(other.g1().identity(), one.g2().generator()),
            () -> one.gt().identity().multiply(other.gt().identity()),
            () -> one.gt().identity().power(foreign),
            () -> one.scalar(BigInteger.ONE).add(foreign))) {
      assertRefused(IllegalArgumentException.class, "curves are mixed", call);
    }
    assertNotEquals(one.g1().identity(), other.g1().identity());
    assertNotEquals(one.g1().identity(), one.g2().identity());
    assertNotEquals(one.gt().identity(), other.gt().identity());
    assertNotEquals(one.scalar(BigInteger.ONE), foreign);
  }

  @Test
  void misuseIsNamed() {
    PairingCurve curve = PairingCurve.named("Ed6-201");
    byte[] tag = {1};
    assertRefused(IllegalArgumentException.class, "BLS12-381", () -> PairingCurve.named("P-256"));
    assertRefused(
        IllegalArgumentException.class, "tag is empty", () -> curve.g1().hash(tag, new byte[0]));
    assertRefused(
        UnsupportedOperationException.class, "hash to G1", () -> curve.g2().hash(tag, tag));
    assertRefused(
        IllegalArgumentException.class,
        "empty",
        () -> curve.isPairProductOne(List.of(), List.of()));
    assertRefused(
        IllegalArgumentException.class,
        "differ in length",
        () -> curve.isPairProductOne(List.of(curve.g1().generator()), List.of()));
  }

  @Test
  void valuesDoNotPrintThemselves() {
    PairingCurve curve = PairingCurve.named("Ed6-201");
    assertEquals("scalar of Ed6-201", curve.randomScalar(samples.random()).toString());
    assertEquals("point of Ed6-201 G2", curve.g2().generator().toString());
    assertEquals("element of Ed6-201 GT", curve.gt().generator().toString());
  }
}
