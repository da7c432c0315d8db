package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Failure;
import java.io.Console;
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
import org.jspecify.annotations.Nullable;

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
      return console() != null;
    }
  }

  private boolean exists() {
    return stty("-g").isPresent();
  }

  /**
   * On JDK 22 to 24, the default console exists even where output is redirected, and writes there.
   */
  static @Nullable Console console() {
    System.setProperty("jdk.console", "java.base");
    return System.console();
  }

  /** Returns UTF-8. */
  static byte[] ask(Console console, String prompt) throws IOException {
    return Turn.take(
        () ->
            new String(Objects.requireNonNullElse(console.readPassword("%s", prompt), new char[0]))
                .getBytes(UTF_8));
  }

  byte[] ask(String prompt) throws IOException {
    return Turn.take(() -> askInTurn(prompt));
  }

  private byte[] askInTurn(String prompt) throws IOException {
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
      return PasswordLines.line(System.in);
    }
    try (InputStream in = new FileInputStream(DEVICE)) {
      return PasswordLines.line(in);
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
