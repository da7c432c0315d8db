package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.fuzz.Fuzzer;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.bls12.Bls12Family;
import io.conic.internal.curves.bn.BnFamily;
import io.conic.internal.curves.edwards.EdwardsFamily;
import io.conic.internal.vector.Backend;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final Path CLASSES = Path.of("target/classes");

  /** From the bottom up. A package may import only from those before it. */
  private static final List<String> LAYERS =
      List.of(
          """
          internal.support
          internal.math.arithmetic internal.math.field internal.math.accelerator
          internal.math.group internal.math.pairing
          internal.vector
          internal.curves.edwards internal.curves.sextic internal.curves.bls12 internal.curves.bn
          internal.curves
          internal.scheme internal.scheme.joux internal.scheme.bls internal.scheme.bbs
          internal.scheme.kzg
          spec interfaces
          internal.key.der internal.key.text internal.key internal.key.encrypted internal.key.jwk
          internal.key.reader
          internal.facade internal.meeting
          internal.ethereum internal.ethereum.precompiles internal.ethereum.kzg internal.ethereum.setup
          internal.jca pairing ethereum
          """
              .replaceAll("\\S+", "io.conic.$0")
              .concat("io.conic")
              .split("\\s+"));

  private static final String COMMAND = "target/command-classes";
  private static final Pattern EDGE = Pattern.compile("(io\\.conic\\S*) +-> (io\\.conic\\S*)");

  @Test
  void dependenciesPointOneWay() {
    List<MatchResult> edges = edges("-verbose:package", CLASSES + "/io");
    assertEquals(
        Set.copyOf(LAYERS),
        edges.stream()
            .flatMap(edge -> Stream.of(edge.group(1), edge.group(2)))
            .collect(Collectors.toSet()));
    for (MatchResult edge : edges) {
      assertTrue(LAYERS.indexOf(edge.group(2)) < LAYERS.indexOf(edge.group(1)), edge::group);
    }
    String list = NamedCurve.class.getPackageName();
    for (Class<?> family : List.of(EdwardsFamily.class, Bls12Family.class, BnFamily.class)) {
      assertEquals(Set.of(list), users(edges, family), "only the list of curves knows a family");
    }
    assertEquals(Set.of(list, "io.conic"), users(edges, Backend.class));
  }

  private static List<MatchResult> edges(String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    ToolProvider.findFirst("jdeps").orElseThrow().run(writer, writer, arguments);
    return EDGE.matcher(output.toString()).results().toList();
  }

  /** It holds meetings through the public API, and shares only the reading of key files. */
  @Test
  void theCommandUsesFewInternalPackages() {
    assertEquals(
        Set.of("support", "key.der", "key.text", "key.encrypted"),
        edges("-verbose:package", COMMAND).stream()
            .map(edge -> edge.group(2))
            .filter(used -> used.contains(".internal."))
            .map(used -> used.replace("io.conic.internal.", ""))
            .collect(Collectors.toSet()));
  }

  /**
   * Some files must name one another: a sealed class and its subclasses, a type and its factory's
   * results, and the released API's types. Those of the engine and of the keys are such.
   */
  @Test
  void filesFormNoCircle() {
    Map<String, Set<String>> uses = new HashMap<>();
    for (MatchResult edge : edges("-verbose:class", "-filter:none", CLASSES + "/io", COMMAND)) {
      String from = edge.group(1).replaceFirst("\\$.*", "");
      String to = edge.group(2).replaceFirst("\\$.*", "");
      if (!from.equals(to)) {
        uses.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
      }
    }
    Set<String> inCircles = new TreeSet<>();
    for (String file : uses.keySet()) {
      Set<String> reached = new HashSet<>();
      Deque<String> next = new ArrayDeque<>(uses.get(file));
      while (!next.isEmpty()) {
        String other = next.remove();
        next.addAll(reached.add(other) ? uses.getOrDefault(other, Set.of()) : Set.of());
      }
      if (reached.contains(file)
          && !file.matches(
              ".*\\.(pairing|spec|internal\\.(math\\.\\w+|curves\\.sextic|key))\\.\\w+")) {
        inCircles.add(file.replaceFirst(".*\\.", ""));
      }
    }
    assertEquals(Set.of("Commitments", "Threshold", "Kzg", "KzgVerifier"), inCircles);
  }

  private static Set<String> users(List<MatchResult> edges, Class<?> used) {
    return edges.stream()
        .filter(edge -> edge.group(2).equals(used.getPackageName()))
        .map(edge -> edge.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void schemesForAnyCurveNameNoCurveAndExamplesUseNoInternals() throws IOException {
    assertNoMatch("src/main/java/io/conic/internal/scheme/joux", "BLS12|BN\\d|Ed\\d");
    assertNoMatch("src/main/java/io/conic/internal/scheme/bls", "BLS12|BN\\d|Ed\\d");
    assertNoMatch("src/main/java/io/conic/internal/scheme/kzg", "BLS12|4096");
    assertNoMatch("src/examples/java/io/conic/examples", "io\\.conic\\.internal");

    assertNoMatch("conformance/runner/io/conic/conformance", "import io\\.conic\\.(?!conformance)");
  }

  /** The fuzzer and the mutation tests would silently leave out a class that has moved. */
  @Test
  void everyPatternOfAToolNamesAClass() throws IOException {
    String mutated = Files.readString(Path.of("pom.xml")).split("</?targetClasses>", -1)[1];
    List<String> classes;
    try (Stream<Path> files = Stream.concat(Files.walk(CLASSES), Files.walk(Path.of(COMMAND)))) {
      classes =
          files
              .map(
                  file ->
                      file.toString()
                          .replace(File.separatorChar, '.')
                          .replaceFirst(".*classes\\.", ""))
              .toList();
    }
    Stream.concat(Fuzzer.INSTRUMENTED.stream(), Stream.of(mutated.split(",", -1)))
        .filter(glob -> glob.startsWith("io.conic."))
        .forEach(
            glob -> {
              String pattern = glob.replace(".", "\\.").replaceAll("\\*+", ".*") + "\\.class";
              assertTrue(classes.stream().anyMatch(name -> name.matches(pattern)), glob);
            });
  }

  private static void assertNoMatch(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder)).filter(Files::isRegularFile)) {
      for (Path file : files.toList()) {
        assertFalse(
            Pattern.compile(pattern).matcher(Files.readString(file)).find(), file::toString);
      }
    }
  }
}
