package io.conic.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command as one run that plays all three. */
@Tag("slow")
@Tag("any-jdk")
class StoryTest {
  @Test
  void theStoryIsToldWithoutArguments() throws Exception {
    assertTrue(
        Command.java(Command.SHORT_LIVED, ThreeParties.class)
            .success()
            .contains("carol decrypts: One round, three parties, one key."));
  }

  /** Maven hands over a name with a space as two words. */
  @Test
  void theStoryLeavesAFileThatItsKeyOpens(@TempDir Path home) throws Exception {
    Prerequisites.vectorBackEnd();
    Path file = Files.write(home.resolve("any file"), new Samples().bytes(100_000));
    String output =
        Command.run(
                home,
                Home.JAVA.get(0),
                Command.VECTOR_MODULE,
                "-Dio.conic.backend=vector",
                Home.JAVA.subList(1, Home.JAVA.size()),
                "any",
                "file")
            .success();
    assertTrue(
        output.contains("(vector back end")
            && output.contains("bob decrypts: 100000 bytes, the same as the file"),
        output);
    Path left = home.resolve("target/three-parties").toFile().listFiles()[0].toPath();
    assertTrue(
        output.contains(home.relativize(left.resolve("any file.sealed")).toString()), output);
    new Home(left)
        .run(
            Files.readString(left.resolve("password.txt")),
            "decrypt",
            "shared.p12",
            "any file.sealed")
        .success();
    assertEquals(-1, Files.mismatch(file, left.resolve("any file")));
    assertEquals(-1, Files.mismatch(file, left.resolve("bob/any file")));
  }
}
