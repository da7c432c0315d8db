package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.Screen;
import java.io.Console;
import java.io.IOException;
import java.util.Optional;

/**
 * Where passwords come from: the lines of a file, or else a terminal, or else the lines of standard
 * input, if that carries nothing else.
 */
public final class Passwords {
  private final Reader reader;

  /** Empty if a person types them. */
  private final Optional<PasswordLines> lines;

  private interface Reader {
    Password read(String prompt) throws IOException;
  }

  private Passwords(Reader reader, Optional<PasswordLines> lines) {
    this.reader = reader;
    this.lines = lines;
  }

  public static Passwords from(Input file) throws IOException {
    PasswordLines lines = PasswordLines.of(file);
    return new Passwords(prompt -> lines.next(), Optional.of(lines));
  }

  /** Takes whether standard input carries a file. */
  public static Passwords fromTheUser(boolean inputIsTaken) throws IOException {
    Console console = Terminal.hasStty() ? null : Terminal.console();
    if (console != null) {
      return new Passwords(
          prompt -> new Password(Terminal.ask(console, prompt), UTF_8), Optional.empty());
    }
    Optional<Terminal> terminal =
        inputIsTaken ? Terminal.ofTheSession() : Terminal.ofStandardInput();
    if (terminal.isPresent()) {
      return new Passwords(
          prompt -> new Password(terminal.get().ask(prompt), Password.localeCharset(), UTF_8),
          Optional.empty());
    }
    // Without stty, only input that is already waiting is known not to be echoed.
    if (inputIsTaken || (!Terminal.hasStty() && System.in.available() == 0)) {
      throw new Failure(
          "there is no terminal on which to ask for the password; give --password-file");
    }
    PasswordLines lines = new PasswordLines("standard input", System.in);
    return new Passwords(
        prompt -> {
          Screen.remark(prompt);
          return lines.next();
        },
        Optional.of(lines));
  }

  public void warnOfUnusedLines() {
    lines.ifPresent(PasswordLines::warnOfTheRest);
  }

  /** Whether a person types them. */
  public boolean areTyped() {
    return lines.isEmpty();
  }

  public Password ask(Object file) throws IOException {
    return read("Password of " + file + ": ", file);
  }

  /** Returns the spelling under which to write a file. */
  public String choose(Object file) throws IOException {
    Password password = read("New password for " + file + ": ", file);
    if (lines.isPresent()) {
      lines.get().requirePlainText();
    }
    if (password.hasOuterSpace()) {
      Screen.warn("the new password has a space at one end, which counts.");
    }
    if (!password.isWhole()) {
      throw new Failure(
          "the password has letters that neither your locale nor UTF-8 can"
              + " read; set a locale that fits your terminal, or choose another");
    }
    return confirmed(password, "The same again: ", file);
  }

  /** Returns the spelling under which to write a file that is made from one just opened. */
  public String carryOver(Password.Opened<?> opened, Object file) throws IOException {
    if (!opened.lostLetters()) {
      return opened.password.usual();
    }
    // The lost letters were not checked. Unless a person confirms them, only the rest may count.
    return areTyped() && opened.password.isWhole()
        ? confirm(opened.password, file)
        : opened.spelling;
  }

  /** As {@link #carryOver}, for a password that a file took although it may differ from its own. */
  public String confirm(Password password, Object file) throws IOException {
    return confirmed(password, "The same password again, for " + file + ": ", file);
  }

  private String confirmed(Password password, String prompt, Object file) throws IOException {
    if (areTyped() && !password.usual().equals(read(prompt, file).usual())) {
      throw new Failure("the two passwords differ");
    }
    return password.usual();
  }

  private Password read(String prompt, Object file) throws IOException {
    Password password = reader.read(Screen.safe(prompt));
    if (password.usual().isEmpty()) {
      throw new Failure("no password was given for " + file);
    }
    return password;
  }
}
