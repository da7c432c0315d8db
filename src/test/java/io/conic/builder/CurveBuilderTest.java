package io.conic.builder;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Json;
import io.conic.testing.Command;
import io.conic.testing.Thorough;
import io.conic.testing.Vectors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveBuilderTest {
  private final ByteArrayOutputStream notes = new ByteArrayOutputStream();

  private String run(String words) {
    return new CurveBuilder(new PrintStream(notes, true, UTF_8)).run(List.of(words.split(" ")));
  }

  private static Properties parse(String entry) throws IOException {
    Properties table = new Properties();
    table.load(new StringReader(entry));
    return table;
  }

  /** Any curve on the floor of the volcano serves, and on two of them ours is the paper's own. */
  @Thorough
  @ParameterizedTest
  @CsvSource({
    "Ed6-201, 6 7230, false",
    "Ed6-283, 6 4630, false",
    "Ed8-337, 8 47540282682157933, false",
    "Ed8-395, 8 36893488147419127985, true",
    "Ed10-491, 10 2199023267236, false",
    "Ed22-724, 22 62974063, true"
  })
  void thePapersParametersGiveItsCurves(String name, String parameter, boolean sameD)
      throws IOException {
    Properties entry = parse(run("from " + parameter));
    Json paper = Vectors.oracle(name);
    Stream.of("p", "n", "h")
        .forEach(key -> assertEquals(paper.text(key), entry.get(name + "." + key)));
    assertEquals(sameD, paper.text("d").equals(entry.get(name + ".d")));
    BigInteger p = paper.number("p");
    assertEquals(
        p.subtract(BigInteger.ONE),
        new BigInteger(entry.getProperty(name + ".d")).modPow(p.shiftRight(1), p));
    assertTrue(notes.toString(UTF_8).contains("not a security level"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ed6-201", "Ed6-283", "Ed8-337", "Ed10-491"})
  void theRulesPickTheSpecifiedTowerAndGenerators(String name, @TempDir Path folder)
      throws IOException {
    Properties entry = parse(run("check " + write(folder, name, "")));
    assertEquals(Vectors.oracle(name).text("elligatorZ"), entry.get(name + ".z"));
    for (String key : List.of("g1.x", "g1.y", "g2.x", "g2.y")) {
      Json expected =
          Vectors.edwards(name).get("generators").get(key.substring(0, 2)).get(key.substring(3));
      assertEquals(
          expected.items().stream()
              .map(c -> c.number().toString())
              .collect(Collectors.joining(" ")),
          entry.get(name + "." + key));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "p = 2051613663768129606093583432875887398415301962227490187508803, p is not prime",
    "n = 44812545413308579913957438201331385434743442366279, n is not prime",
    "h = 11445531854, order is not 4hn",
    "d = 7, order is not 4hn",
    "d = 4, d is a square",
    "d = seven, not a whole number",
    "z = 4, z is a square",
    "subfield = 7 0 0 0, embedding degree is 6",
    "subfield = 8 0 0, reducible",
    "subfield = 49 0 0, u is a square",
    "g1.x = 1, g1 is not on its curve"
  })
  void anEntryIsRefusedByTheCheckThatItFails(String line, String cause, @TempDir Path folder) {
    assertRefused(
        Refusal.class, cause, () -> run("check " + write(folder, "Ed6-201", "Ed6-201." + line)));
  }

  @ParameterizedTest
  @CsvSource({
    "from 10 2199023267237, not a whole number",
    "from 10 2199023267240, is not prime",
    "from 10 4, out of reach",
    "from 12 5, no family has k = 12",
    "search 8 64, out of reach",
    "search 8 700, out of reach",
    "search 22 130, out of reach",
    "search 10 330 5, limit of 5",
    "from 6 5, out of reach",
    "from 6 1000003, out of reach",
    "from 6 28920, square factor",
    "from 6 39, no solution",
    "from 6 7231, no solution",
    "search 6 64, out of reach",
    "search 6 200 2000000, out of reach",
    "search 6 165 12, These curves are sparse",
    "check nowhere, cannot read",
    "help, usage"
  })
  void otherBadInputIsNamed(String words, String cause) {
    assertRefused(Refusal.class, cause, () -> run(words));
  }

  @Test
  @Tag("slow")
  void aLongSearchShowsProgressAndARefusalWritesNoEntry() throws Exception {
    Command command = Command.java("-Xmx256m", CurveBuilder.class, "search", "10", "500", "5000");
    assertEquals(1, command.status());
    assertEquals(
        List.of(
            "tried 5000 of at most 5000 parameters",
            "refused: the search stopped at its limit of 5000 parameters; give a larger one"),
        command.output().lines().toList());
  }

  private static Path write(Path folder, String name, String more) throws IOException {
    return Files.writeString(
        folder.resolve("entry"),
        Stream.of("p", "n", "h", "d")
                .map(key -> name + "." + key + " = " + Vectors.oracle(name).text(key) + "\n")
                .collect(Collectors.joining())
            + more);
  }
}
