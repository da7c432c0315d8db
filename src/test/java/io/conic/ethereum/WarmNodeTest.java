package io.conic.ethereum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.support.Lists;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A node that only runs precompiles, in a JVM of its own. */
class WarmNodeTest {
  @ParameterizedTest
  @Thorough
  @ValueSource(strings = {"G1_MSM G2_MSM PAIRING MAP_TO_G1 MAP_TO_G2", "BN_MULTIPLY BN_PAIRING"})
  void underAutoTheCallsReachTheVectorBackEnd(String calls) throws Exception {
    Prerequisites.vectorBackEnd();
    assertEquals(
        "moved",
        Command.java(Command.VECTOR_MODULE, WarmNodeTest.class, calls.split(" ", -1))
            .success()
            .lines()
            .reduce((a, b) -> b)
            .orElseThrow());
  }

  /** Every output is compared with the first, which the scalar back end gave. */
  public static void main(String[] arguments) {
    List<Precompile> calls = Lists.map(List.of(arguments), Precompile::valueOf);
    List<byte[]> inputs =
        Lists.map(
            calls,
            call -> call.input(new Samples().random(), call.name().endsWith("MSM") ? 50 : 2));
    List<String> first = Lists.zip(calls, inputs, Precompile::outcome);
    for (int round = 0; round < 20_000; round++) {
      assertEquals(first, Lists.zip(calls, inputs, Precompile::outcome));
      if (Samples.CONIC.getInfo().matches(".* runs (\\d+) of its \\1 computations in lanes.*")) {
        System.out.println("moved");
        return;
      }
    }
    System.out.println(Samples.CONIC.getInfo());
  }
}
