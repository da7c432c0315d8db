package io.conic.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main example, with each step in a process of its own and under -Xmx64m. */
@Thorough
class ThreePartiesTest {
  private static final List<String> NAMES = List.of("alice", "bob", "carol");

  @TempDir static Path folder;

  /** Each person's password is that name with an accent. */
  private static Command run(String person, Object... words) throws Exception {
    Path home = Files.createDirectories(folder.resolve(person + "'s home"));
    Path input = Files.writeString(folder.resolve("input"), person + "\u00e9\n");
    return run(home, input, List.of(), words);
  }

  static Command run(Path home, Path input, List<String> options, Object... words)
      throws Exception {
    return Command.run(
        Command.builder(
                home,
                Command.jdkTool("java"),
                "-Xmx64m",
                options,
                "-cp",
                System.getProperty("java.class.path"),
                ThreeParties.class.getName(),
                List.of(words))
            .redirectInput(input.toFile()));
  }

  private static Path at(String person, String file) {
    return folder.resolve(person + "'s home").resolve(file);
  }

  private static List<Path> othersFiles(String person, String suffix) {
    return NAMES.stream()
        .filter(name -> !name.equals(person))
        .map(name -> at(name, name + suffix))
        .toList();
  }

  private static void assertFails(String cause, Command command) {
    assertEquals(1, command.status(), command.output());
    assertTrue(
        command.output().contains("error: ") && command.output().contains(cause), command.output());
    assertFalse(command.output().contains("\tat "), command.output());
  }

  @BeforeAll
  static void threePeopleAgree() throws Exception {
    for (String name : NAMES) {
      run(name, "identity", name).success();
    }
    for (String name : NAMES) {
      List<Path> peers = othersFiles(name, ".pub");
      run(name, "offer", "--meeting", "our title", name + ".key", peers.get(0), peers.get(1))
          .success();
    }
    assertFails(
        "repeats the sender",
        run("alice", "agree", "alice.party", "alice.offer", at("bob", "bob.offer")));
    Set<String> fingerprints = new HashSet<>();
    for (String name : NAMES) {
      List<Path> offers = othersFiles(name, ".offer");
      fingerprints.add(
          run(name, "agree", name + ".party", offers.get(0), offers.get(1))
              .success()
              .split("fingerprint")[1]);
      assertFalse(Files.exists(at(name, name + ".party")), "the ephemeral key is gone");
    }
    assertEquals(1, fingerprints.size());
  }

  @Test
  void aFileReachesAPeerWholeOrNotAtAll() throws Exception {
    byte[] plain = new Samples().bytes(2_500_000);
    Files.write(at("alice", "my file"), plain);
    run("alice", "encrypt", "alice.p12", "my file").success();
    byte[] sealed = Files.readAllBytes(at("alice", "my file.sealed"));
    byte[] altered = sealed.clone();
    altered[altered.length - 99] ^= 1;
    for (byte[] bad :
        List.of(altered, Arrays.copyOf(sealed, 2 << 20), Arrays.copyOf(sealed, 40), new byte[0])) {
      Files.write(at("bob", "my file.sealed"), bad);
      int files = at("bob", "").toFile().list().length;
      assertFails("damaged, cut short", run("bob", "decrypt", "bob.p12", "my file.sealed"));
      assertEquals(files, at("bob", "").toFile().list().length, "no plaintext is left");
    }
    Files.write(at("bob", "my file.sealed"), sealed);
    Files.writeString(at("bob", "my file"), "precious");
    assertFails("--force", run("bob", "decrypt", "bob.p12", "my file.sealed"));
    assertEquals("precious", Files.readString(at("bob", "my file")));
    run("bob", "decrypt", "--force", "bob.p12", "my file.sealed").success();
    assertArrayEquals(plain, Files.readAllBytes(at("bob", "my file")));
  }

  @Test
  void mistakesAreNamed() throws Exception {
    assertFails("wrong password", run("bob", "encrypt", at("carol", "carol.p12"), "bob.pub"));
    assertFails("not a key file", run("bob", "encrypt", "bob.key", "bob.pub"));
    assertFails("bob.key exists", run("bob", "identity", "bob"));
    assertFails("no such file", run("bob", "missing"));
    assertTrue(run("bob", "--help").success().contains("decrypt"));
    assertTrue(run("bob", "offer", "--help").success().contains("--meeting"));
  }

  @Test
  void aGigabyteIsStreamedWithProgress() throws Exception {
    Path large = at("carol", "large");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(1 << 30);
    }
    assertTrue(run("carol", "encrypt", "carol.p12", "large").success().contains("large: 50%"));
    run("alice", "decrypt", "alice.p12", large + ".sealed", "-o", "copy").success();
    assertEquals(-1, Files.mismatch(large, at("alice", "copy")));
  }
}
