package io.conic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.ConicProvider;
import io.conic.internal.support.Lists;
import io.conic.spec.RawPublicKeySpec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.Signature;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381ProofOfPossession;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;

/** The first verification in a new JVM, from the bytes of the key and the signature. */
public final class ColdStart {
  static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private static final int RUNS = 21;
  private static final int WARM_UPS = 9;
  private static final int BUSY_SERVERS = 10;
  private static final String PROVIDER_ALONE = "`new ConicProvider()`";

  private static final List<Map.Entry<String, List<String>>> CASES =
      List.of(
          Map.entry(PROVIDER_ALONE, List.of()),
          Map.entry("`auto`, without the module", List.of()),
          Map.entry(
              "`scalar`, with the module", List.of(VECTOR_MODULE, "-Dio.conic.backend=scalar")),
          Map.entry("`auto`, with the module", List.of(VECTOR_MODULE)),
          Map.entry("`vector`", List.of(VECTOR_MODULE, "-Dio.conic.backend=vector")),
          Map.entry("Bouncy Castle", List.of()));

  private ColdStart() {}

  /** Takes what to time, the key, the message and the signature, and prints milliseconds. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    byte[] key = HexFormat.of().parseHex(arguments[1]);
    byte[] message = HexFormat.of().parseHex(arguments[2]);
    byte[] signature = HexFormat.of().parseHex(arguments[3]);
    long start = System.nanoTime();
    if (arguments[0].equals("Bouncy Castle")) {
      Task.valid(Peer.verify(key, message, signature));
    } else {
      Provider provider = new ConicProvider();
      if (!arguments[0].equals(PROVIDER_ALONE)) {
        Signature verifier = Signature.getInstance("BLS-POP", provider);
        verifier.initVerify(
            KeyFactory.getInstance("BLS", provider)
                .generatePublic(new RawPublicKeySpec("BLS12-381", key)));
        verifier.update(message);
        Task.valid(verifier.verify(signature));
      }
    }
    long end = System.nanoTime();
    System.out.println((end - start) / 1e6);
  }

  static String table() throws IOException, InterruptedException {
    List<String> bytes;
    try {
      Inputs in = Inputs.of(Suite.BLS12, Work.VERIFY);
      bytes =
          Stream.of(in.rawKeys().get(0), in.messages().get(0), in.sign(0))
              .map(HexFormat.of()::formatHex)
              .toList();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int i = 0; i < RUNS; i++) {
      for (Map.Entry<String, List<String>> who : CASES) {
        times
            .computeIfAbsent(who.getKey(), unused -> new ArrayList<>())
            .add(
                Double.parseDouble(
                    run(
                        who.getValue(),
                        ColdStart.class,
                        Lists.join(List.of(who.getKey()), bytes))));
      }
    }
    StringBuilder table =
        new StringBuilder("| First verification in a new JVM | ms |\n|---|--:|\n");
    times.forEach(
        (who, all) ->
            table.append(
                "| "
                    + who
                    + " | "
                    + Tables.number(all.stream().sorted().toList().get(RUNS / 2))
                    + " |\n"));
    return table.toString();
  }

  static String warmUp() throws IOException, InterruptedException {
    List<List<String>> runs = new ArrayList<>();
    for (int i = 0; i < WARM_UPS; i++) {
      runs.add(run(List.of(VECTOR_MODULE), WarmUpCurve.class, List.of()).lines().toList());
    }
    StringBuilder table =
        new StringBuilder(
            "| Verifying under `auto` | Least | Median | Most |\n|---|--:|--:|--:|\n");
    for (int line : Lists.indices(WarmUpCurve.FIGURES.size())) {
      table.append(
          spread(
              WarmUpCurve.FIGURES.get(line),
              Lists.map(runs, run -> Double.valueOf(run.get(line)))));
    }
    for (String threads : List.of("8", "64")) {
      List<Double> seconds = new ArrayList<>();
      for (int i = 0; i < BUSY_SERVERS; i++) {
        seconds.add(
            Double.valueOf(
                run(List.of(VECTOR_MODULE), BusyServer.class, List.of(threads))
                    .lines()
                    .findFirst()
                    .orElseThrow()));
      }
      table.append(spread("Seconds until all has moved, with " + threads + " threads", seconds));
    }
    return table.toString();
  }

  private static String spread(String title, List<Double> figures) {
    List<String> sorted = figures.stream().sorted().map(Tables::number).toList();
    return "| %s | %s | %s | %s |\n"
        .formatted(
            title, sorted.get(0), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
  }

  /**
   * What an application needs. The JVM opens every jar on the path to look for a logging library.
   */
  private static String classPath(Class<?> main) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            entry ->
                !entry.endsWith(".jar")
                    || entry.contains("bcprov")
                    || entry.contains("jackson-core")
                    || (main == FirstTransaction.class && entry.contains("kzg"))
                    || List.of(Gas.class, WorstInputs.class, CrowdedHost.class).contains(main))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Runs a class that prints one number on each line. */
  static double[] numbers(List<String> options, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    return run(options, main, arguments).lines().mapToDouble(Double::parseDouble).toArray();
  }

  static String run(List<String> options, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    Process jvm =
        new ProcessBuilder(
                Lists.join(
                    List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                    options,
                    List.of("-cp", classPath(main), main.getName()),
                    arguments))
            .start();
    String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    jvm.waitFor();
    return output.strip();
  }

  /** A class of its own, so that none of Bouncy Castle is loaded before the clock starts. */
  private static final class Peer {
    static boolean verify(byte[] key, byte[] message, byte[] signature) {
      return BLS12_381ProofOfPossession.verify(
          BLS12_381Serialization.decompressG1(key, BLS12_381G1.createCurve()),
          message,
          BLS12_381Serialization.decompressG2(signature));
    }
  }
}
