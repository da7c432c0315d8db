package io.conic.examples;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.conic.pairing.CurvePoint;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Verifies a Groth16 proof from snarkjs' three JSON files, on BN254 or BLS12-381. */
public final class Groth16 {
  private final PairingCurve curve;
  private final G1Point alpha;
  private final G2Point beta;
  private final G2Point gamma;
  private final G2Point delta;
  private final List<G1Point> inputPoints;

  /** Reads a verification key, and checks each of its points. */
  public Groth16(JsonObject key) {
    curve =
        switch (key.get("curve").getAsString()) {
          case "bn128" -> PairingCurve.named("BN254");
          case "bls12381" -> PairingCurve.named("BLS12-381");
          default -> throw new IllegalArgumentException("the key's curve is not bn128 or bls12381");
        };
    alpha = point(curve.g1(), key.get("vk_alpha_1"));
    beta = point(curve.g2(), key.get("vk_beta_2"));
    gamma = point(curve.g2(), key.get("vk_gamma_2"));
    delta = point(curve.g2(), key.get("vk_delta_2"));
    inputPoints =
        key.getAsJsonArray("IC").asList().stream().map(p -> point(curve.g1(), p)).toList();
  }

  /** Takes the files of the verification key, the public inputs and the proof. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("give verification_key.json, public.json and proof.json");
    }
    List<BigInteger> inputs =
        read(arguments[1]).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsBigInteger)
            .toList();
    System.out.println(
        "valid proof: "
            + new Groth16(read(arguments[0]).getAsJsonObject())
                .verify(inputs, read(arguments[2]).getAsJsonObject()));
  }

  /** Whether e(A, B) = e(alpha, beta) e(X, gamma) e(C, delta), where X combines the inputs. */
  public boolean verify(List<BigInteger> inputs, JsonObject proof) {
    // Otherwise one proof would hold for an input, and for that input plus the order.
    if (inputs.stream()
        .anyMatch(input -> input.signum() < 0 || input.compareTo(curve.order()) >= 0)) {
      throw new IllegalArgumentException(
          "a public input is negative, or not below the group order");
    }
    G1Point x =
        curve
            .g1()
            .sumOfPublicMultiples(inputPoints.subList(1, inputPoints.size()), inputs)
            .add(inputPoints.get(0));
    return curve.isPairProductOne(
        List.of(
            point(curve.g1(), proof.get("pi_a")).negate(),
            alpha,
            x,
            point(curve.g1(), proof.get("pi_c"))),
        List.of(point(curve.g2(), proof.get("pi_b")), beta, gamma, delta));
  }

  /** A point is [x, y, 1], or has a z of zero if it is the identity. */
  private static <P extends CurvePoint<P>> P point(PointGroup<P> group, JsonElement json) {
    List<List<BigInteger>> xyz =
        json.getAsJsonArray().asList().stream().map(Groth16::coefficients).toList();
    BigInteger z = xyz.get(2).get(xyz.get(2).size() - 1);
    if (z.bitLength() > 1
        || xyz.get(2).stream().filter(c -> c.signum() != 0).count() != z.signum()) {
      throw new IllegalArgumentException("a point is not in affine coordinates");
    }
    if (z.signum() == 0) {
      return group.identity();
    }
    int digits = group.uncompressedLength() / xyz.get(0).size();
    StringBuilder hex = new StringBuilder();
    for (BigInteger c : Stream.concat(xyz.get(0).stream(), xyz.get(1).stream()).toList()) {
      // The encodings keep their top bits for flags, which a number must not reach.
      if (c.signum() < 0 || c.bitLength() > 4 * digits - 2) {
        throw new IllegalArgumentException("a coordinate is out of range");
      }
      hex.append(("%0" + digits + "x").formatted(c));
    }
    return group.decodeUncompressed(HexFormat.of().parseHex(hex));
  }

  /** The files have c0 first, and the encodings c1. */
  private static List<BigInteger> coefficients(JsonElement json) {
    return json.isJsonArray()
        ? List.of(
            json.getAsJsonArray().get(1).getAsBigInteger(),
            json.getAsJsonArray().get(0).getAsBigInteger())
        : List.of(json.getAsBigInteger());
  }

  private static JsonElement read(String file) throws IOException {
    return JsonParser.parseString(Files.readString(Path.of(file)));
  }
}
