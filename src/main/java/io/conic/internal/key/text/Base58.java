package io.conic.internal.key.text;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** Bitcoin's Base58. */
public final class Base58 {
  private static final String ALPHABET =
      "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

  private Base58() {}

  /** Takes public bytes, of which the first is not zero. */
  public static String encode(byte[] bytes) {
    BigInteger base = BigInteger.valueOf(ALPHABET.length());
    StringBuilder digits = new StringBuilder();
    for (BigInteger rest = new BigInteger(1, bytes); rest.signum() > 0; rest = rest.divide(base)) {
      digits.append(ALPHABET.charAt(rest.mod(base).intValue()));
    }
    return digits.reverse().toString();
  }

  /**
   * Decoding takes quadratic time, so text that is far too long for so many bytes gives nothing.
   */
  public static Optional<byte[]> decode(String text, int mostBytes) {
    if (text.length() > 2 * mostBytes || text.chars().anyMatch(c -> ALPHABET.indexOf(c) < 0)) {
      return Optional.empty();
    }
    byte[] number = new byte[text.length()];
    for (int at = 0; at < text.length(); at++) {
      int carry = ALPHABET.indexOf(text.charAt(at));
      for (int i = number.length - 1; i >= 0; i--) {
        carry += ALPHABET.length() * (number[i] & 0xff);
        number[i] = (byte) carry;
        carry >>= Byte.SIZE;
      }
    }
    int start = 0;
    while (start < number.length && number[start] == 0) {
      start++;
    }
    // Each leading 1 stands for a zero byte.
    start -= text.length() - text.replaceFirst("^1+", "").length();
    byte[] bytes = Arrays.copyOfRange(number, start, number.length);
    Arrays.fill(number, (byte) 0);
    return Optional.of(bytes);
  }
}
