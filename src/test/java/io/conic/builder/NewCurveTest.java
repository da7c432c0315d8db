package io.conic.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Joux;
import io.conic.KeyReader;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.support.Lists;
import io.conic.pairing.GtElement;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import io.conic.testing.Vectors;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adds one entry to the table, builds its fields as the build would, and uses the curve. */
@Thorough
class NewCurveTest {
  private static final Path TABLES = Path.of("src/main/curves");
  private static final String ORACLE =
      """
      read("conformance/oracle/edwards.gp");
      setcurve(%s, %s, %s, %s, (c -> 'u^#c - Polrev(c, 'u))([%s]));
      P = point1(%s, %s); Q = point2([%s], [%s]);
      for(i = 1, 2, print(tate(mul(P, i + 1), mul(Q, 5 * i))));
      quit
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"6, 221", "10, 150"})
  void aNewlyBuiltCurveWorksAndAgreesWithPari(String k, String bits) throws Exception {
    String entry =
        new CurveBuilder(new PrintStream(OutputStream.nullOutputStream()))
            .run(List.of("search", k, bits));
    String name = entry.substring(0, entry.indexOf('.'));
    List<String> values = useInATestBuild(name, entry, List.of("2", "5", "3", "10"));

    Properties table = new Properties();
    table.load(new StringReader(entry));
    Object[] numbers =
        Stream.of("p", "n", "h", "d", "subfield", "g1.x", "g1.y", "g2.x", "g2.y")
            .map(key -> table.getProperty(name + "." + key).replace(' ', ','))
            .toArray();
    Path script = Files.writeString(folder.resolve("tate.gp"), ORACLE.formatted(numbers));
    assertEquals(
        Command.run(Path.of(""), Prerequisites.program("gp"), "-q", "-f", "-s", "256M", script)
            .success()
            .lines()
            .toList(),
        values);
  }

  @Test
  void aBuiltCurveTakesNoSizeFromAReleasedOne() throws Exception {
    String entry =
        new CurveBuilder(new PrintStream(OutputStream.nullOutputStream()))
            .run(List.of("search", "8", "254"));
    assertTrue(entry.startsWith("Ed8-381."), entry);
    useInATestBuild("Ed8-381", entry, List.of());
  }

  @Test
  void libffsCurveGivesItsTateValues() throws Exception {
    Json libff = Vectors.external("libff/edwards.json");
    Map<String, Json> given =
        Map.of(
            "p",
            libff.get("p"),
            "n",
            libff.get("r"),
            "d",
            libff.get("d"),
            "g1.x",
            libff.get("G1").get("x"),
            "g1.y",
            libff.get("G1").get("y"),
            "g2.x",
            libff.get("G2").get("x"),
            "g2.y",
            libff.get("G2").get("y"));
    StringBuilder entry = new StringBuilder("Libff.h = 1\nLibff.subfield = 61 0 0\n");
    given.forEach(
        (key, value) ->
            entry.append(
                "Libff."
                    + key
                    + " = "
                    + numbers(value.numbers(23), 23).toString().replaceAll("[\\[\\],]", "")
                    + "\n"));
    String checked =
        new CurveBuilder(new PrintStream(OutputStream.nullOutputStream()))
            .run(List.of("check", Files.writeString(folder.resolve("entry"), entry).toString()));

    List<Json> cases = libff.get("pairings").items();
    assertEquals(5, cases.size());
    assertEquals(
        Lists.map(cases, test -> numbers(test.get("tate").numbers(23), 23).toString()),
        useInATestBuild(
            "Libff",
            checked,
            cases.stream()
                .flatMap(
                    test -> Stream.of(test.number("a").toString(), test.number("b").toString()))
                .toList()));
  }

  /** Returns the Tate values at pairs of multiples of the generators. */
  private List<String> useInATestBuild(String name, String entry, List<String> multipliers)
      throws Exception {
    Path tables = Files.createDirectories(folder.resolve("curves"));
    for (String family : List.of("edwards", "bls12", "bn")) {
      String table = Files.readString(TABLES.resolve(family + ".properties"));
      Files.writeString(
          tables.resolve(family + ".properties"),
          family.equals("edwards")
              ? table.replace("curves = ", "curves = " + name + " ") + "\n" + entry
              : table);
    }
    Command.run(
            Path.of(""),
            Command.jdkTool("java"),
            Command.SHORT_LIVED,
            "-cp",
            "target/generator-classes",
            "io.conic.generator.FieldGenerator",
            tables,
            folder,
            "0.0.0")
        .success();
    String prefix = name.replace('-', 'p');
    List<Path> sources;
    try (Stream<Path> files = Files.walk(folder)) {
      sources =
          files
              .filter(
                  file ->
                      file.getFileName().toString().matches("(Generated|" + prefix + ").*\\.java"))
              .toList();
    }

    Command.run(
            Path.of(""),
            Command.jdkTool("javac"),
            "-J" + Command.SHORT_LIVED,
            "-cp",
            "target/classes",
            "-d",
            folder.resolve("classes"),
            Command.VECTOR_MODULE,
            sources)
        .success();
    List<String> values = use("scalar", name, multipliers);
    Prerequisites.vectorBackEnd();
    assertEquals(values, use("vector", name, multipliers));
    return values;
  }

  private List<String> use(String backEnd, String name, List<String> multipliers) throws Exception {
    return Command.run(
            Path.of(""),
            Command.jdkTool("java"),
            "-ea",
            Command.VECTOR_MODULE,
            "-Dio.conic.backend=" + backEnd,
            "-cp",
            folder.resolve("classes") + File.pathSeparator + System.getProperty("java.class.path"),
            NewCurveTest.class.getName(),
            name,
            multipliers)
        .success()
        .lines()
        .filter(line -> !line.startsWith("WARNING"))
        .toList();
  }

  public static void main(String[] arguments) throws Exception {
    PairingCurve curve = PairingCurve.named(arguments[0]);
    for (String algorithm : List.of("Joux", "BLS")) {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm, Samples.CONIC);
      generator.initialize(381);
      assertEquals(
          "BLS12-381",
          ((ConicPublicKey) generator.generateKeyPair().getPublic()).getParameterName());
    }
    for (int i = 1; i < arguments.length; i += 2) {
      BigInteger a = new BigInteger(arguments[i]);
      BigInteger b = new BigInteger(arguments[i + 1]);
      GtElement value =
          curve.tate(curve.g1().generator().multiply(a), curve.g2().generator().multiply(b));
      assertEquals(curve.gt().generator().power(a.multiply(b)), value);
      System.out.println(numbers(value.encode(), curve.g1().encodedLength()));
    }
    Samples samples = new Samples();
    List<KeyPair> parties =
        List.of(
            samples.keys("Joux", arguments[0]),
            samples.keys("Joux", arguments[0]),
            samples.keys("Joux", arguments[0]));
    List<ConicPublicKey> keys =
        KeyReader.any().readAllPublic(Lists.map(parties, pair -> pair.getPublic().getEncoded()));
    assertEquals(
        Joux.agree(parties.get(0).getPrivate(), keys.get(1), keys.get(2), "AES"),
        Joux.agree(parties.get(2).getPrivate(), keys.get(1), keys.get(0), "AES"));
    KeyPair signer = samples.keys("BLS", arguments[0]);
    byte[] signature = Calls.sign("BLS", signer.getPrivate(), new byte[1]);
    assertTrue(Calls.verify("BLS", signer.getPublic(), new byte[1], signature));
    assertFalse(Calls.verify("BLS", signer.getPublic(), new byte[2], signature));
  }

  private static List<BigInteger> numbers(byte[] bytes, int width) {
    return Lists.map(
        Lists.indices(bytes.length / width), i -> new BigInteger(1, bytes, i * width, width));
  }
}
