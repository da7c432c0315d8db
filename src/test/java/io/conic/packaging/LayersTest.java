package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** From the bottom up. A package may import only from those before it. */
  private static final List<String> LAYERS =
      List.of(
          "io.conic.internal.support",
          "io.conic.internal.math.arithmetic",
          "io.conic.internal.math.field",
          "io.conic.internal.math.accelerator",
          "io.conic.internal.math.group",
          "io.conic.internal.math.pairing",
          "io.conic.internal.curves.edwards",
          "io.conic.internal.curves.sextic",
          "io.conic.internal.curves.bls12",
          "io.conic.internal.curves.bn",
          "io.conic.internal.vector",
          "io.conic.internal.curves",
          "io.conic.internal.scheme",
          "io.conic.internal.scheme.bbs",
          "io.conic.spec",
          "io.conic.interfaces",
          "io.conic.internal.key.der",
          "io.conic.internal.key.text",
          "io.conic.internal.key",
          "io.conic.internal.key.encrypted",
          "io.conic.internal.key.jwk",
          "io.conic.internal.key.reader",
          "io.conic.internal.jca",
          "io.conic.internal.facade.meeting",
          "io.conic.pairing",
          "io.conic.internal.facade",
          "io.conic");

  private static final Pattern EDGE = Pattern.compile("(io\\.conic\\S*) +-> (io\\.conic\\S*)");

  @Test
  void dependenciesPointOneWay() {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(writer, writer, "-verbose:package", "target/classes/io");
    List<MatchResult> edges = EDGE.matcher(output.toString()).results().toList();
    assertTrue(edges.size() > LAYERS.size(), output::toString);
    for (MatchResult edge : edges) {
      int used = LAYERS.indexOf(edge.group(2));
      assertTrue(used >= 0 && used < LAYERS.indexOf(edge.group(1)), edge::group);
      assertTrue(
          !edge.group(2).matches(".*\\.(edwards|bls12|bn)") || edge.group(1).endsWith(".named"),
          () -> "only the list of families may know one: " + edge.group());
      assertTrue(
          !edge.group(2).endsWith(".lanes") || edge.group(1).matches("io\\.conic|.*\\.named"),
          () -> "only the provider and the list of curves may know the back end: " + edge.group());
    }
  }

  @Test
  void schemesNameNoCurveAndExamplesUseNoInternals() throws IOException {
    assertNoMatch("src/main/java/io/conic/internal/scheme", "BLS12|BN\\d|Ed\\d");
    assertNoMatch("src/examples/java/io/conic/examples", "io\\.conic\\.internal");
    assertNoMatch("conformance/runner/io/conic/conformance", "import io\\.conic\\.(?!conformance)");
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
