package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Json;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Ethereum's precompiles, EIP-196, EIP-197 and EIP-2537, as far as the group API expresses them.
 */
@Tag("both-back-ends")
class PrecompileVectorsTest {
  private static final PairingCurve BN = PairingCurve.named("alt_bn128");
  private static final PairingCurve BLS = PairingCurve.named("BLS12-381");

  /** Reads a precompile's input. EIP-2537 pads each coefficient to 64 bytes, and has c0 first. */
  private record Input(ByteBuffer bytes, boolean eip2537) {
    Input(byte[] bytes, boolean eip2537) {
      this(ByteBuffer.wrap(bytes), eip2537);
    }

    <P extends CurvePoint<P>> P point(PointGroup<P> group) {
      if (!eip2537) {
        return group.decodeUncompressed(take(group.uncompressedLength()));
      }
      byte[][] coefficients = new byte[group.uncompressedLength() / 48][];
      for (int i = 0; i < coefficients.length; i++) {
        if (new BigInteger(1, take(16)).signum() != 0) {
          throw new IllegalArgumentException("padding");
        }
        coefficients[coefficients.length == 4 ? i ^ 1 : i] = take(48);
      }
      byte[] zcash = concatenate(coefficients);
      return new BigInteger(1, zcash).signum() == 0
          ? group.identity()
          : group.decodeUncompressed(zcash);
    }

    <P extends CurvePoint<P>> P sum(PointGroup<P> group) {
      List<P> points = new ArrayList<>();
      List<BigInteger> scalars = new ArrayList<>();
      while (bytes.hasRemaining()) {
        points.add(point(group));
        scalars.add(new BigInteger(1, take(32)));
      }
      return group.sumOfPublicMultiples(points, scalars);
    }

    boolean pairing(PairingCurve curve) {
      List<G1Point> ps = new ArrayList<>();
      List<G2Point> qs = new ArrayList<>();
      while (bytes.hasRemaining()) {
        ps.add(point(curve.g1()));
        qs.add(point(curve.g2()));
      }
      return curve.pairProduct(ps, qs).isIdentity();
    }

    private byte[] take(int length) {
      byte[] part = new byte[length];
      bytes.get(part);
      return part;
    }
  }

  private static Object eip196(String operation, byte[] input) {
    Input padded = new Input(Arrays.copyOf(input, operation.equals("bn256Add") ? 128 : 96), false);
    return switch (operation) {
      case "bn256Add" -> padded.point(BN.g1()).add(padded.point(BN.g1()));
      case "bn256ScalarMul" -> padded.sum(BN.g1());
      default -> new Input(input, false).pairing(BN);
    };
  }

  @ParameterizedTest
  @CsvSource({"bn256Add, 16", "bn256ScalarMul, 19", "bn256Pairing, 14"})
  void eip196And197GiveThePublishedResults(String operation, int count) {
    for (Json test : Vectors.external("bn254/eip196_197/" + operation + ".json", count)) {
      byte[] expected = test.bytes("Expected");
      assertEquals(
          expected.length == 32 ? expected[31] == 1 : BN.g1().decodeUncompressed(expected),
          eip196(operation, test.bytes("Input")),
          test.text("Name"));
    }
  }

  @Test
  void eip196And197RefuseBadInput() {
    for (Json test : Vectors.external("bn254/eip196_197/invalid.json", 10)) {
      if (!test.text("Reason").equals("length")) {
        assertRefused(
            IllegalArgumentException.class,
            test.text("Reason"),
            () -> eip196(test.text("Operation"), test.bytes("Input")));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"msm_G1, 24", "msm_G2, 33", "mul_G1, 11", "mul_G2, 11"})
  void eip2537SumsMatch(String file, int count) {
    PointGroup<?> group = file.endsWith("1") ? BLS.g1() : BLS.g2();
    for (Json test : Vectors.external("eip2537/" + file + "_bls.json", count)) {
      assertEquals(
          new Input(test.bytes("Expected"), true).point(group),
          new Input(test.bytes("Input"), true).sum(group),
          test.text("Name"));
    }
  }

  @Test
  void eip2537PairingChecksMatch() {
    for (Json test : Vectors.external("eip2537/pairing_check_bls.json", 15)) {
      assertEquals(
          test.bytes("Expected")[31] == 1,
          new Input(test.bytes("Input"), true).pairing(BLS),
          test.text("Name"));
    }
  }

  /** Wrong lengths and padding belong to the precompile's framing, which Conic does not have. */
  @ParameterizedTest
  @ValueSource(strings = {"msm_G1", "msm_G2", "mul_G1", "mul_G2", "pairing_check"})
  void eip2537RefusesBadInput(String file) {
    List<Json> cases =
        Vectors.external("eip2537/fail-" + file + "_bls.json").items().stream()
            .filter(test -> !test.text("ExpectedError").matches(".*(length|top bytes)"))
            .toList();
    assertTrue(cases.size() >= 3);
    PointGroup<?> group = file.endsWith("1") ? BLS.g1() : BLS.g2();
    for (Json test : cases) {
      String error = test.text("ExpectedError");
      Input input = new Input(test.bytes("Input"), true);
      assertRefused(
          IllegalArgumentException.class,
          error.contains("subgroup")
              ? "subgroup"
              : error.contains("curve") ? "not on the curve" : "out of range",
          () -> {
            if (file.startsWith("pairing")) {
              input.pairing(BLS);
            } else {
              input.sum(group);
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"G1", "G2"})
  void zcashPointsDecodeAndEncodeAlike(String name) {
    PointGroup<?> group = name.equals("G1") ? BLS.g1() : BLS.g2();
    List<Json> cases = Vectors.external("eip2537/zcash_points.json").get(name).items();
    assertEquals(33, cases.size());
    for (Json test : cases) {
      CurvePoint<?> point = group.generator().multiply(test.number("k"));
      assertArrayEquals(test.bytes("uncompressed"), point.encodeUncompressed());
      assertArrayEquals(test.bytes("compressed"), point.encode());
      assertEquals(point, group.decodeUncompressed(test.bytes("uncompressed")));
      assertEquals(point, new Input(test.bytes("eip2537"), true).point(group));
    }
  }
}
