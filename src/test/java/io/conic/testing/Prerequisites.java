package io.conic.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import ethereum.ckzg4844.CKZG4844JNI;
import io.conic.internal.vector.Backend;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProviderException;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;
import supranational.blst.P1;

/** What some tests need beyond a JDK and Maven. They say when they skip, and in CI they fail. */
public final class Prerequisites {
  private Prerequisites() {}

  public static void require(boolean present, String what) {
    if (present) {
      return;
    }
    assertFalse(Boolean.getBoolean("conic.complete"), "a complete run needs " + what);
    System.out.println("SKIPPED: a test that needs " + what);
    Assumptions.abort("needs " + what);
  }

  public static String program(String name) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    require(found, name + " on the PATH");
    return name;
  }

  public static void blst() {
    boolean loads;
    try {
      loads = P1.generator().in_group();
    } catch (LinkageError e) {
      loads = false;
    }
    require(loads, "blst's native library for this platform");
  }

  /** Its loader throws where the jar has no library for the platform. */
  public static void cKzg() {
    boolean loads = true;
    try {
      CKZG4844JNI.loadNativeLibrary();
    } catch (LinkageError | RuntimeException e) {
      loads = false;
    }
    require(loads, "c-kzg's native library for this platform");
  }

  public static void vectorBackEnd() {
    require(
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(), Command.VECTOR_MODULE);
    String obstacle = "";
    try {
      Backend.of("vector");
    } catch (ProviderException e) {
      obstacle = e.getMessage();
    }
    require(obstacle.isEmpty(), "another JVM: " + obstacle);
  }
}
