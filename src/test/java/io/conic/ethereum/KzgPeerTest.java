package io.conic.ethereum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ethereum.ckzg4844.CKZG4844JNI;
import ethereum.ckzg4844.CellsAndProofs;
import io.conic.internal.support.Lists;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded random blobs, both ways against c-kzg. */
@Tag("both-back-ends")
@Thorough
class KzgPeerTest {
  private final Random random = new Samples().random();

  private static byte[] joined(List<byte[]> parts) {
    return org.bouncycastle.util.Arrays.concatenate(parts.toArray(byte[][]::new));
  }

  private static List<byte[]> cut(byte[] all) {
    return Lists.map(
        Lists.indices(128),
        k -> Arrays.copyOfRange(all, k * all.length / 128, (k + 1) * all.length / 128));
  }

  @Test
  void eachSideGivesAndAcceptsTheOthersBytes() {
    Kzg kzg = Mainnet.kzg();
    Prerequisites.cKzg();
    CKZG4844JNI.loadTrustedSetup(Mainnet.file().toString(), 0);
    try {
      for (int round = 0; round < 3; round++) {
        byte[] blob = joined(Stream.generate(this::element).limit(4096).toList());
        byte[] commitment = CKZG4844JNI.blobToKzgCommitment(blob);
        assertArrayEquals(commitment, kzg.blobToKzgCommitment(blob));
        assertTrue(
            CKZG4844JNI.verifyBlobKzgProof(
                blob, commitment, kzg.computeBlobKzgProof(blob, commitment)));
        assertTrue(
            kzg.verifyBlobKzgProof(
                blob, commitment, CKZG4844JNI.computeBlobKzgProof(blob, commitment)));
        byte[] z = element();
        Kzg.Opening ours = kzg.computeKzgProof(blob, z);
        assertTrue(CKZG4844JNI.verifyKzgProof(commitment, z, ours.y(), ours.proof()));
        assertTrue(
            kzg.verifyKzgProof(
                commitment, z, ours.y(), CKZG4844JNI.computeKzgProof(blob, z).getProof()));
        compareCells(kzg, blob, commitment, 64 + 31 * round);
      }
    } finally {
      CKZG4844JNI.freeTrustedSetup();
    }
  }

  private void compareCells(Kzg kzg, byte[] blob, byte[] commitment, int count) {
    CellsAndProofs theirs = CKZG4844JNI.computeCellsAndKzgProofs(blob);
    Kzg.CellsAndProofs ours = kzg.computeCellsAndKzgProofs(blob);
    List<Integer> some = random.ints(0, 128).distinct().limit(count).sorted().boxed().toList();
    List<Long> indices = Lists.map(some, Long::valueOf);
    long[] array = some.stream().mapToLong(k -> k).toArray();
    List<byte[]> commitments = Collections.nCopies(count, commitment);
    List<byte[]> theirCells = Lists.map(some, cut(theirs.getCells())::get);
    byte[] ourCells = joined(Lists.map(some, ours.cells()::get));
    assertTrue(
        kzg.verifyCellKzgProofBatch(
            commitments, indices, theirCells, Lists.map(some, cut(theirs.getProofs())::get)));
    assertTrue(
        CKZG4844JNI.verifyCellKzgProofBatch(
            joined(commitments), array, ourCells, joined(Lists.map(some, ours.proofs()::get))));
    CellsAndProofs recovered = CKZG4844JNI.recoverCellsAndKzgProofs(array, ourCells);
    for (Kzg.CellsAndProofs all :
        List.of(ours, kzg.recoverCellsAndKzgProofs(indices, theirCells))) {
      assertArrayEquals(recovered.getCells(), joined(all.cells()));
      assertArrayEquals(recovered.getProofs(), joined(all.proofs()));
    }
  }

  private byte[] element() {
    return Words.number(32, new BigInteger(320, random).mod(KnownSetup.R));
  }
}
