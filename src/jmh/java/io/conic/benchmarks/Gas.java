package io.conic.benchmarks;

import io.conic.conformance.Json;
import io.conic.ethereum.Precompile;
import io.conic.internal.support.Lists;
import io.conic.testing.Vectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Each precompile's worst rate. It tries every published case, and for each of their lengths some
 * random input, which has full scalars and no identity. The price is the case's.
 */
public final class Gas {
  private static final long WARM_UP = TimeUnit.SECONDS.toNanos(15);
  private static final long MEASUREMENT = TimeUnit.SECONDS.toNanos(10);

  /** Each case is repeated for so long, so that the JVM compiles the short calls too. */
  private static final long TURN = TimeUnit.MILLISECONDS.toNanos(2);

  private static final int RANDOM_INPUTS = 3;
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

  private record Case(Precompile call, byte[] input, double gas) {}

  private Gas() {}

  static String table() throws IOException, InterruptedException {
    List<String> vectors = List.of("-Dconic.vectors=" + Vectors.EXTERNAL);
    List<String> without = ColdStart.run(vectors, Gas.class, List.of()).lines().toList();
    List<String> with =
        ColdStart.run(
                Lists.join(
                    vectors,
                    Suite.LANES,
                    List.of(ColdStart.VECTOR_MODULE, "-Dio.conic.backend=vector")),
                Gas.class,
                List.of())
            .lines()
            .toList();
    List<Precompile> calls = List.copyOf(FILES.keySet());
    return "| Slowest input | Mgas/s without the flag | Its bytes |"
        + " With the flag | Its bytes |\n|---|--:|--:|--:|--:|\n"
        + String.join(
            "",
            Lists.map(
                Lists.indices(calls.size()),
                i -> "| " + calls.get(i) + " | " + without.get(i) + " | " + with.get(i) + " |\n"));
  }

  /** Prints the rate and the input's length for each call. */
  public static void main(String[] arguments) {
    List<Case> cases = new ArrayList<>();
    FILES.forEach((call, file) -> cases.addAll(cases(call, file)));
    fastest(cases, WARM_UP);
    long[] best = fastest(cases, MEASUREMENT);
    for (Precompile call : FILES.keySet()) {
      ToDoubleFunction<Integer> rate = i -> 1e3 * cases.get(i).gas / best[i];
      int worst =
          Lists.indices(cases.size()).stream()
              .filter(i -> cases.get(i).call == call)
              .min(Comparator.comparingDouble(rate))
              .orElseThrow();
      System.out.println(
          Tables.number(rate.applyAsDouble(worst)) + " | " + cases.get(worst).input.length);
    }
  }

  private static List<Case> cases(Precompile call, String file) {
    List<Case> cases = new ArrayList<>();
    Set<Integer> sizes = new HashSet<>();
    int item = call.input(Inputs.RANDOM, 1).length;
    for (Json test : Vectors.external(file + ".json").items()) {
      Case published = new Case(call, test.bytes("Input"), test.number("Gas").doubleValue());
      cases.add(published);
      int items = published.input.length / item;
      if (items > 0 && sizes.add(items)) {
        Stream.generate(() -> new Case(call, call.input(Inputs.RANDOM, items), published.gas))
            .limit(RANDOM_INPUTS)
            .forEach(cases::add);
      }
    }
    return cases;
  }

  private static long[] fastest(List<Case> cases, long nanoseconds) {
    long[] best = new long[cases.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    for (long end = System.nanoTime() + nanoseconds; System.nanoTime() < end; ) {
      for (int i = 0; i < best.length; i++) {
        for (long turn = System.nanoTime() + TURN, start = 0; start == 0 || start < turn; ) {
          start = System.nanoTime();
          Objects.requireNonNull(cases.get(i).call.call(cases.get(i).input));
          best[i] = Math.min(best[i], System.nanoTime() - start);
        }
      }
    }
    return best;
  }
}
