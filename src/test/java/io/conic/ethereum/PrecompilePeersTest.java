package io.conic.ethereum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.math.group.MessageExpander;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import supranational.blst.P1;
import supranational.blst.P2;

/** Seeded random calls, against native blst and against noble in JavaScript. */
@Tag("both-back-ends")
class PrecompilePeersTest {
  private final Random random = new Samples().random();

  private List<byte[]> inputs(Precompile call) {
    List<byte[]> inputs = new ArrayList<>();
    for (int items : new int[] {1, 2, 2, 3, 4, call.name().endsWith("MSM") ? 50 : 5}) {
      inputs.add(call.input(random, items));
    }
    if (call == Precompile.G1_ADD || call == Precompile.G2_ADD) {
      List<byte[]> outside = Outsiders.opposites("BLS12-381", call == Precompile.G1_ADD ? 1 : 2);
      byte[] inside = Arrays.copyOf(inputs.get(0), outside.get(0).length);
      Stream.of(outside.get(0), outside.get(1), inside, new byte[inside.length])
          .forEach(other -> inputs.add(concatenate(outside.get(0), other)));
    }
    return inputs;
  }

  @ParameterizedTest
  @EnumSource(names = {"G1_ADD", "G2_ADD", "G1_MSM", "G2_MSM", "PAIRING"})
  void blstAgrees(Precompile call) {
    Prerequisites.blst();
    inputs(call)
        .forEach(input -> assertArrayEquals(BlstPrecompiles.call(call, input), call.call(input)));
  }

  /** Its encode_to is a hash to the field, and then the map. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void blstsMapsAgree(int degree) {
    Prerequisites.blst();
    for (int i = 0; i < 8; i++) {
      byte[] message = {(byte) i};
      byte[] input =
          MessageExpander.of("SHA-256").update(message).expand("T".getBytes(UTF_8), 64 * degree);
      for (int at = 0; at < input.length; at += 64) {
        System.arraycopy(
            Words.number(64, new BigInteger(1, input, at, 64).mod(Outsiders.P)), 0, input, at, 64);
      }
      assertArrayEquals(
          Words.fromZcash(
              degree == 1
                  ? new P1().encode_to(message, "T").serialize()
                  : new P2().encode_to(message, "T").serialize()),
          (degree == 1 ? Precompile.MAP_TO_G1 : Precompile.MAP_TO_G2).call(input));
    }
  }

  /** Each input is also tried with one bit changed. */
  @Test
  @Tag("slow")
  void nobleAgrees(@TempDir Path folder) throws Exception {
    Prerequisites.require(
        Files.exists(Path.of(".ci/noble/node_modules")), "npm ci --prefix .ci/noble");
    List<String> calls = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    for (Precompile call : Precompile.values()) {
      for (byte[] input : inputs(call)) {
        for (int changes = 0; changes < 2; changes++) {
          calls.add(call + " " + HexFormat.of().formatHex(input));
          ours.add(call.outcome(input));
          input[random.nextInt(input.length)] ^= (byte) (1 << random.nextInt(8));
        }
      }
    }
    assertTrue(ours.contains("refused"));
    Path file = Files.write(folder.resolve("calls"), calls);
    assertEquals(
        ours,
        Command.run(Path.of(""), Prerequisites.program("node"), ".ci/noble/peer.js", file)
            .success()
            .lines()
            .toList());
  }
}
