package io.conic.internal.key;

import java.util.Arrays;
import java.util.Optional;

/** Bitcoin's Base58. Keys are decoded from it only to see whether a string could be meant so. */
final class Base58 {
  private static final String ALPHABET =
      "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

  /** Decoding takes quadratic time, and no raw key is longer. */
  private static final int LONGEST = 4096;

  private Base58() {}

  static Optional<byte[]> decode(String text) {
    if (text.length() > LONGEST || text.chars().anyMatch(c -> ALPHABET.indexOf(c) < 0)) {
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
