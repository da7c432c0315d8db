package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.conic.conformance.Json;
import io.conic.examples.Groth16;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.support.Lists;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's data on BN254. */
@Tag("both-back-ends")
class Bn254Test {
  private static final PairingCurve CURVE = PairingCurve.named("BN254");

  @Test
  void pairingsHaveThePublishedValues() {
    Json values = Vectors.external("bn254/pairing.json");
    G1Point g = CURVE.g1().generator();
    G2Point h = CURVE.g2().generator();
    assertArrayEquals(
        values.get("libraries").get("coefficients").numbers(32), CURVE.pair(g, h).encode());
    assertArrayEquals(
        values.get("tate").get("coefficients").numbers(32), CURVE.tate(g, h).encode());
    assertArrayEquals(
        values.get("exact").get("coefficients").numbers(32),
        CURVE.pair(g, h).power(values.number("inverse_of_s_mod_r")).encode());
    assertEquals(3, values.get("more").items().size());
    for (Json test : values.get("more").items()) {
      byte[] expected = test.get("libraries").numbers(32);
      assertArrayEquals(
          expected,
          CURVE.pair(g.multiply(test.number("a")), h.multiply(test.number("b"))).encode());
      assertArrayEquals(
          expected,
          CURVE
              .pair(
                  CURVE.g1().decodeUncompressed(test.bytes("P")),
                  CURVE.g2().decodeUncompressed(test.bytes("Q")))
              .encode());
    }
  }

  @Test
  void g2MembershipHasThePublishedVerdicts() {
    for (Json test : Vectors.external("bn254/g2_membership.json", 7)) {
      byte[] point = test.bytes("point");
      if (test.flag("in_G2")) {
        assertArrayEquals(point, CURVE.g2().decodeUncompressed(point).encodeUncompressed());
      } else {
        assertRefused(
            IllegalArgumentException.class, "subgroup", () -> CURVE.g2().decodeUncompressed(point));
      }
    }
  }

  @Test
  void pointsEncodeAsPublished() {
    List<Json> cases =
        new ArrayList<>(
            Vectors.external("bn254/encodings_published.json").get("gnark_points").items());
    Stream.of("G1", "G2")
        .forEach(name -> cases.addAll(Vectors.external("bn254/encodings.json").get(name).items()));
    assertEquals(26, cases.size());
    for (Json test : cases) {
      PointGroup<?> group = test.bytes("gnark").length == 32 ? CURVE.g1() : CURVE.g2();
      CurvePoint<?> point =
          test.has("k")
              ? group.generator().multiply(test.number("k"))
              : group.decode(test.bytes("gnark"));
      assertArrayEquals(test.bytes("gnark"), point.encode());
      assertArrayEquals(test.bytes("eip197"), point.encodeUncompressed());
      assertEquals(
          group.decode(test.bytes("gnark")), group.decodeUncompressed(test.bytes("eip197")));
    }
    byte[] p = Vectors.external("bn254/constants.json").get("p").numbers(32);
    p[0] |= (byte) 0x80;
    assertRefused(IllegalArgumentException.class, "out of range", () -> CURVE.g1().decode(p));
    p[0] = 0x40;
    assertRefused(IllegalArgumentException.class, "infinity flag", () -> CURVE.g1().decode(p));
    assertRefused(
        IllegalArgumentException.class, "compression flag", () -> CURVE.g1().decode(new byte[32]));
  }

  /** The suites that map one element have no call of their own, but show the map alone. */
  @Test
  void hashesGiveThePublishedPoints() {
    Curve curve = NamedCurve.of("BN254").groups().curve();
    for (Json suite : Vectors.external("bn254/hash_to_curve.json", 4)) {
      PointHash hash =
          (suite.text("suite").startsWith("BN254G1")
                  ? curve.hashToG1()
                  : curve.hashToG2().orElseThrow())
              .get();
      for (Json test : suite.get("vectors").items()) {
        Point point =
            suite.text("suite").equals(hash.suite())
                ? hash.hash(
                    test.text("msg").getBytes(US_ASCII), suite.text("dst").getBytes(US_ASCII))
                : hash.clearCofactors()
                    .apply(
                        hash.map()
                            .map(List.of(hash.group().field().decode(test.get("u").numbers(32)))))
                    .get(0);
        Point affine = hash.group().toAffine(point);
        assertArrayEquals(
            test.get("P").get("x").numbers(32), hash.group().field().encode(affine.x));
        assertArrayEquals(
            test.get("P").get("y").numbers(32), hash.group().field().encode(affine.y));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bn254", "bn254-from-gnark", "bls12-381"})
  void groth16ProofsHoldForTheirOwnInputsAlone(String name) throws Exception {
    String folder = "bn254/groth16/" + name + "/";
    Groth16 key =
        new Groth16(Vectors.external(folder + "verification_key.json").value().getAsJsonObject());
    JsonObject proof = Vectors.external(folder + "proof.json").value().getAsJsonObject();
    List<BigInteger> inputs =
        Lists.map(Vectors.external(folder + "public.json").items(), Json::number);
    assertTrue(key.verify(inputs, proof));
    for (int i = 0; i < inputs.size(); i++) {
      List<BigInteger> changed = new ArrayList<>(inputs);
      changed.set(i, inputs.get(i).add(BigInteger.ONE));
      assertFalse(key.verify(changed, proof));
      changed.set(
          i, inputs.get(i).add(PairingCurve.named(name.replace("-from-gnark", "")).order()));
      assertRefused(
          IllegalArgumentException.class,
          "not below the group order",
          () -> key.verify(changed, proof));
    }
  }

  @Test
  void keccakHashesGiveThePublishedPoints() {
    Json suite = Vectors.external("bn254/hash_to_curve_keccak.json").get("hash_to_curve");
    assertEquals(2, suite.get("cases").items().size());
    for (Json test : suite.get("cases").items()) {
      assertArrayEquals(
          test.bytes("point"),
          CURVE
              .g1()
              .hashWithKeccak(test.bytes("msg"), suite.text("dst").getBytes(US_ASCII))
              .encodeUncompressed());
    }
  }
}
