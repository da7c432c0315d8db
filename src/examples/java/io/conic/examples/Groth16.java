package io.conic.examples;

import static io.conic.examples.SnarkJson.items;
import static io.conic.examples.SnarkJson.member;
import static io.conic.examples.SnarkJson.object;
import static io.conic.examples.SnarkJson.point;
import static io.conic.examples.SnarkJson.read;
import static io.conic.examples.SnarkJson.text;

import com.google.gson.JsonObject;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PreparedBases;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Verifies a Groth16 proof from snarkjs' three JSON files, on BN254 or BLS12-381. */
public final class Groth16 {
  private final PairingCurve curve;
  private final G1Point alpha;
  private final G2Point beta;
  private final G2Point gamma;
  private final G2Point delta;
  private final G1Point constantTerm;
  private final PreparedBases<G1Point> inputPoints;

  /**
   * Reads a verification key, and checks each of its points.
   *
   * @throws IllegalArgumentException naming what is wrong with it
   */
  public Groth16(JsonObject key) {
    requireGroth16(key, "key");
    curve = curve(key);
    alpha = point(curve.g1(), member(key, "vk_alpha_1"));
    // These take part in every verification.
    beta = point(curve.g2(), member(key, "vk_beta_2")).prepared();
    gamma = point(curve.g2(), member(key, "vk_gamma_2")).prepared();
    delta = point(curve.g2(), member(key, "vk_delta_2")).prepared();
    List<G1Point> points =
        items(member(key, "IC")).stream().map(p -> point(curve.g1(), p)).toList();
    if (points.isEmpty()) {
      throw new IllegalArgumentException("the key's IC is empty");
    }
    constantTerm = points.get(0);
    inputPoints = curve.g1().prepare(points.subList(1, points.size()));
  }

  /** Takes the files of the verification key, the public inputs and the proof. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("give verification_key.json, public.json and proof.json");
    }
    Groth16 key = new Groth16(object(read(arguments[0])));
    List<BigInteger> inputs = items(read(arguments[1])).stream().map(SnarkJson::number).toList();
    System.out.println("valid proof: " + key.verify(inputs, object(read(arguments[2]))));
  }

  /** Whether e(A, B) = e(alpha, beta) e(X, gamma) e(C, delta), where X combines the inputs. */
  public boolean verify(List<BigInteger> inputs, JsonObject proof) {
    requireGroth16(proof, "proof");
    if (inputs.size() != inputPoints.size()) {
      throw new IllegalArgumentException(
          "the key takes " + inputPoints.size() + " public inputs, not " + inputs.size());
    }
    // Otherwise one proof would hold for an input, and for that input plus the order.
    if (inputs.stream()
        .anyMatch(input -> input.signum() < 0 || input.compareTo(curve.order()) >= 0)) {
      throw new IllegalArgumentException(
          "a public input is negative, or not below the group order");
    }
    G1Point x = inputPoints.sumOfPublicMultiples(inputs).add(constantTerm);
    return curve.isPairProductOne(
        List.of(
            point(curve.g1(), member(proof, "pi_a")).negate(),
            alpha,
            x,
            point(curve.g1(), member(proof, "pi_c"))),
        List.of(point(curve.g2(), member(proof, "pi_b")), beta, gamma, delta));
  }

  private static void requireGroth16(JsonObject file, String what) {
    String protocol = file.has("protocol") ? text(member(file, "protocol")) : "groth16";
    if (!protocol.equalsIgnoreCase("groth16")) {
      throw new IllegalArgumentException(
          "the " + what + " is for " + protocol + ", not for Groth16");
    }
  }

  /** Takes the names that snarkjs takes. */
  private static PairingCurve curve(JsonObject key) {
    String name = text(member(key, "curve"));
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "")) {
      case "bn128", "bn254", "altbn128" -> PairingCurve.named("BN254");
      case "bls12381" -> PairingCurve.named("BLS12-381");
      default ->
          throw new IllegalArgumentException(
              "the key's curve is " + name + ", not bn128 or bls12381");
    };
  }
}
