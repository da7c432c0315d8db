package io.conic.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Conformance;
import io.conic.conformance.Report;
import io.conic.conformance.Report.Outcome;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import io.conic.testing.Vectors;
import java.io.IOException;
import java.security.Provider;
import java.util.List;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConformanceTest {
  @ParameterizedTest
  @ValueSource(strings = {"Ed6-283", "Ed8-337", "Ed8-395", "Ed10-491"})
  @Tag("slow")
  @Tag("both-back-ends")
  void conicConformsOnTheLargerEdwardsCurves(String curve) throws IOException {
    conicConforms(curve);
  }

  @Test
  @Thorough
  void conicConformsOnTheLargestCurve() throws IOException {
    conicConforms("Ed22-724");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ed6-201", "BLS12-381", "BN254"})
  @Tag("both-back-ends")
  void conicConforms(String curve) throws IOException {
    Report report = Conformance.run(Samples.CONIC, Vectors.OWN, Vectors.EXTERNAL, List.of(curve));
    System.out.print(report);
    assertTrue(report.isPass(), report::toString);
    Prerequisites.require(
        report.all(Outcome.SKIPPED).isEmpty(), "other people's vectors under -Dconic.vectors");
  }

  @Test
  void aMissingSubgroupCheckIsCaught() throws IOException {
    List<String> failed = failures(FaultyProvider.withoutSubgroupCheck());
    assertTrue(failed.contains("invalid key: BLS, cofactor not cleared"), failed::toString);
    assertTrue(failed.stream().allMatch(name -> name.startsWith("invalid key")), failed::toString);
  }

  @Test
  void aSquaredPairingIsCaught() throws IOException {
    List<String> failed = failures(FaultyProvider.withSquaredPairing());
    assertEquals(6, failed.size(), failed::toString);
    assertTrue(failed.stream().allMatch(name -> name.startsWith("joux")), failed::toString);
  }

  @Test
  void stateLostAfterAShortBufferIsCaught() throws IOException {
    assertEquals(
        List.of("a retry after a short buffer"),
        failures(FaultyProvider.forgetfulAfterShortBuffer()));
  }

  @Test
  @Tag("slow")
  void theCommandFailsAProviderWithNothingToTestAndSaysWhatItSkipped() throws Exception {
    Command run =
        Command.java(
            "-Xmx256m",
            Conformance.class,
            BouncyCastleProvider.class.getName(),
            Vectors.OWN.toString(),
            "nowhere");
    assertEquals(1, run.status(), run.output());
    assertTrue(
        run.output().contains("SKIPPED Ed10-491, KeyAgreement: the provider has no"), run.output());
    assertTrue(run.output().contains("0 passed, 0 failed"), run.output());
    assertEquals(
        2, Command.java("-Xmx256m", Conformance.class, "no.such.Class", ".", ".").status());
  }

  private static List<String> failures(Provider provider) throws IOException {
    Report report =
        Conformance.run(provider, Vectors.OWN, Vectors.EXTERNAL, List.of(FaultyProvider.CURVE));
    assertFalse(report.isPass());
    return report.all(Outcome.FAILED).stream().map(Report.Result::name).toList();
  }
}
