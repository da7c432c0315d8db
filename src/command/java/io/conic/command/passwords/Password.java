package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Failure;
import io.conic.command.files.Screen;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A password as it was typed, and the spellings in which a file may have it. */
public final class Password {
  private static final String LOST_LETTER = "\uFFFD";

  private final byte[] bytes;

  /** It has a lost letter if no character set could read the bytes. */
  private final String typed;

  /** Opens a file with one exact spelling, or returns nothing if that is wrong. */
  public interface Attempt<T> {
    Optional<T> open(String spelling) throws IOException;
  }

  /** What a password opened, and by which of its spellings. */
  public static final class Opened<T> {
    public final T contents;
    final Password password;
    final String spelling;

    private Opened(T contents, Password password, String spelling) {
      this.contents = contents;
      this.password = password;
      this.spelling = spelling;
    }

    /** Whether other passwords open the file too, so that this one may have been mistyped. */
    boolean lostLetters() {
      return spelling.contains(LOST_LETTER);
    }

    public Password password() {
      return password;
    }
  }

  /** Takes the character sets to try, in order. */
  Password(byte[] bytes, Charset... charsets) {
    this.bytes = bytes;
    typed =
        Stream.of(charsets)
            .map(charset -> new String(bytes, charset))
            .filter(text -> !text.contains(LOST_LETTER))
            .findFirst()
            .orElse(new String(bytes, UTF_8));
  }

  static Charset localeCharset() {
    try {
      return Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  boolean isWhole() {
    return !typed.contains(LOST_LETTER);
  }

  /** The spelling for new files: accents composed, and without an editor's byte-order mark. */
  String usual() {
    return Normalizer.normalize(typed.replaceFirst("^\uFEFF", ""), Normalizer.Form.NFC);
  }

  /**
   * Format version 3 took the password as it came, and in a locale of ASCII lost its other letters.
   */
  private Set<String> spellings() {
    return new LinkedHashSet<>(
        List.of(
            usual(),
            typed,
            Normalizer.normalize(usual(), Normalizer.Form.NFD),
            new String(bytes, US_ASCII),
            new String(usual().getBytes(UTF_8), US_ASCII),
            new String(bytes, UTF_8)));
  }

  /** Returns nothing if the password is wrong. */
  public <T> Optional<Opened<T>> tryOn(Object file, Attempt<T> attempt) throws IOException {
    for (String spelling : spellings()) {
      Optional<Opened<T>> opened =
          attempt.open(spelling).map(contents -> new Opened<>(contents, this, spelling));
      if (opened.filter(Opened::lostLetters).isPresent()) {
        Screen.warn(
            "the password of "
                + file
                + " lost its letters beyond ASCII when it was set, so other passwords open"
                + " the file too. Set it again with: three-parties password "
                + file);
      }
      if (opened.isPresent()) {
        return opened;
      }
    }
    return Optional.empty();
  }

  public <T> Opened<T> open(Object file, Attempt<T> attempt) throws IOException {
    return tryOn(file, attempt).orElseThrow(() -> wrong(file));
  }

  boolean hasOuterSpace() {
    return usual().matches("(?s)[\\h\\u200B].*|.*[\\h\\u200B]");
  }

  /** Adds what an editor or a keyboard may have done to the password unseen. */
  public Failure wrong(Object file) {
    String hint = "";
    if (hasOuterSpace()) {
      hint = "; the password has a space at one end, which counts";
    } else if (!usual().chars().allMatch(c -> c >= ' ' && c <= '~')) {
      hint =
          "; the password goes beyond ASCII, and may have been set in another encoding than this one";
    }
    return new Failure("wrong password for " + file + ", or else the file is damaged" + hint);
  }
}
