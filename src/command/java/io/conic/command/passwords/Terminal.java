package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.command.files.Failure;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a line that is not echoed. Java's own console is missing once any stream is redirected, and
 * loses the letters that the locale lacks, so this asks stty and reads bytes.
 */
public final class Terminal {
  private static final File DEVICE = new File("/dev/tty");

  private final ProcessBuilder.Redirect source;

  private Terminal(ProcessBuilder.Redirect source) {
    this.source = source;
  }

  static boolean hasStty() {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "stty").canExecute());
  }

  static Optional<Terminal> ofStandardInput() {
    return Optional.of(new Terminal(ProcessBuilder.Redirect.INHERIT)).filter(Terminal::exists);
  }

  /** The one that the user sits at, whatever the streams are. */
  static Optional<Terminal> ofTheSession() {
    return Optional.of(new Terminal(ProcessBuilder.Redirect.from(DEVICE))).filter(Terminal::exists);
  }

  public static boolean showsStandardOutput() {
    try {
      return new ProcessBuilder("sh", "-c", "test -t 1")
              .inheritIO()
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException noShell) {
      return System.console() != null;
    }
  }

  private boolean exists() {
    return stty("-g").isPresent();
  }

  byte[] ask(String prompt) throws IOException {
    Optional<String> settings = stty("-g");
    Thread restore = new Thread(() -> settings.ifPresent(this::stty));
    Runtime.getRuntime().addShutdownHook(restore);
    try {
      if (settings.isEmpty() || stty("-echo").isEmpty()) {
        throw new Failure("the terminal would show the password; give --password-file");
      }
      show(prompt);
      byte[] line = read();
      show(System.lineSeparator());
      return line;
    } finally {
      settings.ifPresent(this::stty);
      Runtime.getRuntime().removeShutdownHook(restore);
    }
  }

  private byte[] read() throws IOException {
    if (source.file() == null) {
      return Passwords.line(System.in);
    }
    try (InputStream in = new FileInputStream(DEVICE)) {
      return Passwords.line(in);
    }
  }

  private static void show(String words) throws IOException {
    try (OutputStream out = new FileOutputStream(DEVICE)) {
      out.write(words.getBytes(Password.localeCharset()));
    } catch (FileNotFoundException outsideASession) {
      System.err.print(words);
    }
  }

  /** Returns what it prints, or nothing if it fails. */
  private Optional<String> stty(String argument) {
    try {
      Process stty =
          new ProcessBuilder("stty", argument)
              .redirectInput(source)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(stty.getInputStream().readAllBytes(), US_ASCII).strip();
      return stty.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
    } catch (IOException noTerminal) {
      return Optional.empty();
    }
  }
}
