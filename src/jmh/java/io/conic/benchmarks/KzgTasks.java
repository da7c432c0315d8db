package io.conic.benchmarks;

import ethereum.ckzg4844.CKZG4844JNI;
import io.conic.ethereum.Kzg;
import io.conic.ethereum.Mainnet;
import io.conic.ethereum.Words;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** KZG on random blobs under Ethereum's setup, for Conic and for c-kzg. */
final class KzgTasks {
  private static final int BATCH = 64;
  private static final int CELLS = 128;
  private static boolean nativeLoaded;

  private final Kzg kzg = Mainnet.kzg();
  private final byte[] blob = elements(4096);
  private final byte[] z = elements(1);
  private final byte[] commitment = kzg.blobToKzgCommitment(blob);
  private final byte[] proof = kzg.computeBlobKzgProof(blob, commitment);
  private final Kzg.Opening opening = kzg.computeKzgProof(blob, z);
  private final Kzg.CellsAndProofs all = kzg.computeCellsAndKzgProofs(blob);
  private final List<Long> indices = LongStream.range(0, CELLS).boxed().toList();
  private final List<Long> half = indices.stream().filter(k -> k % 2 == 1).toList();
  private final List<byte[]> halfTheCells = Lists.map(half, k -> all.cells().get(k.intValue()));
  private final List<byte[]> ofEachCell = Collections.nCopies(CELLS, commitment);

  /** Four blobs take turns in the batch, which neither side can gain from. */
  private final List<byte[]> blobs = Stream.generate(() -> elements(4096)).limit(4).toList();

  private final List<byte[]> commitments = Lists.map(blobs, kzg::blobToKzgCommitment);
  private final List<byte[]> proofs = Lists.zip(blobs, commitments, kzg::computeBlobKzgProof);

  private static final Supplier<KzgTasks> SHARED = new Lazy<>(KzgTasks::new);

  private KzgTasks() {}

  static Task of(Job job) {
    KzgTasks tasks = SHARED.get();
    if (!Suite.BASELINES.contains(job.library())) {
      tasks.kzg.buildTables();
    }
    return switch (job.library()) {
      case C_KZG -> tasks.theirs(job.work(), 0);
      case C_KZG_8 -> tasks.theirs(job.work(), 8);
      case TWO_THREADS_VECTOR ->
          tasks.ours(job.work(), tasks.kzg.withExecutor(new ForkJoinPool(1)));
      default -> tasks.ours(job.work(), tasks.kzg);
    };
  }

  static byte[] elements(int count) {
    BigInteger order = PairingCurve.named(Suite.BLS12).order();
    return Bytes.join(
        Stream.generate(() -> Words.number(32, new BigInteger(320, Inputs.RANDOM).mod(order)))
            .limit(count)
            .toList());
  }

  private static List<byte[]> batch(List<byte[]> few) {
    return Lists.flatten(Collections.nCopies(BATCH / few.size(), few));
  }

  private Task ours(Work work, Kzg on) {
    return switch (work) {
      case KZG_COMMIT -> i -> on.blobToKzgCommitment(blob);
      case KZG_PROVE -> i -> on.computeBlobKzgProof(blob, commitment);
      case KZG_VERIFY_POINT ->
          i -> Task.valid(on.verifyKzgProof(commitment, z, opening.y(), opening.proof()));
      case KZG_VERIFY_BLOB -> i -> Task.valid(on.verifyBlobKzgProof(blob, commitment, proof));
      case KZG_VERIFY_BLOBS ->
          i ->
              Task.valid(
                  on.verifyBlobKzgProofBatch(batch(blobs), batch(commitments), batch(proofs)));
      case KZG_CELLS -> i -> on.computeCells(blob);
      case KZG_CELL_PROOFS -> i -> on.computeCellsAndKzgProofs(blob);
      case KZG_RECOVER -> i -> on.recoverCellsAndKzgProofs(half, halfTheCells);
      case KZG_VERIFY_CELLS ->
          i ->
              Task.valid(
                  on.verifyCellKzgProofBatch(ofEachCell, indices, all.cells(), all.proofs()));
      default -> i -> loadAndVerify();
    };
  }

  /**
   * Loading leaves the points for later, so a verification of cells is timed with it, which decodes
   * half of them.
   */
  private Object loadAndVerify() {
    try {
      return Task.valid(
          Kzg.load(Mainnet.file())
              .verifyCellKzgProofBatch(ofEachCell, indices, all.cells(), all.proofs()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Task theirs(Work work, int precompute) {
    if (!nativeLoaded) {
      CKZG4844JNI.loadNativeLibrary();
      CKZG4844JNI.loadTrustedSetup(Mainnet.file().toString(), precompute);
      nativeLoaded = true;
    }
    List<byte[]> many =
        Lists.map(List.of(blobs, commitments, proofs), few -> Bytes.join(batch(few)));
    List<byte[]> cells =
        Lists.map(List.of(ofEachCell, all.cells(), all.proofs(), halfTheCells), Bytes::join);
    List<long[]> places =
        Lists.map(List.of(indices, half), some -> some.stream().mapToLong(k -> k).toArray());
    return switch (work) {
      case KZG_COMMIT -> i -> CKZG4844JNI.blobToKzgCommitment(blob);
      case KZG_PROVE -> i -> CKZG4844JNI.computeBlobKzgProof(blob, commitment);
      case KZG_VERIFY_POINT ->
          i -> Task.valid(CKZG4844JNI.verifyKzgProof(commitment, z, opening.y(), opening.proof()));
      case KZG_VERIFY_BLOB ->
          i -> Task.valid(CKZG4844JNI.verifyBlobKzgProof(blob, commitment, proof));
      case KZG_VERIFY_BLOBS ->
          i ->
              Task.valid(
                  CKZG4844JNI.verifyBlobKzgProofBatch(
                      many.get(0), many.get(1), many.get(2), BATCH));
      case KZG_CELLS -> i -> CKZG4844JNI.computeCells(blob);
      case KZG_CELL_PROOFS -> i -> CKZG4844JNI.computeCellsAndKzgProofs(blob);
      case KZG_RECOVER -> i -> CKZG4844JNI.recoverCellsAndKzgProofs(places.get(1), cells.get(3));
      case KZG_VERIFY_CELLS ->
          i ->
              Task.valid(
                  CKZG4844JNI.verifyCellKzgProofBatch(
                      cells.get(0), places.get(0), cells.get(1), cells.get(2)));
      default ->
          i -> {
            CKZG4844JNI.freeTrustedSetup();
            CKZG4844JNI.loadTrustedSetup(Mainnet.file().toString(), precompute);
            return i;
          };
    };
  }
}
