package io.conic.internal.key;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A password's bytes. The caller wipes them, and every other copy that can be wiped is wiped here.
 */
final class Passwords {
  private Passwords() {}

  /** What is left of a password's characters once they are decomposed by NFKD. */
  enum Rule {
    /** No control codes. */
    EIP_2335(c -> !Character.isISOControl(c)),

    /** The wealdtech library, in ethdo and Prysm, keeps the control codes from 0x80 to 0x9f. */
    WEALDTECH(c -> c >= ' ' && c != 0x7f),

    /** Its older versions also dropped accents. */
    OLD_WEALDTECH(
        c -> WEALDTECH.keeps.test(c) && Character.getType(c) != Character.NON_SPACING_MARK);

    private final IntPredicate keeps;

    Rule(IntPredicate keeps) {
      this.keeps = keeps;
    }
  }

  /** The JDK normalises through a string, so that is spared a password in ASCII. */
  static byte[] normalised(char[] password, Rule rule) throws InvalidKeyException {
    boolean ascii = CharBuffer.wrap(password).chars().allMatch(c -> c < 0x80);
    char[] text =
        ascii
            ? password.clone()
            : Normalizer.normalize(CharBuffer.wrap(password), Normalizer.Form.NFKD).toCharArray();
    int length = 0;
    for (char c : text) {
      text[length] = c;
      length += rule.keeps.test(c) ? 1 : 0;
    }
    try {
      return utf8(CharBuffer.wrap(text, 0, length));
    } finally {
      Arrays.fill(text, '\0');
    }
  }

  static byte[] utf8(CharBuffer password) throws InvalidKeyException {
    ByteBuffer bytes = ByteBuffer.allocate(3 * password.remaining());
    try {
      if (StandardCharsets.UTF_8.newEncoder().encode(password, bytes, true).isError()) {
        throw new InvalidKeyException(
            "the password is not valid Unicode: it has half a surrogate pair");
      }
      return Arrays.copyOf(bytes.array(), bytes.position());
    } finally {
      Arrays.fill(bytes.array(), (byte) 0);
    }
  }
}
