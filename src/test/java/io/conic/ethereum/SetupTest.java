package io.conic.ethereum;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.support.Lists;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@Tag("any-jdk")
class SetupTest {
  private static final int END_OF_G2 = 4163;

  private static void refuses(String words, String text) {
    assertRefused(
        IllegalArgumentException.class,
        words,
        () -> Kzg.load(new ByteArrayInputStream(text.getBytes(UTF_8))));
  }

  private static String json(List<String> lines) {
    BiFunction<String, List<String>, String> array =
        (name, points) ->
            points.stream()
                .collect(
                    Collectors.joining(
                        "\",\n    \"0x", "  \"" + name + "\": [\n    \"0x", "\"\n  ]"));
    return "{\n"
        + (lines.size() > END_OF_G2
            ? array.apply("g1_monomial", lines.subList(END_OF_G2, lines.size())) + ",\n"
            : "")
        + array.apply("g1_lagrange", lines.subList(2, 4098))
        + ",\n"
        + array.apply("g2_monomial", lines.subList(4098, END_OF_G2))
        + "\n}";
  }

  /** The proof of cell 0 is that of a blob's first 64 values, which needs the monomial points. */
  @Test
  void everyFormOfEthereumsSetupIsRead() throws Exception {
    List<String> lines = Files.readAllLines(Mainnet.file());
    List<String> older = lines.subList(0, END_OF_G2);
    byte[] blob = KnownSetup.Sparse.random(new Samples().random()).blob();
    byte[] commitment = Mainnet.kzg().blobToKzgCommitment(blob);
    byte[] proof = Mainnet.kzg().computeBlobKzgProof(blob, commitment);
    assertTrue(KzgVerifier.mainnet().verifyBlobKzgProof(blob, commitment, proof));
    for (String text :
        List.of(
            String.join("\r\n", lines).toUpperCase(Locale.ROOT),
            "\ufeff" + String.join("\r", older),
            String.join(" ", lines),
            json(lines),
            json(older).toUpperCase(Locale.ROOT),
            json(lines)
                .replace("g1_monomial", "setup_G1")
                .replace("g2_monomial", "setup_G2")
                .replace("g1_lagrange", "setup_G1_lagrange")
                .replace("\n}", ", \"roots_of_unity\": [1, 2]}"))) {
      assertTrue(KnownSetup.load(text).verifyBlobKzgProof(blob, commitment, proof));
    }
    assertTrue(
        Kzg.load(
                new ByteArrayInputStream(
                    String.join("\n", lines).getBytes(StandardCharsets.UTF_16)))
            .verifyBlobKzgProof(blob, commitment, proof));
    assertArrayEquals(commitment, KnownSetup.load(json(lines)).blobToKzgCommitment(blob));
  }

  @Test
  void ethereumsSetupWithOneWrongPointIsRefused() throws Exception {
    List<String> lines = Files.readAllLines(Mainnet.file());
    lines.set(8258, lines.get(8257));
    refuses("line 8259 does not fit line 8258", String.join("\n", lines));
  }

  @Test
  void anotherSetupsMonomialPointsAreUsed() {
    KnownSetup.Sparse p = KnownSetup.Sparse.random(new Samples().random());
    assertTrue(
        KnownSetup.load(json(KnownSetup.lines()))
            .verifyCellKzgProofBatch(
                List.of(p.commitment()),
                List.of(99L),
                List.of(p.cell(99)),
                List.of(p.cellProof(99))));
  }

  /** Each gets the point of the line after it, which is valid and in the wrong place. */
  @ParameterizedTest
  @ValueSource(ints = {3, 2000, 4099, 4100, 4130, 4164})
  @Thorough
  void aWrongPointIsRefusedWithItsLine(int line) {
    List<String> lines = KnownSetup.lines();
    lines.set(line - 1, lines.get(line));
    refuses("line " + line, String.join("\r\n", lines));
  }

  @Test
  void aReorderedSetupIsRefused() {
    List<String> lines = KnownSetup.lines();
    refuses(
        "not powers of one secret in Lagrange form: line 3 is the generator, so monomial points",
        String.join(
            "\n",
            Lists.join(
                lines.subList(0, 2),
                lines.subList(END_OF_G2, 8259),
                lines.subList(4098, END_OF_G2),
                lines.subList(2, 4098))));
    refuses(
        "line 4 does not fit line 3",
        String.join(
            "\n",
            Lists.join(
                lines.subList(0, 2),
                Domain.reversed(lines.subList(2, 4098)),
                lines.subList(4098, END_OF_G2))));
    refuses(
        "line 3 should be a point of 96 hex digits",
        String.join("\n", Lists.join(lines.subList(0, 2), lines.subList(4098, 8259))));
  }

  /** Negating all Lagrange points keeps every link between them. */
  @Test
  void lagrangePointsWithACommonFactorAreRefused() {
    List<String> lines = KnownSetup.lines();
    lines
        .subList(2, 4098)
        .replaceAll(
            hex -> Integer.toHexString(Character.digit(hex.charAt(0), 16) ^ 2) + hex.substring(1));
    refuses("the sum of the Lagrange points", String.join("\n", lines));
  }

  @ParameterizedTest
  @CsvSource({
    "c0, 00, identity",
    "80, 04, subgroup",
    "80, 01, not on the curve",
    "00, 00, flag",
    "8g, 00, no hex digit"
  })
  void aBadEncodingIsRefusedWithItsLine(String first, String last, String cause) {
    List<String> lines = KnownSetup.lines();
    lines.set(9, first + "00".repeat(46) + last);
    refuses(cause, String.join("\n", lines));
    refuses("line 10", String.join("\r", lines));
    refuses("line 4108 (g1_lagrange[7])", json(lines));
  }

  @Test
  void anotherKindOfFileIsNamed() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    new GZIPOutputStream(packed).close();
    assertRefused(
        IllegalArgumentException.class,
        "gzip",
        () -> Kzg.load(new ByteArrayInputStream(packed.toByteArray())));
    refuses("ZIP", "PK\3\4");
    refuses("web page", "\n<!DOCTYPE html>" + "<p>a</p> ".repeat(9000));
    refuses("web page", "404: Not Found");
    refuses("LFS", "version https://git-lfs.github.com/spec/v1\n");
    refuses("unknown member \"g3_monomial\"", "{\"g3_monomial\": []}");
    refuses("line 1 should be the count 4096, so this is no setup", "word ".repeat(9000));
  }

  @Test
  void aFileOfTheWrongShapeIsRefused() {
    List<String> lines = KnownSetup.lines();
    String whole = String.join("\n", lines);
    for (int count : new int[] {1, 2, 4098, 4162, 4164, 8258}) {
      refuses("cut short after line " + count, String.join("\n", lines.subList(0, count)));
    }
    refuses("empty", " \n");
    refuses("line 8259 should be", whole.substring(0, whole.length() - 1));
    refuses("line 8260 has more", whole + "\n" + lines.get(2));
    refuses("line 2 should be the count 65", "4096\n64\n");
    refuses("4 MiB", whole + " ".repeat(4 << 20));
    String json = json(lines);
    refuses("cut short", json.substring(0, json.length() / 2));
    refuses("more after", json + "{}");
    refuses("repeated", json.replace("g1_monomial", "g1_lagrange"));
    refuses("lacks the member g1_lagrange", "{}");
    refuses("array of 65 strings", "{\"g2_monomial\": [[[]]]}");
    assertThrows(NoSuchFileException.class, () -> Kzg.load(Path.of("no such file")));
  }
}
