package io.conic.internal.key.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Tells text from a key's raw bytes, without making a string of what may be a secret.
 * docs/internals/proofs.md gives the chance that each rule takes a random key for text.
 */
public final class TextDetector {
  private static final int FEWEST_DISTINCT = 3;
  private static final int PUNCTUATION_BLOCK = 0x20;

  private TextDetector() {}

  public static boolean isText(byte[] input) {
    return isUtf8(input)
        || isUtf16(input, 0)
        || isUtf16(input, 1)
        || isMostlyAscii(input)
        || isCodePage(input);
  }

  /** The last character may have been cut off. */
  private static boolean isUtf8(byte[] input) {
    CharBuffer text = CharBuffer.allocate(input.length);
    boolean valid =
        !StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(input), text, false).isError();
    boolean isText = valid && isMostlyPrintable(text.array(), text.position());
    Arrays.fill(text.array(), '\0');
    return isText;
  }

  /** Without a byte-order mark, the characters must be of one small script, or East Asian. */
  private static boolean isUtf16(byte[] input, int highByte) {
    char[] text = new char[input.length / 2];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) (input[2 * i + highByte] << Byte.SIZE | input[2 * i + 1 - highByte] & 0xff);
    }
    Supplier<IntStream> units = () -> CharBuffer.wrap(text).chars();
    Supplier<IntStream> blocks =
        () -> units.get().map(c -> c >> Byte.SIZE).filter(b -> b != 0 && b != PUNCTUATION_BLOCK);
    boolean isText =
        input.length % 2 == 0
            && isMostlyPrintable(text, text.length)
            && (text[0] == '\uFEFF'
                || (isVaried(text)
                    && (blocks.get().distinct().limit(2).count() < 2
                        || blocks.get().allMatch(TextDetector::isChineseOrJapanese)
                        || blocks.get().allMatch(TextDetector::isKorean))));
    Arrays.fill(text, '\0');
    return isText;
  }

  /** A repeated byte is a common key in tests. */
  private static boolean isVaried(char[] text) {
    int changes = 0;
    for (int i = 1; i < text.length; i++) {
      changes += text[i] != text[i - 1] && text[i] != text[0] ? 1 : 0;
    }
    return changes >= FEWEST_DISTINCT - 1;
  }

  private static boolean isChineseOrJapanese(int block) {
    return block == 0x30 || block == 0xff || (block >= 0x4e && block <= 0x9f);
  }

  private static boolean isKorean(int block) {
    return block >= 0xac && block <= 0xd7;
  }

  /** Western text in a code page has a few other bytes among its ASCII. */
  private static boolean isMostlyAscii(byte[] input) {
    int others = 0;
    for (byte b : input) {
      others += isAsciiText(b) ? 0 : 1;
    }
    return others <= input.length / 8;
  }

  /** Other scripts take a code page's bytes from 0xa0 up, perhaps after some words in ASCII. */
  private static boolean isCodePage(byte[] input) {
    int at = 0;
    while (at < input.length && isAsciiText(input[at])) {
      at++;
    }
    boolean varied = false;
    for (int i = at; i < input.length; i++) {
      if ((input[i] & 0xff) < 0xa0 && (!isAsciiText(input[i]) || Character.isLetter(input[i]))) {
        return false;
      }
      varied |= input[i] != input[at];
    }
    return varied;
  }

  /** At least half must be other than control codes, leaving aside any padding with zeros. */
  private static boolean isMostlyPrintable(char[] text, int padded) {
    int length = padded;
    while (length > 0 && text[length - 1] == 0) {
      length--;
    }
    int printable = 0;
    for (int i = 0; i < length; i++) {
      printable += !Character.isISOControl(text[i]) || isAsciiText(text[i]) ? 1 : 0;
    }
    return length > 0 && 2 * printable >= length && (text[0] != 0 || text[1] != 0);
  }

  private static boolean isAsciiText(int c) {
    return (c >= ' ' && c <= '~') || c == '\t' || c == '\n' || c == '\r';
  }
}
