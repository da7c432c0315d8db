package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.Screen;
import io.conic.command.formats.OtherFormats;
import io.conic.internal.key.text.KeyText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The lines of a password file, or of standard input, one password on each. */
final class PasswordLines {
  private static final int LONGEST = 4096;

  private final Object name;
  private final InputStream in;
  private int used;

  /** What the lines really are, if they begin as a word processor's file does. */
  private Optional<String> document = Optional.empty();

  PasswordLines(Object name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  static PasswordLines of(Input file) throws IOException {
    byte[] bytes = file.read();
    // A byte of zero, or a mark that UTF-8 cannot have, shows an editor's UTF-16.
    boolean wide =
        bytes.length > 1
            && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & bytes[1] & 0xfe) == 0xfe);
    return new PasswordLines(
        file, new ByteArrayInputStream(wide ? KeyText.decode(bytes).getBytes(UTF_8) : bytes));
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

  Password next() throws IOException {
    byte[] line = line(in);
    if (used++ == 0) {
      document = OtherFormats.ofDocument(line);
    }
    return new Password(line, UTF_8, Password.localeCharset());
  }

  /** Such a file still opens what it was the password of, but protects nothing new. */
  void requirePlainText() throws Failure {
    if (document.isPresent()) {
      throw new Failure(name + " cannot give a new password: " + document.get());
    }
  }

  void warnOfTheRest() {
    if (document.isPresent()) {
      Screen.warn(
          name
              + " is not plain text, so its first line is not what you typed, and is easy to guess: "
              + document.get());
    } else if (used > 0 && hasMore()) {
      Screen.warn(
          name
              + " has more lines, which were not used. "
              + (used == 1
                  ? "The password is its first line."
                  : "The passwords are its first " + used + " lines."));
    }
  }

  /** Never waits for a pipe. */
  private boolean hasMore() {
    try {
      return !KeyText.trim(new String(in.readNBytes(Math.min(in.available(), LONGEST)), UTF_8))
          .isEmpty();
    } catch (IOException closed) {
      return false;
    }
  }
}
