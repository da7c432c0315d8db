package io.conic.command;

import static io.conic.command.Home.ALICE;
import static io.conic.command.Home.BOB;
import static io.conic.command.Home.assertFails;
import static io.conic.command.Home.assertFailsUnasked;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Encrypting and decrypting, between files and between pipes. */
@Thorough
class SealingTest {
  private Home home;

  @BeforeEach
  void copyKeys(@TempDir Path folder) throws IOException {
    home = Home.with(folder.resolve("bob's home"), ".*\\.(p12|key|pub|sealed)");
    Files.writeString(home.at("password"), "\uFEFF" + ALICE + "\r\n", UTF_16LE);
  }

  @Test
  void aFileReachesAPeerWholeOrNotAtAll() throws Exception {
    byte[] plain = new Samples().bytes(2_500_000);
    Files.write(home.at("my file"), plain);
    home.run(ALICE, "encrypt", "alice.p12", "my file").success();
    Files.delete(home.at("my file"));
    byte[] sealed = home.bytes("my file.sealed");
    byte[] altered = sealed.clone();
    altered[altered.length - 99] ^= 1;
    List<String> before = home.names();
    for (byte[] bad :
        List.of(altered, Arrays.copyOf(sealed, 2 << 20), Arrays.copyOf(sealed, 40), new byte[0])) {
      Files.write(home.at("my file.sealed"), bad);
      assertFails(
          "my file.sealed is damaged, cut short",
          home.run(BOB, "decrypt", "bob.p12", "my file.sealed"));
      assertEquals(before, home.names(), "no plaintext is left");
    }
    Files.write(home.at("my file.sealed"), sealed);
    Files.writeString(home.at("my file"), "precious");
    assertFailsUnasked("--force", home.run(BOB, "decrypt", "bob.p12", "my file.sealed"));
    assertEquals("precious", home.text("my file"));
    home.run(BOB, "decrypt", "--force", "bob.p12", "my file.sealed").success();
    assertArrayEquals(plain, home.bytes("my file"));
    assertEquals(before.size() + 1, home.names().size());
  }

  @Test
  void pipesCarryDataAndNothingElse() throws Exception {
    List<String> before = home.names();
    home.shell(
            """
        seq 99999 | t encrypt --password-file password alice.p12 - |
          t decrypt --password-file password alice.p12 - | cmp - <(seq 99999)
        mkfifo in out
        cat numbers.txt.sealed > in &
        cmp out <(seq 2000) &
        echo alice | t decrypt alice.p12 in -o out
        wait $!
        test -p out
        rm in out
        """)
        .success();
    assertEquals(before, home.names());
    assertFails(
        "part of it may already be written",
        home.shell(
            "head -c 8900 numbers.txt.sealed | t decrypt --password-file password alice.p12 -"));
    assertFails(
        "standard output: No space left",
        home.shell("echo alice | t decrypt alice.p12 numbers.txt.sealed -o - > /dev/full"));
    assertFails(
        "give --password-file",
        Command.finish(
            home.start(
                List.of(Prerequisites.program("setsid"), "-w"),
                "data",
                "encrypt",
                "alice.p12",
                "-")));
  }

  @Test
  void mistakesAreNamed() throws Exception {
    assertFails("wrong password for carol.p12", home.run(BOB, "encrypt", "carol.p12", "bob.pub"));
    assertFailsUnasked("bob.key is not a key file", home.run(BOB, "encrypt", "bob.key", "bob.pub"));
    assertFailsUnasked(
        "bob.pub is not a sealed file", home.run(BOB, "decrypt", "bob.p12", "bob.pub"));
    assertFailsUnasked(
        "gone/x: no such folder", home.run(BOB, "encrypt", "bob.p12", "bob.pub", "-o", "gone/x"));
  }

  @Test
  void aGigabyteIsStreamedWithProgress() throws Exception {
    try (RandomAccessFile file = new RandomAccessFile(home.at("large").toFile(), "rw")) {
      file.setLength(1 << 30);
    }
    assertTrue(home.run(BOB, "encrypt", "bob.p12", "large").success().contains("large: 50%"));
    home.run(ALICE, "decrypt", "alice.p12", "large.sealed", "-o", "copy").success();
    assertEquals(-1, Files.mismatch(home.at("large"), home.at("copy")));
  }
}
