package io.conic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.ConicProvider;
import io.conic.spec.RawPublicKeySpec;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381ProofOfPossession;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;

/** The first verification in a new JVM, from the bytes of the key and the signature. */
public final class ColdStart {
  private static final int RUNS = 11;
  private static final String PROVIDER_ALONE = "`new ConicProvider()`";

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
    StringBuilder table =
        new StringBuilder("| First verification in a new JVM | ms |\n|---|--:|\n");
    for (String who : List.of(PROVIDER_ALONE, "Conic", "Bouncy Castle")) {
      double[] times = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        times[i] = once(who, bytes);
      }
      Arrays.sort(times);
      table
          .append("| ")
          .append(who)
          .append(" | ")
          .append(Tables.number(times[RUNS / 2]))
          .append(" |\n");
    }
    return table.toString();
  }

  private static double once(String who, List<String> bytes)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), ColdStart.class.getName(), who));
    command.addAll(bytes);
    Process jvm = new ProcessBuilder(command).start();
    String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    jvm.waitFor();
    return Double.parseDouble(output.strip());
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
