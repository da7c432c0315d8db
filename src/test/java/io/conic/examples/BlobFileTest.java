package io.conic.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ethereum.Mainnet;
import io.conic.testing.Command;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Thorough
class BlobFileTest {
  @Test
  void aFileOfTwoBlobsComesBackWhole(@TempDir Path folder) throws Exception {
    Path file = Files.write(folder.resolve("file"), new Samples().bytes(130_000));
    Path copy = folder.resolve("copy");
    String output =
        Command.java(
                Command.VECTOR_MODULE,
                BlobFile.class,
                Mainnet.file().toString(),
                file.toString(),
                copy.toString())
            .success();
    assertTrue(output.contains("blob 1: 0x01"), output);
    assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(copy));
  }
}
