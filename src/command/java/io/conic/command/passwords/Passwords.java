package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.internal.key.text.KeyText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;

/**
 * Where passwords come from: the lines of a file, or else a terminal, or else the lines of standard
 * input, if that carries nothing else.
 */
public final class Passwords {
  private static final int LONGEST = 4096;

  private final Reader reader;
  private final boolean typed;

  private interface Reader {
    Password read(String prompt) throws IOException;
  }

  private Passwords(Reader reader, boolean typed) {
    this.reader = reader;
    this.typed = typed;
  }

  public static Passwords from(Input file) throws IOException {
    byte[] bytes = file.read();
    // A byte of zero, or a mark that UTF-8 cannot have, shows an editor's UTF-16.
    boolean wide =
        bytes.length > 1
            && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & bytes[1] & 0xfe) == 0xfe);
    InputStream lines =
        new ByteArrayInputStream(wide ? KeyText.decode(bytes).getBytes(UTF_8) : bytes);
    return new Passwords(
        prompt -> new Password(line(lines), UTF_8, Password.localeCharset()), false);
  }

  /** Takes whether standard input carries a file. */
  public static Passwords fromTheUser(boolean inputIsTaken) throws IOException {
    Console console = Terminal.hasStty() ? null : System.console();
    if (console != null) {
      return new Passwords(
          prompt ->
              new Password(
                  new String(
                          Objects.requireNonNullElse(
                              console.readPassword("%s", prompt), new char[0]))
                      .getBytes(UTF_8),
                  UTF_8),
          true);
    }
    Optional<Terminal> terminal =
        inputIsTaken ? Terminal.ofTheSession() : Terminal.ofStandardInput();
    if (terminal.isPresent()) {
      return new Passwords(
          prompt -> new Password(terminal.get().ask(prompt), Password.localeCharset(), UTF_8),
          true);
    }
    // Without stty, only input that is already waiting is known not to be echoed.
    if (inputIsTaken || (!Terminal.hasStty() && System.in.available() == 0)) {
      throw new Failure(
          "there is no terminal on which to ask for the password; give --password-file");
    }
    return new Passwords(
        prompt -> {
          System.err.println(prompt);
          return new Password(line(System.in), UTF_8, Password.localeCharset());
        },
        false);
  }

  static byte[] line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      if (line.size() == LONGEST) {
        throw new Failure("the password is too long: the limit is " + LONGEST + " bytes");
      }
      if (next != '\r') {
        line.write(next);
      }
    }
    return line.toByteArray();
  }

  /** Whether a person types them. */
  public boolean areTyped() {
    return typed;
  }

  public Password ask(Object file) throws IOException {
    return read("Password of " + file + ": ", file);
  }

  /** Returns the spelling under which to write a file. */
  public String choose(Object file) throws IOException {
    Password password = read("New password for " + file + ": ", file);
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
    return typed && opened.password.isWhole() ? confirm(opened.password, file) : opened.spelling;
  }

  /** As {@link #carryOver}, for a password that a file took although it may differ from its own. */
  public String confirm(Password password, Object file) throws IOException {
    return confirmed(password, "The same password again, for " + file + ": ", file);
  }

  private String confirmed(Password password, String prompt, Object file) throws IOException {
    if (typed && !password.usual().equals(read(prompt, file).usual())) {
      throw new Failure("the two passwords differ");
    }
    return password.usual();
  }

  private Password read(String prompt, Object file) throws IOException {
    Password password = reader.read(prompt);
    if (password.usual().isEmpty()) {
      throw new Failure("no password was given for " + file);
    }
    return password;
  }
}
