package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Jars;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingIT {
  private static final String CONSUMER =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>consumer</artifactId>
        <version>1</version>
        <properties>
          <maven.compiler.source>17</maven.compiler.source>
          <maven.compiler.target>17</maven.compiler.target>
        </properties>
        <dependencies>%s</dependencies>
        <build><plugins>%s</plugins></build>
      </project>
      """;

  @Test
  void theJarHoldsTheLibraryAlone() throws IOException {
    List<String> names = entries("");
    assertTrue(
        names.containsAll(
            List.of("module-info.class", "META-INF/services/java.security.Provider")));
    assertEquals(
        List.of(),
        names.stream()
            .filter(
                name ->
                    name.matches(
                        ".*/(command|examples|generator|builder|benchmarks|conformance)/.*"))
            .toList());
    assertTrue(
        entries("-sources")
            .containsAll(
                List.of("io/conic/Bls.java", "io/conic/internal/math/field/BLS12p381Fp.java")));
    assertTrue(entries("-javadoc").stream().anyMatch(name -> name.endsWith("io/conic/Bls.html")));
    ModuleDescriptor module =
        ModuleFinder.of(Jars.conic()).find("io.conic").orElseThrow().descriptor();
    assertEquals(
        Set.of(
            "io.conic",
            "io.conic.ethereum",
            "io.conic.interfaces",
            "io.conic.pairing",
            "io.conic.spec"),
        module.exports().stream()
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet()));
    assertEquals(Samples.CONIC.getVersionStr(), module.rawVersion().orElseThrow());
    for (Path path : List.of(Jars.conic(), Jars.conic().resolveSibling("three-parties.jar"))) {
      try (JarFile jar = new JarFile(path.toFile())) {
        assertEquals(
            Samples.CONIC.getVersionStr(),
            jar.getManifest().getMainAttributes().getValue("Implementation-Version"));
      }
    }
  }

  @Test
  @Thorough
  void aFreshCloneBuildsTheSameJarsAndServesTheReadmesSnippet(@TempDir Path folder)
      throws Exception {
    String git = Prerequisites.program("git");
    Prerequisites.require(
        Files.exists(Path.of(".git")) && File.separatorChar == '/',
        "a git checkout and symbolic links");
    Path repository = repositoryWithoutConic(folder.resolve("repository"));
    Path clone = install(git, folder.resolve("clone"), repository);
    // With no local changes, the build that runs this test is the second build of the same source.
    boolean unchanged = Command.run(Path.of(""), git, "status", "--porcelain").success().isEmpty();
    Path other = unchanged ? Path.of("") : install(git, folder.resolve("other"), repository);
    for (String kind : List.of("", "-sources", "-javadoc")) {
      Path jar = Path.of("target").resolve(jar(kind).getFileName());
      assertEquals(-1, Files.mismatch(clone.resolve(jar), other.resolve(jar)), jar::toString);
    }

    Path readme = clone.resolve("README.md");
    Path consumer = folder.resolve("consumer");
    Path source = Files.createDirectories(consumer.resolve("src/main/java"));
    Files.writeString(
        consumer.resolve("pom.xml"),
        CONSUMER.formatted(
            DocsTest.blocks(readme, "xml").get(0),
            DocsTest.blocks(clone.resolve("docs/guides/applications.md"), "xml").get(0)));
    Files.writeString(source.resolve("Hello.java"), DocsTest.blocks(readme, "java").get(0));
    Files.copy(ApplicationsIT.SOURCE, source.resolve("Application.java"));
    String output =
        maven(
            consumer,
            repository,
            "package",
            "org.codehaus.mojo:exec-maven-plugin:3.6.4:java",
            "-Dexec.mainClass=Hello");
    assertTrue(
        output.contains("same key: true") && output.contains("valid signature: true"), output);
    String shaded =
        Command.run(
                consumer,
                Command.jdkTool("java"),
                "-cp",
                "target/consumer-1.jar",
                "application.Application")
            .success();
    assertTrue(shaded.startsWith(ApplicationsIT.WORKS), shaded);
    assertTrue(
        maven(clone, repository, "compile", "exec:java").contains("carol decrypts: One round"));
    Path link =
        Files.createSymbolicLink(consumer.resolve("link"), Path.of("../clone/three-parties"));
    String first = Command.run(consumer, link, "--help").success();
    assertTrue(first.startsWith("Building") && first.contains("decrypt"), first);
    assertFalse(Command.run(consumer, link, "--help").success().contains("Building"));
  }

  private static Path install(String git, Path clone, Path repository)
      throws IOException, InterruptedException {
    Command.run(Path.of(""), git, "clone", "--quiet", ".", clone).success();
    maven(clone, repository, "install", "-DskipTests");
    assertFalse(Files.exists(clone.resolve("target/failsafe-reports")), "no test ran");
    return clone;
  }

  /** Links to all that the user has downloaded, so that the test installs nothing beside it. */
  private static Path repositoryWithoutConic(Path repository) throws IOException {
    Path real = Path.of(System.getProperty("maven.repository"));
    for (String parent : List.of("", "io")) {
      Files.createDirectories(repository.resolve(parent));
      for (File entry :
          Objects.requireNonNullElse(real.resolve(parent).toFile().listFiles(), new File[0])) {
        if (!entry.getName().equals(parent.isEmpty() ? "io" : "conic")) {
          Files.createSymbolicLink(
              repository.resolve(parent).resolve(entry.getName()), entry.toPath());
        }
      }
    }
    return repository;
  }

  private static String maven(Path project, Path repository, String... goals)
      throws IOException, InterruptedException {
    Path maven = Path.of(System.getProperty("maven.home"), "bin", "mvn");
    ProcessBuilder builder =
        Command.builder(
            project, maven, "-B", "-q", "-Dmaven.repo.local=" + repository, List.of(goals));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().merge("MAVEN_OPTS", Command.SHORT_LIVED, (a, b) -> a + " " + b);
    return Command.run(builder).success();
  }

  private static Path jar(String kind) {
    return Path.of(Jars.conic().toString().replaceFirst("\\.jar$", kind + ".jar"));
  }

  private static List<String> entries(String kind) throws IOException {
    try (JarFile jar = new JarFile(jar(kind).toFile())) {
      return jar.stream().map(JarEntry::getName).toList();
    }
  }
}
