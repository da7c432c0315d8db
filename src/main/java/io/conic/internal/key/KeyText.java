package io.conic.internal.key;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** The ways in which editors, shells and configuration files spell the same bytes. */
final class KeyText {
  /** White space, invisible marks, and the line breaks that JSON and .env files escape. */
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\uFEFF\\u200B]|\\\\[nr]");

  private KeyText() {}

  /** Reads UTF-8, or UTF-16 with or without its byte-order mark. */
  static String decode(byte[] input) {
    return new String(input, input.length < 2 ? StandardCharsets.UTF_8 : charset(input));
  }

  private static Charset charset(byte[] input) {
    int start = (input[0] & 0xff) << 8 | (input[1] & 0xff);
    if (start == 0xfffe || input[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return start == 0xfeff || input[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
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
