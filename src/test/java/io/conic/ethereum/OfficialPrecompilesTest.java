package io.conic.ethereum;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.conformance.Json;
import io.conic.pairing.CurvePoint;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.testing.Vectors;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every published case of EIP-2537, EIP-196 and EIP-197. */
@Tag("both-back-ends")
class OfficialPrecompilesTest {
  @ParameterizedTest
  @CsvSource({
    "G1_ADD, eip2537/add_G1_bls, 9",
    "G2_ADD, eip2537/add_G2_bls, 9",
    "G1_MSM, eip2537/mul_G1_bls, 11",
    "G2_MSM, eip2537/mul_G2_bls, 11",
    "G1_MSM, eip2537/msm_G1_bls, 24",
    "G2_MSM, eip2537/msm_G2_bls, 33",
    "PAIRING, eip2537/pairing_check_bls, 15",
    "MAP_TO_G1, eip2537/map_fp_to_G1_bls, 5",
    "MAP_TO_G2, eip2537/map_fp2_to_G2_bls, 5",
    "BN_ADD, bn254/eip196_197/bn256Add, 16",
    "BN_MULTIPLY, bn254/eip196_197/bn256ScalarMul, 19",
    "BN_PAIRING, bn254/eip196_197/bn256Pairing, 14"
  })
  void resultsMatch(Precompile call, String file, int count) {
    for (Json test : Vectors.external(file + ".json", count)) {
      byte[] input = test.bytes("Input");
      assertArrayEquals(test.bytes("Expected"), call.call(input), test.text("Name"));
      assertArrayEquals(test.bytes("Input"), input);
    }
  }

  @Test
  void theMapsEdgesMatch() {
    for (Json test : Vectors.external("eip2537/map_edge_computed.json", 7)) {
      Precompile map =
          test.text("Name").startsWith("G1") ? Precompile.MAP_TO_G1 : Precompile.MAP_TO_G2;
      assertArrayEquals(test.bytes("Expected"), map.call(test.bytes("Input")), test.text("Name"));
    }
  }

  @Test
  void eip2537FailsForThePublishedReasons() {
    int count = 0;
    for (String entry :
        List.of(
            "G1_ADD add_G1",
            "G2_ADD add_G2",
            "G1_MSM mul_G1",
            "G2_MSM mul_G2",
            "G1_MSM msm_G1",
            "G2_MSM msm_G2",
            "PAIRING pairing_check",
            "MAP_TO_G1 map_fp_to_G1",
            "MAP_TO_G2 map_fp2_to_G2")) {
      String[] words = entry.split(" ", -1);
      for (Json test : Vectors.external("eip2537/fail-" + words[1] + "_bls.json").items()) {
        String cause =
            Stream.of("length", "subgroup", "curve")
                .filter(test.text("ExpectedError")::contains)
                .findFirst()
                .orElse("out of range");
        assertRefused(
            IllegalArgumentException.class,
            cause,
            () -> Precompile.valueOf(words[0]).call(test.bytes("Input")));
        count++;
      }
    }
    assertEquals(81, count);
  }

  @Test
  void eip196And197FailForTheirReasons() {
    Map<String, Precompile> calls =
        Map.of(
            "bn256Add",
            Precompile.BN_ADD,
            "bn256ScalarMul",
            Precompile.BN_MULTIPLY,
            "bn256Pairing",
            Precompile.BN_PAIRING);
    for (Json test : Vectors.external("bn254/eip196_197/invalid.json", 10)) {
      assertRefused(
          IllegalArgumentException.class,
          test.text("Reason"),
          () -> calls.get(test.text("Operation")).call(test.bytes("Input")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"G1", "G2"})
  void zcashPointsDecodeAndEncodeAlike(String name) {
    PairingCurve curve = PairingCurve.named("BLS12-381");
    PointGroup<?> group = name.equals("G1") ? curve.g1() : curve.g2();
    List<Json> cases = Vectors.external("eip2537/zcash_points.json").get(name).items();
    assertEquals(33, cases.size());
    for (Json test : cases) {
      CurvePoint<?> point = group.generator().multiply(test.number("k"));
      assertArrayEquals(test.bytes("uncompressed"), point.encodeUncompressed());
      assertArrayEquals(test.bytes("compressed"), point.encode());
      assertEquals(point, group.decodeUncompressed(test.bytes("uncompressed")));
      byte[] input =
          org.bouncycastle.util.Arrays.concatenate(
              cases.get(1).bytes("eip2537"), Words.number(32, test.number("k")));
      assertArrayEquals(test.bytes("eip2537"), Precompile.valueOf(name + "_MSM").call(input));
    }
  }
}
