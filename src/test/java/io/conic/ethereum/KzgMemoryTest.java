package io.conic.ethereum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.support.Lists;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What runs in a small heap, in JVMs of their own. */
@Thorough
class KzgMemoryTest {
  /** The tables do not fit, so the calls must do without them. */
  @ParameterizedTest
  @CsvSource({"32, verify, scalar", "32, verify, vector", "32, prove, auto"})
  void theHeapSuffices(int megabytes, String job, String backEnd) throws Exception {
    Prerequisites.vectorBackEnd();
    List<String> options =
        List.of(
            Command.VECTOR_MODULE,
            "-Xmx" + megabytes + "m",
            "-XX:+UseG1GC",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dio.conic.backend=" + backEnd);
    assertTrue(
        Command.java(options, KzgMemoryTest.class, Mainnet.file().toString(), job)
            .success()
            .contains("true true true"));
  }

  /**
   * A constant polynomial commits to a multiple of the generator, and its proofs are the identity.
   */
  public static void main(String[] arguments) throws IOException {
    Kzg kzg = Kzg.load(Path.of(arguments[0]));
    KnownSetup.Sparse constant = new KnownSetup.Sparse(Map.of(0, BigInteger.TEN));
    byte[] blob = constant.blob();
    List<byte[]> commitments = Collections.nCopies(128, constant.commitment());
    List<byte[]> proofs = Collections.nCopies(128, KnownSetup.point(BigInteger.ZERO));
    for (int i = 0; i < 20 && arguments[1].equals("prove"); i++) {
      kzg.buildTables();
      assertArrayEquals(commitments.get(0), kzg.blobToKzgCommitment(blob));
      proofs = kzg.computeCellsAndKzgProofs(blob).proofs();
    }
    System.out.println(
        KzgVerifier.mainnet()
                .verifyBlobKzgProofBatch(Collections.nCopies(128, blob), commitments, proofs)
            + " "
            + kzg.verifyBlobKzgProof(blob, commitments.get(0), proofs.get(0))
            + " "
            + kzg.verifyCellKzgProofBatch(
                commitments,
                Lists.map(Lists.indices(128), Long::valueOf),
                kzg.computeCells(blob),
                proofs));
  }
}
