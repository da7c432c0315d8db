package io.conic.internal.key.text;

import io.conic.internal.support.Bytes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.util.encoders.Hex;

/** Text as editors save it, and the spellings of bytes within it. */
public final class KeyText {
  /** A byte-order mark that was read as Latin-1. */
  private static final String LATIN_1_MARK = "\u00EF\u00BB\u00BF";

  private static final Pattern JSON_START = Pattern.compile("[\\[{][\\[{\\s]*+\"");

  private KeyText() {}

  /** Reads UTF-8, or UTF-16 or UTF-32 with or without its byte-order mark. */
  public static String decode(byte[] input) {
    return new String(input, input.length < 4 ? StandardCharsets.UTF_8 : charset(input));
  }

  private static Charset charset(byte[] input) {
    int start = (input[0] & 0xff) << 8 | (input[1] & 0xff);
    if (start == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start == 0xfffe || input[1] == 0) {
      return input[2] == 0 && input[3] == 0
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    return start == 0xfeff || input[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  /** Also turns every kind of space, other than a line break, into a plain one. */
  public static String trim(String text) {
    char[] plain = text.replace(LATIN_1_MARK, " ").toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (isSpace(plain[i])) {
        plain[i] = plain[i] == '\n' || plain[i] == '\r' ? '\n' : ' ';
      }
    }
    return strip(new String(plain));
  }

  /**
   * As {@code String.strip}, which Android lacks. {@code trim} would also drop control characters.
   */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && Character.isWhitespace(text.charAt(from))) {
      from++;
    }
    while (from < to && Character.isWhitespace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Replaces each match by what a function makes of it, which is taken literally. */
  static String replaceEach(
      Pattern pattern, String text, Function<MatchResult, String> replacement) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Matcher match = pattern.matcher(text); match.find(); done = match.end()) {
      result.append(text, done, match.start()).append(replacement.apply(match));
    }
    return result.append(text, done, text.length()).toString();
  }

  public static String withoutSpace(String text) {
    return trim(text).replace(" ", "").replace("\n", "");
  }

  /** White space, invisible marks, and what ends a file. */
  private static boolean isSpace(char c) {
    return Character.isSpaceChar(c) || "\t\n\u000B\f\r\uFEFF\u200B\0\u001A".indexOf(c) >= 0;
  }

  public static boolean isPrintable(String compact) {
    return compact.chars().allMatch(c -> c > ' ' && c <= '~');
  }

  public static Optional<byte[]> hex(String digits) {
    return digits.length() % 2 == 0 && Bytes.isHex(digits)
        ? Optional.of(Hex.decode(digits))
        : Optional.empty();
  }

  public static String withoutHexMark(String digits) {
    return digits.regionMatches(true, 0, "0x", 0, 2) ? digits.substring(2) : digits;
  }

  /** Reads either alphabet, padded or not. */
  public static Optional<byte[]> base64(String compact) {
    try {
      return Optional.of(Base64.getDecoder().decode(compact.replace('-', '+').replace('_', '/')));
    } catch (IllegalArgumentException quotesTheSecret) {
      return Optional.empty();
    }
  }

  /** Quotes a short name, which is too short to be a key. */
  public static String shown(String name) {
    return name.matches("[A-Za-z0-9_-]{1,16}") ? '"' + name + '"' : "(not shown)";
  }

  /** JSON around a PEM block is only more wrapping, unless it is a keystore. */
  public static boolean isJson(String text) {
    return JSON_START.matcher(text).lookingAt()
        && !hasEscapeBetweenStrings(text)
        && (!text.contains("-----BEGIN") || text.contains("\"kdf\""));
  }

  private static boolean hasEscapeBetweenStrings(String text) {
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!inString && (c == '\\' || c == '`')) {
        return true;
      }
      inString ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
    }
    return false;
  }
}
