package io.conic.command;

import static io.conic.command.Home.ALICE;
import static io.conic.command.Home.KEY;
import static io.conic.command.Home.NUMBERS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.KeyReader;
import io.conic.command.files.Input;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.OfferFile;
import io.conic.command.formats.PartyFile;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each step is killed, or finds the disk full, at each point where it changes the disk. */
@Thorough
class InterruptionTest {
  private static final String KILL = "signal=KILL";
  private static final String FULL = "error=ENOSPC";

  @TempDir Path folder;

  private interface Check {
    void holdsIn(Home home) throws Exception;
  }

  static List<String> strace(String fault, int point) {
    return List.of(
        Prerequisites.program("strace"),
        "-f",
        "-qq",
        "-o",
        "/dev/null",
        "-e",
        "trace=fsync",
        "-e",
        "inject=fsync:" + fault + ":when=" + point);
  }

  /** Every new name and every new content is followed by a sync, so those are the points. */
  private void interruptEverywhere(
      String fault, String files, String passwords, Check finished, Object... words)
      throws Exception {
    for (int point = 1; ; point++) {
      Home home = Home.with(folder.resolve(point + ""), files);
      Command first = Command.finish(home.start(strace(fault, point), passwords, words));
      if (first.status() == 0) {
        assertTrue(point > 2, "a file and its folder are synced");
        return;
      }
      if (fault.equals(FULL)) {
        assertTrue(
            first.output().matches("(?s).*error: (alice\\.\\w+|numbers.txt): No space left.*"),
            first.output());
      }
      assertTrue(
          home.names().stream().noneMatch(name -> name.startsWith(".")), "nothing is hidden");
      Command again = home.run(passwords, words);
      assertTrue(again.status() == 0 || again.output().contains(" exists"), again.output());
      assertEquals(
          List.of(), home.names().stream().filter(name -> name.endsWith(".partial")).toList());
      finished.holdsIn(home);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {KILL, FULL})
  void identity(String fault) throws Exception {
    interruptEverywhere(
        fault,
        "",
        ALICE,
        home ->
            assertEquals(
                KeyReader.any()
                    .readPrivate(home.at("alice.key"), ALICE.toCharArray())
                    .getPublicKey(),
                KeyReader.any().readPublic(home.at("alice.pub"))),
        "identity",
        "alice");
  }

  @ParameterizedTest
  @ValueSource(strings = {KILL, FULL})
  void offer(String fault) throws Exception {
    interruptEverywhere(
        fault,
        "alice.key|.*\\.pub",
        ALICE,
        home ->
            assertTrue(
                OfferFile.read(new Input(home.at("alice.offer")))
                    .holds(PartyFile.read(new Input(home.at("alice.party"))).offer())),
        "offer",
        "--meeting",
        "m",
        "alice.key",
        "bob.pub",
        "carol.pub");
  }

  @ParameterizedTest
  @CsvSource({KILL + ", none", KILL + ", alice.p12", FULL + ", alice.p12"})
  void agree(String fault, String keys) throws Exception {
    interruptEverywhere(
        fault,
        keys + "|alice.party|.*\\.offer",
        ALICE,
        home -> {
          KeyFile file = KeyFile.read(new Input(home.at("alice.p12")));
          assertEquals(keys.equals("none") ? 1 : 2, file.entries().size());
          assertEquals(
              KEY,
              Fingerprint.of(
                  file.unlock(ALICE)
                      .orElseThrow()
                      .key(file.entries().get(file.entries().size() - 1))));
          assertFalse(Files.exists(home.at("alice.party")));
        },
        "agree",
        "alice.party",
        "bob.offer",
        "carol.offer");
  }

  @ParameterizedTest
  @ValueSource(strings = {KILL, FULL})
  void decrypt(String fault) throws Exception {
    interruptEverywhere(
        fault,
        "alice.p12|.*sealed",
        ALICE,
        home -> assertEquals(NUMBERS, home.text("numbers.txt")),
        "decrypt",
        "alice.p12",
        "numbers.txt.sealed");
  }

  @Test
  void forceLeavesNoCopyOfTheOldPlaintext() throws Exception {
    for (int point = 1; point <= 2; point++) {
      Home home = Home.with(folder.resolve(point + ""), "alice.p12|.*sealed");
      Files.writeString(home.at("numbers.txt"), "old");
      Command killed =
          Command.finish(
              home.start(
                  strace(KILL, point),
                  ALICE,
                  "decrypt",
                  "--force",
                  "alice.p12",
                  "numbers.txt.sealed"));
      assertNotEquals(0, killed.status());
      assertEquals(
          List.of("alice.p12", "numbers.txt", "numbers.txt.sealed"),
          home.names().stream().filter(name -> !name.endsWith(".partial")).toList());
      assertEquals(point == 1 ? "old" : NUMBERS, home.text("numbers.txt"));
    }
  }

  @Test
  void password() throws Exception {
    interruptEverywhere(
        KILL,
        "alice.p12",
        ALICE + "\nnew",
        home -> assertTrue(KeyFile.read(new Input(home.at("alice.p12"))).unlock("new").isPresent()),
        "password",
        "alice.p12");
  }
}
