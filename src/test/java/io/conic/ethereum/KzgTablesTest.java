package io.conic.ethereum;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.support.Lists;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The answers are the same without a table, while it grows and with it. */
@Thorough
@Tag("both-back-ends")
class KzgTablesTest {
  private final KnownSetup.Sparse polynomial = KnownSetup.Sparse.random(new Samples().random());
  private final byte[] blob = polynomial.blob();

  private void assertProves(Kzg kzg) {
    assertArrayEquals(polynomial.commitment(), kzg.blobToKzgCommitment(blob));
    List<byte[]> proofs = kzg.computeCellsAndKzgProofs(blob).proofs();
    Lists.indices(128).forEach(i -> assertArrayEquals(polynomial.cellProof(i), proofs.get(i)));
  }

  @Test
  void useAndAnInterruptedBuildLeaveEveryAnswerRight() throws Exception {
    Kzg kzg = KnownSetup.load(String.join("\n", KnownSetup.lines()));
    for (int i = 0; i < 26; i++) {
      assertArrayEquals(polynomial.commitment(), kzg.blobToKzgCommitment(blob));
    }
    FutureTask<Boolean> building =
        new FutureTask<>(
            () -> {
              assertThrows(CancellationException.class, kzg::buildTables);
              return Thread.currentThread().isInterrupted();
            });
    Thread builder = new Thread(building);
    builder.start();
    while (Arrays.stream(builder.getStackTrace())
            .noneMatch(frame -> frame.getClassName().endsWith("Domain"))
        && builder.isAlive()) {
      Thread.sleep(1);
    }
    builder.interrupt();
    assertTrue(building.get());

    assertProves(kzg);
    AtomicInteger tasks = new AtomicInteger();
    kzg.withExecutor(
            task -> {
              tasks.incrementAndGet();
              ForkJoinPool.commonPool().execute(task);
            })
        .buildTables();
    assertTrue(tasks.get() > 0);
    assertProves(kzg);
  }

  @Test
  void loadMainnetTakesEthereumsSetupAlone() throws Exception {
    byte[] sound = String.join("\n", KnownSetup.lines()).getBytes(StandardCharsets.US_ASCII);
    assertRefused(
        IllegalArgumentException.class,
        "not those of Ethereum",
        () -> Kzg.loadMainnet(new ByteArrayInputStream(sound)));
    Kzg kzg = Kzg.loadMainnet(Mainnet.file());
    byte[] commitment = kzg.blobToKzgCommitment(blob);
    assertTrue(
        KzgVerifier.mainnet()
            .verifyBlobKzgProof(blob, commitment, kzg.computeBlobKzgProof(blob, commitment)));
    assertEquals(
        List.of(32, 48, 48, 131_072, 2_048, 4_096, 128),
        List.of(
            Kzg.BYTES_PER_FIELD_ELEMENT,
            Kzg.BYTES_PER_COMMITMENT,
            Kzg.BYTES_PER_PROOF,
            Kzg.BYTES_PER_BLOB,
            Kzg.BYTES_PER_CELL,
            Kzg.FIELD_ELEMENTS_PER_BLOB,
            Kzg.CELLS_PER_EXT_BLOB));
  }
}
