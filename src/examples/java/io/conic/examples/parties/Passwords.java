package io.conic.examples.parties;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Asks on the terminal, or reads a line of standard input where there is none. */
final class Passwords {
  private static final BufferedReader INPUT =
      new BufferedReader(new InputStreamReader(System.in, UTF_8));

  private Passwords() {}

  static char[] ask(Path file) throws IOException {
    return read("Password of " + file + ": ");
  }

  static char[] choose(Path file) throws IOException {
    char[] password = read("New password for " + file + ": ");
    if (System.console() != null && !Arrays.equals(password, read("The same again: "))) {
      throw new IOException("the two passwords differ");
    }
    return password;
  }

  private static char[] read(String prompt) throws IOException {
    Console console = System.console();
    char[] password;
    if (console != null) {
      password = console.readPassword("%s", prompt);
    } else {
      System.err.println(prompt);
      password = Objects.requireNonNullElse(INPUT.readLine(), "").toCharArray();
    }
    if (password == null || password.length == 0) {
      throw new IOException("no password was given");
    }
    return password;
  }
}
