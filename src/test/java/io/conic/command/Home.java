package io.conic.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder in which each step runs as a process of its own, under -Xmx64m. */
record Home(Path folder) {
  /** Format version 3's command made these, in the meeting {@link #TITLE}. */
  static final Path STORED = Path.of("src/test/resources/stored/command");

  /** Format version 4's made these: that meeting and a second one, in which Bob still waits. */
  static final Path STORED_4 = Path.of("src/test/resources/stored/command-4");

  static final String TITLE = "audit, 3 May";
  static final String KEY = "e5ed-94de-d8eb-09bf-cbf0-90c4-8c37-8b83";
  static final String NUMBERS =
      IntStream.rangeClosed(1, 2000).mapToObj(i -> i + "\n").collect(Collectors.joining());

  /** Bob gave his with the accent decomposed, and Carol typed hers under LANG=C. */
  static final String ALICE = "alice";

  static final String BOB = "b\u00e9b";
  static final String CAROL = "\u043f\u0430\u0440\u043e\u043b\u044c";

  static final List<Object> JAVA =
      List.of(
          Command.jdkTool("java"),
          "-Xmx64m",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-cp",
          System.getProperty("java.class.path"),
          ThreeParties.class.getName());

  /** Copies the stored files whose names match. */
  static Home with(Path folder, String names) throws IOException {
    return with(STORED, folder, names);
  }

  static Home with(Path stored, Path folder, String names) throws IOException {
    Files.createDirectories(folder);
    for (String name : new Home(stored).names()) {
      if (name.matches(names)) {
        Files.copy(stored.resolve(name), folder.resolve(name));
      }
    }
    return new Home(folder);
  }

  /** The passwords are the lines of standard input. */
  Command run(String passwords, Object... words) throws Exception {
    return Command.finish(start(List.of(), passwords, words));
  }

  Process start(List<?> wrapper, String passwords, Object... words) throws IOException {
    Process process =
        Command.builder(folder, wrapper, JAVA, List.of(words)).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write((passwords + "\n").getBytes(UTF_8));
    }
    return process;
  }

  /** In the script, the function t is the command. */
  Command shell(String script) throws Exception {
    return Command.run(folder, Prerequisites.program("bash"), "-c", withFunction(script));
  }

  static String withFunction(String script) {
    return JAVA.stream()
        .map(word -> "'" + word + "'")
        .collect(Collectors.joining(" ", "set -eo pipefail; t() { ", " \"$@\"; }; " + script));
  }

  Path at(String name) {
    return folder.resolve(name);
  }

  byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(at(name));
  }

  String text(String name) throws IOException {
    return Files.readString(at(name));
  }

  /** Leaves out the lock file. */
  List<String> names() {
    return Stream.of(folder.toFile().list())
        .filter(name -> !name.endsWith(".lock"))
        .sorted()
        .toList();
  }

  /** Shows that a key file opens the stored sealed file. */
  void assertOpens(String keys, String password) throws Exception {
    assertTrue(
        run(
                password,
                "decrypt",
                keys,
                STORED.resolve("numbers.txt.sealed").toAbsolutePath(),
                "-o",
                "-")
            .success()
            .contains(NUMBERS));
  }

  static void assertFails(String cause, Command command) {
    assertEquals(1, command.status(), command.output());
    assertTrue(
        command.output().contains("error: ") && command.output().contains(cause), command.output());
    assertFalse(command.output().contains("\tat "), command.output());
  }

  static void assertFailsUnasked(String cause, Command command) {
    assertFails(cause, command);
    assertFalse(command.output().matches("(?s).*(Password of|New password).*"), command.output());
  }
}
