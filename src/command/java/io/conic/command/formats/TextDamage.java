package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Failure;
import io.conic.internal.key.text.KeyText;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;

/** Tells a binary file that an editor, a shell or a mail program has treated as text. */
final class TextDamage {
  private static final int SAMPLE = 4096;
  private static final int FEWEST_CONTROLS = 3;

  private TextDamage() {}

  /** Takes the start of a file that could not be read. */
  static boolean showsIn(byte[] start) {
    byte[] bytes = Arrays.copyOf(start, Math.min(start.length, SAMPLE));
    String latin = new String(bytes, ISO_8859_1);
    boolean isEncoded =
        latin.startsWith("\u00ff\u00fe")
            || latin.startsWith("\u00fe\u00ff")
            || !UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
                .isError();
    if (!isEncoded) {
      return latin.contains("\r\n") && !latin.replace("\r\n", "").contains("\n");
    }
    return KeyText.decode(bytes)
            .chars()
            .filter(
                c ->
                    c == '\uFFFD'
                        || (Character.isISOControl(c) && c != 0 && !Character.isWhitespace(c)))
            .count()
        >= FEWEST_CONTROLS;
  }

  static Failure refusal(Object file) {
    return new Failure(
        file
            + " is a binary file that was saved as text, which has damaged"
            + " it; get it again, as an attachment or a copy");
  }

  /** Returns the refusal of a file that could not be read. */
  static Failure or(Failure other, Object file, byte[] start) {
    return showsIn(start) ? refusal(file) : other;
  }
}
