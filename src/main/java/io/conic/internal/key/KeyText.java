package io.conic.internal.key;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which editors, shells and configuration files dress up the same text. */
final class KeyText {
  /**
   * White space, invisible marks, a byte-order mark that was read as Latin-1, and ends of files.
   */
  private static final Pattern SPACE =
      Pattern.compile("(?:[\\s\\p{Z}\\uFEFF\\u200B\\x00\\x1A]|\\u00EF\\u00BB\\u00BF)");

  /**
   * The escapes of JSON, properties files, shells and PowerShell, however often they were applied.
   */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\{1,8}(?:u(00\\p{XDigit}{2})|([nrt])|([^\\w\\\\]))|`([nr])");

  private static final List<String> QUOTES =
      List.of("\"\"", "''", "``", "\u201C\u201D", "\u2018\u2019");

  private KeyText() {}

  /** Reads UTF-8, or UTF-16 or UTF-32 with or without its byte-order mark. */
  static String decode(byte[] input) {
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

  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              if (escape.group(1) != null) {
                return Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(escape.group(1))));
              }
              return escape.group(3) != null ? Matcher.quoteReplacement(escape.group(3)) : "\n";
            });
  }

  /** Takes off up to two pairs of quotes, and a comma or a semicolon after them. */
  static String unquote(String text) {
    String value = trim(text);
    for (int layer = 0; layer < 2; layer++) {
      String bare = value.replaceFirst("^\\$(?=')", "").replaceFirst("[,;]$", "");
      if (bare.length() >= 2
          && QUOTES.contains("" + bare.charAt(0) + bare.charAt(bare.length() - 1))) {
        value = trim(bare.substring(1, bare.length() - 1));
      }
    }
    return value;
  }

  /** Also turns every kind of space, other than a line break, into a plain one. */
  static String trim(String text) {
    return SPACE
        .matcher(text)
        .replaceAll(space -> space.group().equals("\n") || space.group().equals("\r") ? "\n" : " ")
        .strip();
  }

  static String withoutSpace(String text) {
    return SPACE.matcher(text).replaceAll("");
  }

  static boolean isPrintable(String compact) {
    return compact.chars().allMatch(c -> c > ' ' && c <= '~');
  }

  static Optional<byte[]> hex(String digits) {
    return digits.length() % 2 == 0 && isHex(digits)
        ? Optional.of(HexFormat.of().parseHex(digits))
        : Optional.empty();
  }

  static boolean isHex(String digits) {
    return digits.chars().allMatch(HexFormat::isHexDigit);
  }

  /** Reads either alphabet, padded or not. */
  static Optional<byte[]> base64(String compact) {
    try {
      return Optional.of(Base64.getDecoder().decode(compact.replace('-', '+').replace('_', '/')));
    } catch (IllegalArgumentException quotesTheSecret) {
      return Optional.empty();
    }
  }
}
