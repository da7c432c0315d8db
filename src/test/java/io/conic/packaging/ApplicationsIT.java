package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import io.conic.keys.StoredFormatsTest;
import io.conic.testing.Command;
import io.conic.testing.Jars;
import io.conic.testing.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;

/** One program in the surroundings that real applications give it. It is in the test resources. */
class ApplicationsIT {
  static final Path SOURCE =
      Path.of("src/test/resources/application/Application.java").toAbsolutePath();
  static final String WORKS = "valid: true, keystore: true";

  private static final String MAIN = "application.Application";
  private static final Path BOUNCY_CASTLE = Jars.of(BouncyCastleProvider.class);
  private static final Path JACKSON = Jars.of(JsonFactory.class);

  @TempDir static Path folder;

  @BeforeAll
  static void compileTheProgram() throws Exception {
    Command.run(folder, Command.jdkTool("javac"), "-cp", Jars.path(), "-d", "classes", SOURCE)
        .success();
  }

  private static String path(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static String java(Object... words) throws Exception {
    return Command.run(folder, Command.jdkTool("java"), List.of(words)).success();
  }

  private static void assertStarts(String expected, String output) {
    assertTrue(output.startsWith(expected), output);
  }

  @Test
  void besideTheOldestBouncyCastle() throws Exception {
    Path oldest = Path.of("target/dependency/oldest-bcprov.jar").toAbsolutePath();
    assertStarts(WORKS, java("-cp", path("classes", Jars.conic(), oldest, JACKSON), MAIN));
    String tests =
        System.getProperty("java.class.path").replace(BOUNCY_CASTLE.toString(), oldest.toString());
    assertStarts(
        "BC 1.72: ",
        Command.run(
                Path.of(""),
                Command.jdkTool("java"),
                "-cp",
                tests,
                StoredFormatsTest.class.getName())
            .success());
  }

  @Test
  void withTwoJarsOnlyAKeystoreIsRefused() throws Exception {
    String refusal =
        "valid: true, reading a keystore needs com.fasterxml.jackson.core:jackson-core";
    assertStarts(refusal, java("-cp", path("classes", Jars.path()), MAIN));
    assertStarts(
        refusal, java("-cp", "classes", "-p", Jars.path(), "--add-modules", "io.conic", MAIN));
    assertStarts(
        refusal,
        java(
            "-cp", path("classes", JACKSON), "-p", Jars.path(), "--add-modules", "io.conic", MAIN));
  }

  @Test
  void besideTheNewestJackson() throws Exception {
    Path newest = Path.of("target/dependency/newest-jackson.jar").toAbsolutePath();
    assertStarts(WORKS, java("-cp", path("classes", Jars.path(), newest), MAIN));
  }

  @Test
  void withBouncyCastleInAParentLoader() throws Exception {
    try (URLClassLoader parent = loader(ClassLoader.getPlatformClassLoader(), BOUNCY_CASTLE);
        URLClassLoader child = loader(parent, Jars.conic(), JACKSON, folder.resolve("classes"))) {
      assertStarts(WORKS, call(child.loadClass(MAIN)));
    }
  }

  @Test
  void inAJlinkImage() throws Exception {
    String line =
        DocsTest.blocks(Path.of("docs/guides/applications.md"), "sh")
            .get(0)
            .replace("\\\n", "")
            .replace("lib", path(Jars.path(), JACKSON));
    List<String> words =
        Pattern.compile("'[^']*'|\\S+")
            .matcher(line)
            .results()
            .map(word -> word.group().replace("'", ""))
            .toList();
    Command.run(folder, Command.jdkTool(words.get(0)), words.subList(1, words.size())).success();
    String output =
        Command.run(folder, folder.resolve("image/bin/java"), "-cp", "classes", MAIN).success();
    assertTrue(output.contains(WORKS), output);
    Prerequisites.vectorBackEnd();
    assertTrue(output.contains("vector back end"), output);
  }

  @Test
  void runsAsABundleInFelix() throws Exception {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "application",
            "Import-Package",
            "io.conic,org.bouncycastle.jce.provider,org.bouncycastle.jcajce.provider.config")
        .forEach(manifest.getMainAttributes()::putValue);
    Path bundle = folder.resolve("application.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(bundle), manifest)) {
      jar.putNextEntry(new JarEntry("application/Application.class"));
      Files.copy(folder.resolve("classes/application/Application.class"), jar);
    }
    Framework felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    folder.resolve("felix").toString(),
                    "felix.service.urlhandlers",
                    "false"));
    felix.start();
    try {
      List<Bundle> bundles = new ArrayList<>();
      for (Path jar : List.of(bundle, Jars.conic(), BOUNCY_CASTLE, JACKSON)) {
        bundles.add(felix.getBundleContext().installBundle(jar.toUri().toString()));
      }
      bundles.get(0).start();
      assertStarts(WORKS, call(bundles.get(0).loadClass(MAIN)));
      assertFalse(
          bundles
              .get(1)
              .getHeaders()
              .get("Export-Package")
              .matches("(.*,)?io\\.conic\\.internal.*"));
    } finally {
      felix.stop();
      felix.waitForStop(0);
    }
  }

  private static String call(Class<?> program) throws Exception {
    return ((Callable<?>) program.getConstructor().newInstance()).call().toString();
  }

  private static URLClassLoader loader(ClassLoader parent, Path... entries) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  /** A fat jar's launcher loads its libraries as this one does, where the JDK does not look. */
  @Test
  void javaSecuritySilentlyMissesAProviderInAFatJar() throws Exception {
    Files.writeString(
        folder.resolve("fat.security"),
        "security.provider.1=SUN\nsecurity.provider.2=io.conic.ConicProvider\n");
    Files.writeString(
        folder.resolve("Launcher.java"),
        """
        import java.net.*;
        import java.security.*;

        class Launcher {
          public static void main(String[] jars) throws Exception {
            ClassLoader libraries = new URLClassLoader(new URL[] {new URL(jars[0]), new URL(jars[1])});
            Thread.currentThread().setContextClassLoader(libraries);
            System.out.print(Security.getProvider("Conic") + " ");
            Class<?> conic = libraries.loadClass("io.conic.ConicProvider");
            Security.addProvider((Provider) conic.getConstructor().newInstance());
            System.out.println(Signature.getInstance("BLS").getProvider().getName());
          }
        }
        """);
    assertTrue(
        java(
                "-Djava.security.properties=fat.security",
                "Launcher.java",
                Jars.conic().toUri(),
                BOUNCY_CASTLE.toUri())
            .strip()
            .endsWith("null Conic"));
  }
}
