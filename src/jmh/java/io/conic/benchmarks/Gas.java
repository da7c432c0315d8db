package io.conic.benchmarks;

import io.conic.conformance.Json;
import io.conic.ethereum.Kzg;
import io.conic.ethereum.KzgVerifier;
import io.conic.ethereum.Mainnet;
import io.conic.ethereum.Precompile;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import io.conic.testing.Vectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Each precompile's worst rate. It tries every published case, and for each of their lengths some
 * random input, which has full scalars and no identity. The price is the case's. All run on a deep
 * stack.
 */
public final class Gas {
  private static final int RANDOM_INPUTS = 3;
  private static final int BN_ADD_GAS = 150;
  private static final int POINT_EVALUATION_GAS = 50_000;

  /** An EVM that recurses needs more frames than its 1,024 calls, and a stack trace holds 1,024. */
  private static final int DEEP = 2_000;

  private static final Map<Precompile, String> FILES =
      new EnumMap<>(
          Map.of(
              Precompile.G1_ADD,
              "eip2537/add_G1_bls",
              Precompile.G2_ADD,
              "eip2537/add_G2_bls",
              Precompile.G1_MSM,
              "eip2537/msm_G1_bls",
              Precompile.G2_MSM,
              "eip2537/msm_G2_bls",
              Precompile.PAIRING,
              "eip2537/pairing_check_bls",
              Precompile.MAP_TO_G1,
              "eip2537/map_fp_to_G1_bls",
              Precompile.MAP_TO_G2,
              "eip2537/map_fp2_to_G2_bls",
              Precompile.BN_ADD,
              "bn254/eip196_197/bn256Add",
              Precompile.BN_MULTIPLY,
              "bn254/eip196_197/bn256ScalarMul",
              Precompile.BN_PAIRING,
              "bn254/eip196_197/bn256Pairing"));

  private record Case(String row, Runnable call, int bytes, double gas) {
    Case(Precompile call, byte[] input, double gas) {
      this(call.name(), () -> call.call(input), input.length, gas);
    }
  }

  private Gas() {}

  static String table() throws IOException, InterruptedException {
    return "| Slowest input | Mgas/s without the flag | Its bytes | With the flag | Its bytes |\n"
        + "|---|--:|--:|--:|--:|\n"
        + Turns.onBothBackEnds(Gas.class);
  }

  /** Prints the name, the rate and the input's length for each call. */
  public static void main(String[] arguments) {
    List<Case> cases = new ArrayList<>();
    FILES.forEach((call, file) -> cases.addAll(cases(call, file)));
    cases.add(pointEvaluation());
    byte[] offTheCurve = Precompile.BN_ADD.input(Inputs.RANDOM, 1);
    offTheCurve[offTheCurve.length - 1] ^= 1;
    cases.add(
        new Case(
            "BN_ADD, refused",
            () -> Turns.refusing(Precompile.BN_ADD, offTheCurve),
            offTheCurve.length,
            BN_ADD_GAS));
    long[] best = atDepth(DEEP, () -> Turns.fastest(Lists.map(cases, Case::call)));
    ToDoubleFunction<Integer> rate = i -> 1e3 * cases.get(i).gas / best[i];
    for (String row : new LinkedHashSet<>(Lists.map(cases, Case::row))) {
      int worst =
          Collections.min(
              Lists.filter(Lists.indices(cases.size()), i -> cases.get(i).row.equals(row)),
              Comparator.comparingDouble(rate));
      System.out.println(
          row + " | " + Tables.number(rate.applyAsDouble(worst)) + " | " + cases.get(worst).bytes);
    }
  }

  private static long[] atDepth(int frames, Supplier<long[]> work) {
    return frames == 0 ? work.get() : atDepth(frames - 1, work);
  }

  private static Case pointEvaluation() {
    byte[] blob = KzgTasks.elements(KzgVerifier.FIELD_ELEMENTS_PER_BLOB);
    byte[] z = KzgTasks.elements(1);
    byte[] commitment = Mainnet.kzg().blobToKzgCommitment(blob);
    Kzg.Opening opening = Mainnet.kzg().computeKzgProof(blob, z);
    byte[] input =
        Bytes.join(
            List.of(
                KzgVerifier.versionedHash(commitment),
                z,
                opening.y(),
                commitment,
                opening.proof()));
    return new Case(
        "POINT_EVALUATION",
        () -> KzgVerifier.mainnet().pointEvaluation(input),
        input.length,
        POINT_EVALUATION_GAS);
  }

  private static List<Case> cases(Precompile call, String file) {
    List<Case> cases = new ArrayList<>();
    Set<Integer> sizes = new HashSet<>();
    int item = call.input(Inputs.RANDOM, 1).length;
    for (Json test : Vectors.external(file + ".json").items()) {
      Case published = new Case(call, test.bytes("Input"), test.number("Gas").doubleValue());
      cases.add(published);
      int items = published.bytes / item;
      if (items > 0 && sizes.add(items)) {
        Stream.generate(() -> new Case(call, call.input(Inputs.RANDOM, items), published.gas))
            .limit(RANDOM_INPUTS)
            .forEach(cases::add);
      }
    }
    return cases;
  }
}
