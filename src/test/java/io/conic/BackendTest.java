package io.conic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curve.Curve;
import io.conic.internal.lanes.LaneLayout;
import io.conic.internal.named.NamedCurve;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.security.KeyPair;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a back end, each time in a JVM of its own. */
@Tag("slow")
class BackendTest {
  private static Command run(String setting, String flags, String work) throws Exception {
    String options =
        "-Dio.conic.backend=" + setting + " " + flags.replace("MODULE", Command.VECTOR_MODULE);
    return Command.java(List.of(options.split(" ")), BackendTest.class, work);
  }

  @ParameterizedTest
  @CsvSource({
    "-Dunused, --add-modules jdk.incubator.vector",
    "MODULE -XX:TieredStopAtLevel=1, optimising compiler",
    "MODULE -XX:-UseFMA, fused multiply-adds",
    "MODULE -XX:MaxVectorSize=16, fewer than four"
  })
  void anUnfitJvmIsScalarUnlessVectorIsDemanded(String flags, String cause) throws Exception {
    Prerequisites.vectorBackEnd();
    assertTrue(run("auto", flags, "sign").success().contains("(scalar back end)"));
    Command demanded = run("vector", flags, "sign");
    assertEquals(1, demanded.status());
    assertTrue(
        demanded
            .output()
            .matches("(?s).*ProviderException: [^\\n]*" + cause + "[^\\n]*backend to auto.*"),
        demanded::output);
  }

  @Test
  void anUnknownValueIsRefused() throws Exception {
    Command unknown = run("fast", "-Dunused", "sign");
    assertEquals(1, unknown.status());
    assertTrue(
        unknown
            .output()
            .contains(
                "ProviderException: io.conic.backend is \"fast\"; set it to auto, scalar or vector"),
        unknown::output);
  }

  @Test
  void aShortProgramLoadsNoVectorCodeAndStartsNoThread() throws Exception {
    Prerequisites.vectorBackEnd();
    String output = run("auto", "MODULE -verbose:class", "quiet").success();
    assertTrue(output.contains("new threads: 0"));
    assertFalse(output.contains("jdk.incubator.vector.") || output.contains("GeneratedKernels"));
    assertTrue(run("auto", "MODULE", "sign").success().contains("lanes, once warm)"));
    assertTrue(run("scalar", "MODULE", "sign").success().contains("(scalar back end)"));
  }

  @Test
  void aLongProgramMovesToLanesByItself() throws Exception {
    Prerequisites.vectorBackEnd();
    assertTrue(run("auto", "MODULE", "long").success().contains("in lanes"));
  }

  public static void main(String[] arguments) throws Exception {
    int threads = Thread.activeCount();
    KeyPair pair = Bls.keyPairFromSeed("BLS12-381", new byte[32]);
    assertTrue(
        Calls.verify(
            "BLS",
            pair.getPublic(),
            new byte[1],
            Calls.sign("BLS", pair.getPrivate(), new byte[1])));
    if (arguments[0].equals("long")) {
      Curve curve = NamedCurve.of("BLS12-381").groups().curve();
      for (int i = 0; i < 100_000 && !(curve.g1().layout(1) instanceof LaneLayout); i++) {
        Calls.sign("BLS", pair.getPrivate(), new byte[1]);
      }
      System.out.println(curve.g1().layout(1) instanceof LaneLayout ? "in lanes" : "scalar");
    }
    System.out.println(
        arguments[0].equals("sign")
            ? Samples.CONIC.getInfo()
            : "new threads: " + (Thread.activeCount() - threads));
  }
}
