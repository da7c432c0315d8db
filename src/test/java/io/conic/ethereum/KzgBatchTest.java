package io.conic.ethereum;

import static io.conic.ethereum.KzgTest.shiftedElement;
import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ethereum.KnownSetup.Sparse;
import io.conic.internal.support.Digests;
import io.conic.internal.support.Lists;
import io.conic.pairing.G1Point;
import io.conic.pairing.PointGroup;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Batches under a setup with a known secret. */
@Tag("both-back-ends")
@Tag("slow")
class KzgBatchTest {
  private static final Random RANDOM = new Samples().random();
  private static final Sparse A = Sparse.random(RANDOM);
  private static final Sparse B = Sparse.random(RANDOM);
  private static final byte[] BLOB = A.blob();
  private final Kzg kzg = KnownSetup.kzg();

  private static byte[] shifted(byte[] point, int by) {
    PointGroup<G1Point> g1 = KnownSetup.CURVE.g1();
    return g1.decode(point).add(g1.generator().multiply(BigInteger.valueOf(by))).encode();
  }

  private static List<byte[]> with(List<byte[]> list, int place, UnaryOperator<byte[]> change) {
    List<byte[]> changed = new ArrayList<>(list);
    changed.set(place, change.apply(list.get(place)));
    return changed;
  }

  @Test
  void aBatchOfBlobsFailsForOneBadItemAnywhere() {
    List<byte[]> blobs = List.of(BLOB, BLOB, B.blob());
    List<byte[]> commitments = List.of(A.commitment(), A.commitment(), B.commitment());
    List<byte[]> proofs = Lists.zip(blobs, commitments, kzg::computeBlobKzgProof);
    assertTrue(
        kzg.withExecutor(ForkJoinPool.commonPool())
            .verifyBlobKzgProofBatch(blobs, commitments, proofs));
    for (int i = 0; i < 3; i++) {
      int place = i;
      assertTrue(kzg.verifyBlobKzgProof(blobs.get(i), commitments.get(i), proofs.get(i)));
      assertFalse(
          kzg.verifyBlobKzgProofBatch(
              with(blobs, i, blob -> shiftedElement(blob, 1)), commitments, proofs));
      assertFalse(
          kzg.verifyBlobKzgProofBatch(blobs, with(commitments, i, c -> shifted(c, 1)), proofs));
      assertFalse(
          kzg.verifyBlobKzgProofBatch(blobs, commitments, with(proofs, i, p -> shifted(p, 1))));
      assertRefused(
          IllegalArgumentException.class,
          "proof " + i,
          () ->
              kzg.verifyBlobKzgProofBatch(
                  blobs, commitments, with(proofs, place, p -> new byte[48])));
    }
    // The first two items are the same, so under equal weights these errors would cancel.
    assertFalse(
        kzg.verifyBlobKzgProofBatch(
            blobs, commitments, with(with(proofs, 0, p -> shifted(p, 1)), 1, p -> shifted(p, -1))));
  }

  @Test
  void aBatchOfCellsFailsForOneBadItemAnywhere() {
    List<Sparse> owners = List.of(A, A, B, A, B);
    List<Long> indices = List.of(127L, 3L, 127L, 127L, 64L);
    List<byte[]> commitments = Lists.map(owners, Sparse::commitment);
    List<byte[]> cells = Lists.zip(owners, indices, (owner, k) -> owner.cell(k.intValue()));
    List<byte[]> proofs = Lists.zip(owners, indices, (owner, k) -> owner.cellProof(k.intValue()));
    assertTrue(kzg.verifyCellKzgProofBatch(commitments, indices, cells, proofs));
    for (int i = 0; i < owners.size(); i++) {
      int place = i;
      assertFalse(
          kzg.verifyCellKzgProofBatch(
              with(commitments, i, c -> shifted(c, 1)), indices, cells, proofs));
      assertFalse(
          kzg.verifyCellKzgProofBatch(
              commitments,
              Lists.map(Lists.indices(5), j -> j == place ? 9L : indices.get(j)),
              cells,
              proofs));
      assertFalse(
          kzg.verifyCellKzgProofBatch(
              commitments, indices, with(cells, i, cell -> shiftedElement(cell, 1)), proofs));
      assertFalse(
          kzg.verifyCellKzgProofBatch(
              commitments, indices, cells, with(proofs, i, p -> shifted(p, 1))));
      assertRefused(
          IllegalArgumentException.class,
          "commitment " + i,
          () ->
              kzg.verifyCellKzgProofBatch(
                  with(commitments, place, c -> new byte[48]), indices, cells, proofs));
    }
    // Under equal weights, each of these pairs of errors would cancel.
    assertFalse(
        kzg.verifyCellKzgProofBatch(
            with(with(commitments, 1, c -> shifted(c, 1)), 4, c -> shifted(c, -1)),
            indices,
            cells,
            proofs));
    assertFalse(
        kzg.verifyCellKzgProofBatch(
            commitments,
            indices,
            with(with(cells, 0, c -> shiftedElement(c, 1)), 2, c -> shiftedElement(c, -1)),
            proofs));
    assertFalse(
        kzg.verifyCellKzgProofBatch(
            commitments,
            indices,
            cells,
            with(with(proofs, 0, p -> shifted(p, 1)), 3, p -> shifted(p, -1))));
  }

  /** These two wrong proofs would cancel under a challenge that did not depend on the items. */
  @Test
  void proofsMadeForAKnownChallengeFail() {
    byte[] start =
        ByteBuffer.allocate(32)
            .put("RCKZGBATCH___V1_".getBytes(StandardCharsets.US_ASCII))
            .putLong(4096)
            .putLong(2)
            .array();
    BigInteger r = new BigInteger(1, Digests.named("SHA-256").digest(start));
    assertFalse(
        KzgVerifier.mainnet()
            .verifyBlobKzgProofBatch(
                Collections.nCopies(2, new byte[KzgVerifier.BYTES_PER_BLOB]),
                Collections.nCopies(2, KnownSetup.point(BigInteger.ZERO)),
                List.of(KnownSetup.point(r.negate()), KnownSetup.point(BigInteger.ONE))));
  }
}
