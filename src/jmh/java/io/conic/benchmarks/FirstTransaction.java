package io.conic.benchmarks;

import ethereum.ckzg4844.CKZG4844JNI;
import io.conic.ethereum.Kzg;
import io.conic.ethereum.KzgVerifier;
import io.conic.ethereum.Mainnet;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;

/** A wallet that sends one blob: in a new JVM, from loading the setup to the last proof. */
public final class FirstTransaction {
  private static final int RUNS = 5;
  private static final String CELLS = "Commitment, cells and their proofs";

  private FirstTransaction() {}

  /** Takes who does which job, and the setup. Prints milliseconds, and megabytes that stay. */
  public static void main(String[] arguments) throws IOException {
    byte[] blob = new byte[KzgVerifier.BYTES_PER_BLOB];
    new SecureRandom().nextBytes(blob);
    for (int at = 0; at < blob.length; at += KzgVerifier.BYTES_PER_FIELD_ELEMENT) {
      blob[at] &= 0x3f;
    }
    boolean cells = arguments[1].equals(CELLS);
    long before = usedHeap();
    long start = System.nanoTime();
    Object kept =
        arguments[0].equals("c-kzg")
            ? Peer.send(arguments[2], blob, cells)
            : send(arguments[2], blob, cells);
    System.out.println((System.nanoTime() - start) / 1e6);
    System.out.println((usedHeap() - before) / 1e6);
    Reference.reachabilityFence(kept);
  }

  private static Object send(String setup, byte[] blob, boolean cells) throws IOException {
    Kzg kzg = Kzg.loadMainnet(Path.of(setup));
    byte[] commitment = kzg.blobToKzgCommitment(blob);
    return List.of(
        kzg,
        cells ? kzg.computeCellsAndKzgProofs(blob) : kzg.computeBlobKzgProof(blob, commitment));
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static String table() throws IOException, InterruptedException {
    StringBuilder table =
        new StringBuilder(
            "| A first transaction | c-kzg, ms | Conic / c-kzg | With the flag | MB that stay |\n"
                + "|---|--:|--:|--:|--:|\n");
    for (String job : List.of("Commitment and blob proof", CELLS)) {
      List<double[]> runs = new ArrayList<>();
      for (int i = 0; i < RUNS; i++) {
        double theirs = run(List.of(), "c-kzg", job)[0];
        double[] plain = run(List.of(), "Conic", job);
        double[] flag = run(List.of(ColdStart.VECTOR_MODULE), "Conic", job);
        runs.add(
            new double[] {
              theirs, plain[0] / theirs, flag[0] / theirs, Math.max(plain[1], flag[1])
            });
      }
      table.append(Tables.row(job, Tables.medians(runs)));
    }
    return table.toString();
  }

  private static double[] run(List<String> options, String who, String job)
      throws IOException, InterruptedException {
    return ColdStart.numbers(
        options, FirstTransaction.class, List.of(who, job, Mainnet.file().toString()));
  }

  /** A class of its own, so that Conic's runs load none of c-kzg. */
  private static final class Peer {
    static Object send(String setup, byte[] blob, boolean cells) {
      CKZG4844JNI.loadNativeLibrary();
      CKZG4844JNI.loadTrustedSetup(setup, 0);
      byte[] commitment = CKZG4844JNI.blobToKzgCommitment(blob);
      return cells
          ? CKZG4844JNI.computeCellsAndKzgProofs(blob)
          : CKZG4844JNI.computeBlobKzgProof(blob, commitment);
    }
  }
}
