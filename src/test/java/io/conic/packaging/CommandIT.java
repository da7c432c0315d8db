package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.testing.Command;
import io.conic.testing.Jars;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runnable jar. */
class CommandIT {
  private static final Path STORED = Path.of("src/test/resources/stored/command").toAbsolutePath();

  @Test
  void theJarRunsByItself(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("password"), "alice");
    List<Object> jar =
        List.of(Command.jdkTool("java"), "-jar", Jars.conic().resolveSibling("three-parties.jar"));
    Files.copy(STORED.resolve("alice.party"), folder.resolve("alice.party"));
    Command.run(
            folder,
            jar,
            "agree",
            "--password-file",
            "password",
            "alice.party",
            STORED.resolve("bob.offer"),
            STORED.resolve("carol.offer"))
        .success();
    Command.run(
            folder,
            jar,
            "decrypt",
            "--password-file",
            "password",
            "alice.p12",
            STORED.resolve("numbers.txt.sealed"),
            "-o",
            "plain")
        .success();
    assertEquals(2000, Files.readAllLines(folder.resolve("plain")).size());
  }
}
