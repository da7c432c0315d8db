package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.KeyReader;
import io.conic.testing.Calls;
import java.nio.charset.Charset;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text of a key's length is refused, and raw keys that only look regular are not. */
class TextIsNoKeyTest {
  private static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
      UTF-8|E \u043d\u0435\u0442 \u0442\u0430\u043a\u043e\u0433\u043e \u043a\u043b\u044e\u0447\u0430
      UTF-8|err: \u627e\u4e0d\u5230\u5bc6\u94a5\u6587\u4ef6\u3002\u3002
      UTF-8|\033[31mError: no such key\033[0m\007
      UTF-8|denied
      windows-1252|Fehler: Schl\u00fcssel ung\u00fcltig!
      windows-1251|Error: \u043d\u0435\u0442 \u043a\u043b\u044e\u0447\u0430
      UTF-16LE|Access is denied
      UTF-16BE|\u041d\u0435\u0442 \u0442\u0430\u043a\u043e\u0433\u043e \u043a\u043b\u044e\u0447\u0430
      UTF-16BE|\u627e\u4e0d\u5230\u5bc6\u94a5\u6587\u4ef6\uff0c\u8bf7\u91cd\u8bd5\u3002
      UTF-32LE|No entry
      UTF-32BE|No entry
      """)
  void textOfAKeysLengthIsNoKey(String charset, String text) {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    assertTrue(bytes.length <= 32);
    byte[] padded = Arrays.copyOf(bytes, 32);
    if (charset.startsWith("windows")) {
      Arrays.fill(padded, bytes.length, 32, (byte) ' ');
    }
    assertRefused(InvalidKeyException.class, "text", () -> BLS.readPrivate(padded));
  }

  @Test
  void textThatWasCutInsideACharacterIsNoKey() {
    byte[] cut = Arrays.copyOf(("E: " + "\u043a\u043b\u044e\u0447".repeat(5)).getBytes(UTF_8), 32);
    assertRefused(InvalidKeyException.class, "text", () -> BLS.readPrivate(cut));
  }

  @Test
  void aSentenceIsNoBase64() {
    assertRefused(
        InvalidKeyException.class,
        "text",
        () -> BLS.readPrivate("Could not load the key file since it is missing today"));
  }

  @Test
  void rawKeysWithAPatternAreStillKeys() throws Exception {
    for (IntUnaryOperator pattern :
        List.<IntUnaryOperator>of(
            i -> 1,
            i -> 0x11,
            i -> i,
            i -> i + 1,
            i -> i < 31 ? 0 : '*',
            i -> i < 30 ? 0 : 'A',
            i -> i == 0 ? 1 : 0,
            i -> i == 0 ? 0x30 : i == 1 ? 30 : i == 2 ? 4 : i == 3 ? 28 : 0x99)) {
      byte[] raw = new byte[32];
      IntStream.range(0, 32).forEach(i -> raw[i] = (byte) pattern.applyAsInt(i));
      assertArrayEquals(raw, Calls.raw(BLS.readPrivate(raw)));
    }
  }
}
