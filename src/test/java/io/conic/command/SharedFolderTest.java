package io.conic.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that several users share, or that lie on a network. */
@Thorough
@Tag("any-jdk")
class SharedFolderTest {
  @TempDir Path folder;

  /** Without its capabilities, the superuser is held to a file's permissions like anybody else. */
  private static List<String> asAnOrdinaryUser() {
    return System.getProperty("user.name").equals("root")
        ? List.of(Prerequisites.program("setpriv"), "--bounding-set=-all", "--inh-caps=-all")
        : List.of();
  }

  @ParameterizedTest
  @ValueSource(strings = {"r--r--r--", "---------"})
  void anotherUsersLockFileShutsNobodyOut(String permissions) throws Exception {
    Home home = new Home(folder);
    // With contents, the step leaves its permissions alone, as it must those of another user's
    // file.
    Path lock = Files.writeString(home.at(".three-parties.lock"), "x");
    Files.setPosixFilePermissions(lock, PosixFilePermissions.fromString(permissions));
    Command.finish(home.start(asAnOrdinaryUser(), "secret", "identity", "dora")).success();
    assertEquals(List.of("dora.key", "dora.pub"), home.names());
    assertEquals(
        PosixFilePermissions.fromString("rw-rw-rw-"),
        Files.getPosixFilePermissions(home.at(".three-parties.2.lock")));
  }

  /** The first sync is that of the file, and the second that of its folder. */
  @Test
  void aFolderThatCannotBeSyncedIsWrittenTo() throws Exception {
    Home home = Home.with(folder, "alice.p12|.*sealed");
    Command.finish(
            home.start(
                InterruptionTest.strace("error=EINVAL", 2),
                Home.ALICE,
                "decrypt",
                "alice.p12",
                "numbers.txt.sealed"))
        .success();
    assertEquals(Home.NUMBERS, home.text("numbers.txt"));
  }
}
