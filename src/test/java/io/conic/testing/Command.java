package io.conic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A finished process: its exit status, and its two outputs together. */
public record Command(int status, String output) {
  /** A JVM that lives for seconds is faster without its optimising compiler. */
  public static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1";

  public static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  public static Command run(Path folder, Object... words) throws IOException, InterruptedException {
    return run(builder(folder, words));
  }

  public static Command run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    return finish(process);
  }

  public static Command finish(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Command(process.waitFor(), output);
  }

  /** A word may be a list of words. */
  public static ProcessBuilder builder(Path folder, Object... words) {
    List<String> line =
        Arrays.stream(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList();
    return new ProcessBuilder(line).directory(folder.toAbsolutePath().toFile());
  }

  /** Runs a main class of the tests in a JVM of its own, with one option or a list of them. */
  public static Command java(Object options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return run(
        Path.of(""),
        jdkTool("java"),
        options,
        "-cp",
        System.getProperty("java.class.path"),
        main.getName(),
        List.of(arguments));
  }

  /** Finds a tool of the JDK that runs the tests. */
  public static Path jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  /** Returns the output of a process that must have succeeded. */
  public String success() {
    assertEquals(0, status, output);
    return output;
  }
}
