package io.conic.command;

import static io.conic.command.Home.ALICE;
import static io.conic.command.Home.BOB;
import static io.conic.command.Home.CAROL;
import static io.conic.command.Home.NUMBERS;
import static io.conic.command.Home.assertFails;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.KeyReader;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Passwords as people type them, on a pseudo-terminal under LANG=C. */
@Thorough
class TerminalTest {
  private static final String APPLE = "\u044f\u0431\u043b\u043e\u043a\u043e";
  private static final Pattern PROMPT = Pattern.compile("(?s).*(assword|again)[^\n]*: ");

  private Home home;

  /** In milliseconds, before each answer. */
  private long pause;

  @BeforeEach
  void copyFiles(@TempDir Path folder) throws IOException {
    home = Home.with(folder, ".*");
  }

  /** Types each answer once its prompt has appeared, and shows that none was echoed. */
  private Command type(String script, Charset keyboard, String... answers) throws Exception {
    ProcessBuilder builder =
        Command.builder(
            home.folder(),
            Prerequisites.program("script"),
            "-qec",
            Home.withFunction(script),
            "/dev/null");
    builder.environment().putAll(Map.of("LC_ALL", "C", "SHELL", "/bin/bash"));
    Process process = builder.redirectErrorStream(true).start();
    StringBuilder screen = new StringBuilder();
    int typed = 0;
    for (int next = process.getInputStream().read();
        next >= 0;
        next = process.getInputStream().read()) {
      String line = screen.append((char) next).substring(screen.lastIndexOf("\n") + 1);
      if (!line.startsWith("warning")
          && !line.startsWith("error")
          && PROMPT.matcher(line).matches()) {
        Thread.sleep(pause);
        process
            .getOutputStream()
            .write(((typed < answers.length ? answers[typed] : "") + "\n").getBytes(keyboard));
        process.getOutputStream().flush();
        typed++;
      }
    }
    assertEquals(answers.length, typed, screen::toString);
    assertTrue(
        screen
            .toString()
            .lines()
            .noneMatch(line -> line.matches("(Password|New password|The same)[^:]*: .+")),
        screen::toString);
    return new Command(process.waitFor(), screen.toString());
  }

  @Test
  void noPipeMakesAPasswordVisible() throws Exception {
    type("t decrypt alice.p12 numbers.txt.sealed -o - | cmp - <(seq 2000)", UTF_8, ALICE).success();
    String output =
        type("cat numbers.txt.sealed | t decrypt alice.p12 - > out; stty -a", UTF_8, ALICE)
            .success();
    assertEquals(NUMBERS, home.text("out"));
    assertTrue(output.contains(" echo "), "the echo is on again");
    assertFails("would go to the terminal", type("echo data | t encrypt alice.p12 -", UTF_8));
  }

  /** The second step is ready while the first still waits for its answer. */
  @Test
  void twoStepsInOnePipeTakeTurns() throws Exception {
    pause = 1500;
    String output =
        type(
                "{ t decrypt alice.p12 numbers.txt.sealed -o - | t encrypt alice.p12 - -o again; }"
                    + " 2> remarks; stty -a",
                UTF_8,
                ALICE,
                ALICE)
            .success();
    assertTrue(output.contains(" echo "), "the echo is on again");
    assertFalse(output.lines().anyMatch(line -> line.strip().equals(ALICE)), output);
    assertTrue(
        home.run(ALICE, "decrypt", "alice.p12", "again", "-o", "-").success().contains(NUMBERS));
  }

  /** The option gives JDK 25 the console that JDK 22 to 24 have by default. */
  @Test
  void withoutSttyNoPromptGoesIntoTheData() throws Exception {
    String step = "t decrypt alice.p12 numbers.txt.sealed";
    String plain = "export PATH=/none JDK_JAVA_OPTIONS=-Djdk.console=jdk.internal.le; ";
    assertFails("give --password-file", type(plain + step + " -o - > out", UTF_8));
    assertEquals("", home.text("out"));
    type(plain + step, UTF_8, ALICE).success();
    assertEquals(NUMBERS, home.text("numbers.txt"));
  }

  @Test
  void aNewPasswordKeepsEveryLetter() throws Exception {
    type("t identity dora", UTF_8, CAROL, CAROL).success();
    assertEquals(
        KeyReader.any().readPublic(home.at("dora.pub")),
        KeyReader.any().readPrivate(home.at("dora.key"), CAROL.toCharArray()).getPublicKey());
    assertFails(
        "wrong password", type("t offer --meeting m dora.key alice.pub bob.pub", UTF_8, APPLE));
    assertFails("neither your locale nor UTF-8", type("t identity eve", ISO_8859_1, BOB));
    assertFails("differ", type("t identity eve", UTF_8, CAROL, APPLE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"carol.key", "carol.party", "carol.p12"})
  void anOldFileWarnsUntilItsPasswordIsSetAgain(String file) throws Exception {
    String decomposed = Normalizer.normalize("\u0439" + CAROL, Normalizer.Form.NFD);
    assertTrue(
        type("t password " + file, UTF_8, CAROL, decomposed, decomposed)
            .success()
            .contains("warning: the password of " + file));
    assertFails("wrong password", home.run("\u0439" + APPLE, "password", file));
    assertFalse(
        home.run("\u0439" + CAROL + "\nlast", "password", file).success().contains("warning"));
  }

  @Test
  void agreeStoresAKeyOnlyUnderAPasswordThatItHasChecked() throws Exception {
    Files.delete(home.at("carol.p12"));
    Files.delete(home.at("alice.p12"));
    assertFails(
        "wrong password", type("t agree alice.party bob.offer carol.offer", UTF_8, "alic\u00e9"));
    assertFails("differ", type("t agree carol.party bob.offer alice.offer", UTF_8, APPLE, CAROL));
    assertFalse(Files.exists(home.at("carol.p12")) || Files.exists(home.at("alice.p12")));
    type("t agree carol.party bob.offer alice.offer", UTF_8, CAROL, CAROL).success();
    home.assertOpens("carol.p12", CAROL);
    assertFails("wrong password", home.run(APPLE, "decrypt", "carol.p12", "numbers.txt.sealed"));
  }
}
