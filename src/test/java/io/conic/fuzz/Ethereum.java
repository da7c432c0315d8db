package io.conic.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.ethereum.Precompile;
import io.conic.internal.support.Lazy;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Samples;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The precompiles on both back ends at once, and the parser of setup files. */
final class Ethereum {
  /** A second copy of Conic, on the vector back end. The fuzzer's own is scalar. */
  private static final Supplier<BiFunction<String, byte[], String>> IN_LANES =
      new Lazy<>(Ethereum::loadAgain);

  private Ethereum() {}

  /** An input's first byte picks the call. */
  static List<byte[]> calls() {
    Random random = new Samples().random();
    return Stream.of(Precompile.values())
        .flatMap(
            call ->
                Stream.of(1, 2)
                    .map(
                        items ->
                            org.bouncycastle.util.Arrays.prepend(
                                call.input(random, items), (byte) call.ordinal())))
        .toList();
  }

  static void call(byte[] input) {
    if (input.length > 0) {
      Precompile call = Precompile.values()[(input[0] & 0xff) % Precompile.values().length];
      byte[] rest = Arrays.copyOfRange(input, 1, input.length);
      assertEquals(call.outcome(rest), IN_LANES.get().apply(call.name(), rest));
    }
  }

  static List<byte[]> setups() {
    String point = "c0" + "00".repeat(47);
    return Stream.of(
            "4096\r\n65\n" + point + " 0x" + point,
            "{\"g1_lagrange\": [\"0x" + point + "\"],\n\"g2_monomial\": []}",
            "{\"g2_monomial\": ["
                + ("\"" + point + point + "\",").repeat(64)
                + "\""
                + point
                + point
                + "\"]}")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  private static BiFunction<String, byte[], String> loadAgain() {
    PairingCurve.named("BN254");
    String before = System.setProperty("io.conic.backend", "vector");
    URL[] path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> assertDoesNotThrow(() -> Path.of(entry).toUri().toURL()))
            .toArray(URL[]::new);
    Class<?> calls =
        assertDoesNotThrow(
            () ->
                new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
                    .loadClass(Precompile.class.getName()));
    BiFunction<String, byte[], String> outcome =
        (name, input) ->
            assertDoesNotThrow(
                () ->
                    (String)
                        calls
                            .getMethod("outcome", byte[].class)
                            .invoke(
                                calls.getMethod("valueOf", String.class).invoke(null, name),
                                (Object) input));
    outcome.apply(Precompile.BN_ADD.name(), new byte[0]);
    System.setProperty("io.conic.backend", before == null ? "auto" : before);
    return outcome;
  }
}
