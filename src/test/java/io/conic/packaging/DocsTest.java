package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ethereum.Mainnet;
import io.conic.testing.Command;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java in the manual. A page's fragments run in order, as one method, and
 * must print exactly what its blocks of the language "output" show.
 */
@Tag("slow")
@Tag("any-jdk")
class DocsTest {
  private static final String SETUP = "trusted_setup.txt";
  private static final String PACKAGES =
      """
      io.conic io.conic.ethereum io.conic.examples
      io.conic.interfaces io.conic.pairing io.conic.spec java.io java.math java.nio.file
      java.security java.security.cert java.security.spec java.text java.time java.util javax.crypto
      javax.crypto.spec
      org.bouncycastle.asn1 org.bouncycastle.asn1.pkcs org.bouncycastle.asn1.x500
      org.bouncycastle.asn1.x509 org.bouncycastle.cert.jcajce org.bouncycastle.jcajce.io
      org.bouncycastle.jcajce.spec org.bouncycastle.jce.provider org.bouncycastle.openssl
      org.bouncycastle.openssl.jcajce org.bouncycastle.operator
      """;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(
              docs.filter(file -> file.toString().endsWith(".md")).sorted(),
              Stream.of(Path.of("README.md"), Path.of("conformance/README.md")))
          .toList();
    }
  }

  static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static boolean needsSetup(Path page) {
    return assertDoesNotThrow(() -> String.join("", blocks(page, "java"))).contains(SETUP);
  }

  static Stream<Path> pagesWithASetup() throws IOException {
    return pages().stream().filter(DocsTest::needsSetup);
  }

  static Stream<Path> otherPages() throws IOException {
    return pages().stream().filter(page -> !needsSetup(page));
  }

  @ParameterizedTest
  @MethodSource("pagesWithASetup")
  void soDoThoseThatLoadASetup(Path page, @TempDir Path folder) throws Exception {
    Files.copy(Mainnet.file(), folder.resolve(SETUP));
    linksLeadSomewhereAndCodeRuns(page, folder);
  }

  @ParameterizedTest
  @MethodSource("otherPages")
  void linksLeadSomewhereAndCodeRuns(Path page, @TempDir Path folder) throws Exception {
    for (MatchResult link :
        Pattern.compile("]\\(([^:)#]*)(?:#([^)]+))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(
          Files.exists(target)
              && (link.group(2) == null || anchors(target).contains(link.group(2))),
          link::group);
    }
    String code = String.join("", blocks(page, "java"));
    assertFalse(code.contains("assert "), "a pasted assert does nothing");
    if (!code.isEmpty()) {
      String source = code.startsWith("import") ? code : program(code);
      String name = source.replaceFirst("(?s).*?class (\\w+) \\{.*", "$1");
      Path file = Files.writeString(folder.resolve(name + ".java"), source);
      String libraries = System.getProperty("java.class.path");
      assertEquals(
          0,
          ToolProvider.findFirst("javac")
              .orElseThrow()
              .run(System.out, System.err, "-proc:none", "-cp", libraries, file.toString()));

      String printed =
          Command.run(
                  folder,
                  Command.jdkTool("java"),
                  needsSetup(page) ? List.of() : Command.SHORT_LIVED,
                  "-cp",
                  folder + File.pathSeparator + libraries,
                  name)
              .success();
      assertEquals(
          String.join("", blocks(page, "output")).lines().toList(), printed.lines().toList());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String program(String fragments) {
    return PACKAGES.replaceAll("(\\S+)", "import $1.*;")
        + "import static java.nio.charset.StandardCharsets.UTF_8;"
        + "class Page { public static void main(String[] arguments) throws Exception {\n"
        + fragments
        + "}}";
  }
}
