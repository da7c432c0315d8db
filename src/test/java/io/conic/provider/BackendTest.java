package io.conic.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.benchmarks.BusyServer;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.group.Curve;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    "MODULE -XX:+NeverActAsServerClassMachine, client compiler",
    "MODULE -XX:-UseFMA, fused multiply-adds",
    "MODULE -XX:MaxVectorSize=8, a single double"
  })
  void anUnfitJvmIsScalarUnlessVectorIsDemanded(String flags, String cause) throws Exception {
    Prerequisites.vectorBackEnd();
    String output = run("auto", flags, "sign").success();
    assertTrue(output.matches("(?s).*\\(scalar back end: [^\\n]*" + cause + ".*"), output);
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
    assertTrue(run("auto", "MODULE", "sign").success().contains("lanes, once warm: "));
    assertTrue(run("scalar", "MODULE", "sign").success().contains("io.conic.backend is scalar)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MODULE", "MODULE -XX:MaxVectorSize=16"})
  void aLongProgramMovesToLanesByItself(String flags) throws Exception {
    Prerequisites.vectorBackEnd();
    String output = run("auto", flags, "long").success();
    assertTrue(
        output.lines().anyMatch("in lanes"::equals) && output.contains("(vector back end"), output);
    assertTrue(flags.equals("MODULE") || output.contains("2 lanes"), output);
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "later JDKs have no security manager")
  void aSecurityManagersRefusalReachesNoCaller(@TempDir Path folder) throws Exception {
    Prerequisites.vectorBackEnd();
    Path policy =
        Files.writeString(
            folder.resolve("policy"),
            "grant { permission java.io.FilePermission \"<<ALL FILES>>\", \"read\";"
                + " permission java.security.SecurityPermission \"getProperty.*\";"
                + " permission java.security.SecurityPermission \"putProviderProperty.Conic\";"
                + " permission java.util.PropertyPermission \"org.bouncycastle.*\", \"read\"; };");
    String output =
        Command.java(
                List.of(
                    Command.VECTOR_MODULE,
                    "-Djava.security.manager",
                    "-Djava.security.policy=" + policy),
                BackendTest.class,
                "guarded")
            .success();
    assertTrue(output.contains("(scalar back end: a security manager forbids"), output);
  }

  @Test
  @Thorough
  void aBusyServerMovesToLanesToo() throws Exception {
    Prerequisites.vectorBackEnd();
    String output = Command.java(Command.VECTOR_MODULE, BusyServer.class, "64").success();
    assertTrue(output.matches("(?s).*runs (\\d+) of its \\1 computations in lanes.*"), output);
  }

  @Test
  void theChoiceAndItsReasonAreLoggedOnce() throws Exception {
    List<String> lines =
        run("auto", "-Dunused", "log").success().lines().filter(l -> l.startsWith("FINE")).toList();
    assertEquals(
        List.of(
            "FINE Conic uses the scalar back end: the module jdk.incubator.vector is absent;"
                + " start the JVM with --add-modules jdk.incubator.vector"),
        lines);
  }

  @Test
  void aDiscardedClassLoaderIsCollected() throws Exception {
    Prerequisites.vectorBackEnd();
    assertTrue(run("vector", "MODULE", "discard").success().contains("collected: true"));
  }

  public static void main(String[] arguments) throws Exception {
    int threads = Thread.activeCount();
    switch (arguments[0]) {
      case "discard" -> discard();
      case "log" -> withLogging();
      case "long" -> signUntilInLanes();
      case "guarded" -> {
        for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
          signAndVerify();
        }
      }
      default -> signAndVerify();
    }
    System.out.println(
        arguments[0].equals("quiet")
            ? "new threads: " + (Thread.activeCount() - threads)
            : Samples.CONIC.getInfo());
  }

  private static KeyPair signAndVerify() throws Exception {
    KeyPair pair = Bls.keyPairFromSeed("BLS12-381", new byte[32]);
    byte[] signature = Calls.sign("BLS", pair.getPrivate(), new byte[1]);
    assertTrue(Calls.verify("BLS", pair.getPublic(), new byte[1], signature));
    return pair;
  }

  private static void signUntilInLanes() throws Exception {
    KeyPair pair = signAndVerify();
    Curve curve = NamedCurve.of("BLS12-381").groups().curve();
    for (int i = 0; i < 50_000 && curve.g2().layout(1).inLanes().isEmpty(); i++) {
      Calls.sign("BLS", pair.getPrivate(), new byte[1]);
    }
    System.out.println(curve.g2().layout(1).inLanes().isEmpty() ? "scalar" : "in lanes");
  }

  private static void withLogging() throws Exception {
    Logger logger = Logger.getLogger("io.conic");
    logger.setLevel(Level.FINE);
    logger.setFilter(
        entry -> {
          System.out.println(entry.getLevel() + " " + entry.getMessage());
          return false;
        });
    signAndVerify();
    Bls.keyPairFromSeed("BN254", new byte[32]);
    Reference.reachabilityFence(logger);
  }

  private static void discard() throws Exception {
    WeakReference<ClassLoader> loader = useInALoaderOfItsOwn();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(20);
    }
    System.out.println("collected: " + (loader.get() == null));
  }

  private static WeakReference<ClassLoader> useInALoaderOfItsOwn() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method work =
          loader.loadClass(BackendTest.class.getName()).getDeclaredMethod("signAndVerify");
      work.setAccessible(true);
      work.invoke(null);
      return new WeakReference<>(loader);
    }
  }
}
