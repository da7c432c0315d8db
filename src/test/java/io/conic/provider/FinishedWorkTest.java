package io.conic.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Bls;
import io.conic.SignatureBatch;
import io.conic.ethereum.KzgVerifier;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Samples;
import java.security.KeyPair;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that has ended holds no memory. Each job runs in a JVM of its own, under -Xmx64m. */
@Tag("slow")
@Tag("any-jdk")
class FinishedWorkTest {
  @ParameterizedTest
  @ValueSource(strings = {"blobs", "batch"})
  void aSmallHeapSuffices(String job) throws Exception {
    assertEquals(
        "true",
        Command.java(
                List.of("-Xmx64m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"),
                FinishedWorkTest.class,
                job)
            .success()
            .strip());
  }

  public static void main(String[] arguments) throws Exception {
    System.out.println(arguments[0].equals("blobs") ? blobs() : batch());
  }

  /**
   * Each job's helper tasks wait behind all the other jobs. A blob of zeros commits to the
   * identity.
   */
  private static boolean blobs() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    KzgVerifier verifier = KzgVerifier.mainnet().withExecutor(pool);
    List<byte[]> identities =
        Collections.nCopies(6, PairingCurve.named("BLS12-381").g1().identity().encode());
    Callable<Boolean> job =
        () ->
            verifier.verifyBlobKzgProofBatch(
                Lists.map(identities, unused -> new byte[1 << 17]), identities, identities);
    boolean valid = true;
    for (Future<Boolean> verdict : pool.invokeAll(Collections.nCopies(150, job))) {
      valid &= verdict.get();
    }
    pool.shutdown();
    return valid;
  }

  private static boolean batch() throws Exception {
    KeyPair signer = new Samples().keys("BLS", "BLS12-381");
    byte[] message = new byte[300_000];
    byte[] signature = Calls.sign("BLS", signer.getPrivate(), message);
    SignatureBatch batch = Bls.basic().newBatch();
    for (int i = 0; i < 400; i++) {
      batch.add(signer.getPublic(), message, signature);
    }
    return batch.verify();
  }
}
