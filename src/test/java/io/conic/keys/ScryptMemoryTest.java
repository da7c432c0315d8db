package io.conic.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.KeyReader;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standard keystores in JVMs that end at the first {@link OutOfMemoryError}. */
@Tag("slow")
class ScryptMemoryTest {
  private static List<String> open(String options, int threads, int mebibytesHeld)
      throws Exception {
    return Command.java(
            List.of(("-XX:+ExitOnOutOfMemoryError " + options).split(" ")),
            ScryptMemoryTest.class,
            "" + threads,
            "" + mebibytesHeld)
        .success()
        .lines()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmx64m, 0",
    "-Xmx280m -XX:+UseG1GC, 0",
    "-Xmx280m -XX:+UseSerialGC, 0",
    "-Xmx400m, 130"
  })
  void aSmallHeapIsToldWhatScryptNeeds(String options, int held) throws Exception {
    String message = open(options, 1, held).get(0);
    assertTrue(message.startsWith("scrypt needs 256 MiB of memory, and for that 301 MiB"), message);
  }

  @ParameterizedTest
  @CsvSource({"384, false", "512, false", "600, true"})
  void underShenandoahAKeystoreOpensOrIsRefused(int heap, boolean fits) throws Exception {
    String collector = "-XX:+UseShenandoahGC";
    Prerequisites.require(
        Command.run(Path.of(""), Command.jdkTool("java"), collector, "-version").status() == 0,
        "a JDK with Shenandoah");
    String message = open("-Xmx" + heap + "m " + collector, 1, 0).get(0);
    assertTrue(
        message.startsWith(
            fits ? "derived" : "scrypt needs 256 MiB of memory, and for that 585 MiB"),
        message);
  }

  @ParameterizedTest
  @Thorough
  @CsvSource({"-Xmx1g -XX:+UseG1GC, 8", "-Xmx320m -XX:+UseG1GC, 2", "-Xmx330m -XX:+UseSerialGC, 2"})
  void derivationsWaitTheirTurn(String options, int threads) throws Exception {
    assertEquals(Collections.nCopies(threads, "derived"), open(options, threads, 0));
  }

  /** The checksum is that of another derivation, so "wrong password" shows that this one ran. */
  public static void main(String[] arguments) throws Exception {
    byte[] held = new byte[Integer.parseInt(arguments[1]) << 20];
    String json =
        KeystoreTest.quick()
            .replace("pbkdf2", "scrypt")
            .replace("\"c\": 1", "\"n\": 262144, \"r\": 8, \"p\": 1");
    Runnable open =
        () -> {
          String message =
              assertThrows(
                      InvalidKeyException.class,
                      () -> KeyReader.any().readPrivate(json, new char[] {'p'}))
                  .getMessage();
          System.out.println(message.startsWith("wrong password") ? "derived" : message);
        };
    List<Thread> threads =
        Stream.generate(() -> new Thread(open)).limit(Integer.parseInt(arguments[0])).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    Reference.reachabilityFence(held);
  }
}
