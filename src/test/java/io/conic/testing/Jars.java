package io.conic.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ConicProvider;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** The jars that a user needs, for tests that run after packaging. */
public final class Jars {
  private Jars() {}

  public static Path conic() {
    Path jar = of(ConicProvider.class);
    assertTrue(jar.toString().endsWith(".jar"), "run this test with mvn verify");
    return jar;
  }

  /** Conic and Bouncy Castle, as a class path or a module path. */
  public static String path() {
    return conic() + File.pathSeparator + of(BouncyCastleProvider.class);
  }

  public static Path of(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
