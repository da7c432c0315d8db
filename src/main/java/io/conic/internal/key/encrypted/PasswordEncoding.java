package io.conic.internal.key.encrypted;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * The ways in which programs turn a password's characters into bytes. The caller wipes the bytes.
 */
enum PasswordEncoding {
  /** As OpenSSL and the JDK take it, and Lighthouse before November 2020. */
  UTF_8,
  /** Decomposed by NFKD, and without control codes. */
  EIP_2335,
  /** The wealdtech library, in ethdo and Prysm, keeps the control codes from 0x80 to 0x9f. */
  WEALDTECH,
  /** The same without accents. */
  UNACCENTED,
  /**
   * Older versions of that library keep only the first code point of a letter and what joins it.
   */
  OLD_WEALDTECH,
  /** The same letters as another keyboard or system delivers them. */
  COMPOSED,
  DECOMPOSED,
  /** Bouncy Castle's PEM writer keeps the low byte of each character. */
  LATIN_1,
  /** Lodestar's library, when it is given bytes, drops those that look like control codes. */
  FILTERED_BYTES;

  /** It has the highest combining class, so that NFD moves every other mark before it. */
  private static final String LAST_MARK = "\u0345";

  /** Code points of class zero that can compose with the one before them, in Unicode 15. */
  private static final Pattern JOINING =
      Pattern.compile(
          "[\\u1161-\\u1175\\u11A8-\\u11C2\\u09BE\\u09D7\\u0B3E\\u0B56\\u0B57\\u0BBE\\u0BD7\\u0CC2\\u0CD5"
              + "\\u0CD6\\u0D3E\\u0D57\\u0DCF\\u0DDF\\u102E\\u1B35\\x{11127}\\x{1133E}\\x{11357}"
              + "\\x{114B0}\\x{114BA}\\x{114BD}\\x{115AF}\\x{11930}]");

  byte[] bytes(CharBuffer password) throws InvalidKeyException {
    return switch (this) {
      case UTF_8 -> utf8(password.codePoints().toArray(), c -> true);
      case EIP_2335 -> utf8(nfkd(password), c -> !Character.isISOControl(c));
      case WEALDTECH -> utf8(nfkd(password), PasswordEncoding::isNoAsciiControl);
      case UNACCENTED ->
          utf8(
              nfkd(password),
              c -> isNoAsciiControl(c) && Character.getType(c) != Character.NON_SPACING_MARK);
      case OLD_WEALDTECH ->
          utf8(firstOfEachSegment(nfkd(password)), PasswordEncoding::isNoAsciiControl);
      case COMPOSED -> utf8(normalised(password, Normalizer.Form.NFC), c -> true);
      case DECOMPOSED -> utf8(normalised(password, Normalizer.Form.NFD), c -> true);
      case LATIN_1 -> lowBytes(password.chars().toArray(), c -> true);
      case FILTERED_BYTES -> withoutControlBytes(UTF_8.bytes(password));
    };
  }

  private static boolean isNoAsciiControl(int c) {
    return c >= ' ' && c != 0x7f;
  }

  private static int[] nfkd(CharBuffer password) {
    return normalised(password, Normalizer.Form.NFKD);
  }

  /** The JDK normalises through a string, so that is spared a password in ASCII. */
  private static int[] normalised(CharBuffer password, Normalizer.Form form) {
    CharSequence text =
        password.chars().allMatch(c -> c < 0x80) ? password : Normalizer.normalize(password, form);
    return text.codePoints().toArray();
  }

  /** Turns the others into control codes, which are dropped next. */
  private static int[] firstOfEachSegment(int[] text) {
    for (int i = 1; i < text.length; i++) {
      text[i] = text[i] >= 0x80 && joinsTheLast(Character.toString(text[i])) ? 0 : text[i];
    }
    return text;
  }

  private static boolean joinsTheLast(String c) {
    return Normalizer.normalize(LAST_MARK + c, Normalizer.Form.NFD).endsWith(LAST_MARK)
        || JOINING.matcher(c).matches();
  }

  private static byte[] withoutControlBytes(byte[] utf8) {
    int[] units = new int[utf8.length];
    Arrays.setAll(units, i -> utf8[i] & 0xff);
    Arrays.fill(utf8, (byte) 0);
    return lowBytes(units, c -> !Character.isISOControl(c));
  }

  /** Wipes the units. */
  private static byte[] lowBytes(int[] units, IntPredicate keeps) {
    byte[] bytes = new byte[(int) Arrays.stream(units).filter(keeps).count()];
    int at = 0;
    for (int unit : units) {
      if (keeps.test(unit)) {
        bytes[at++] = (byte) unit;
      }
    }
    Arrays.fill(units, 0);
    return bytes;
  }

  /** Wipes the code points. */
  private static byte[] utf8(int[] text, IntPredicate keeps) throws InvalidKeyException {
    char[] kept = new char[2 * text.length];
    ByteBuffer bytes = ByteBuffer.allocate(4 * text.length);
    int length = 0;
    for (int c : text) {
      length += keeps.test(c) ? Character.toChars(c, kept, length) : 0;
    }
    try {
      if (StandardCharsets.UTF_8
          .newEncoder()
          .encode(CharBuffer.wrap(kept, 0, length), bytes, true)
          .isError()) {
        throw new InvalidKeyException(
            "the password is not valid Unicode: it has half a surrogate pair");
      }
      return Arrays.copyOf(bytes.array(), bytes.position());
    } finally {
      Arrays.fill(text, 0);
      Arrays.fill(kept, '\0');
      Arrays.fill(bytes.array(), (byte) 0);
    }
  }
}
