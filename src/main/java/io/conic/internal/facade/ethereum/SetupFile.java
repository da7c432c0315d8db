package io.conic.internal.facade.ethereum;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The points of a setup file, in natural order and not yet decoded.
 *
 * @param monomial empty in the older forms
 */
record SetupFile(List<Item> lagrange, List<Item> inG2, List<Item> monomial) {
  static final int G2_POINTS = Blobs.CELL_ELEMENTS + 1;
  private static final int LONGEST = 4 << 20;
  private static final Pattern WORD_OR_LINE_END = Pattern.compile("\\r\\n?|\\n|[^\\s]+");

  /** A point's encoding, and the words by which a refusal names it. */
  record Item(byte[] bytes, String name) {
    static Item of(String hex, int length, String name) {
      int start = hex.regionMatches(true, 0, "0x", 0, 2) ? 2 : 0;
      if (hex.length() - start != 2 * length) {
        throw new IllegalArgumentException(
            name
                + " should be a point of "
                + 2 * length
                + " hex digits, but has "
                + (hex.length() - start)
                + " characters");
      }
      if (!hex.chars().skip(start).allMatch(HexFormat::isHexDigit)) {
        throw new IllegalArgumentException(name + " has a character that is no hex digit");
      }
      return new Item(HexFormat.of().parseHex(hex, start, hex.length()), name);
    }
  }

  private record Word(String text, int line) {}

  static SetupFile read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LONGEST + 1);
    if (bytes.length > LONGEST) {
      throw new IllegalArgumentException("it is too long: the limit is 4 MiB");
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    text = text.startsWith("\ufeff") ? text.substring(1) : text;
    if (!text.trim().startsWith("{")) {
      return ofText(text);
    }
    try {
      return SetupJson.parse(text);
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          "it is JSON, which needs com.fasterxml.jackson.core:jackson-core; on the module path,"
              + " give --add-modules com.fasterxml.jackson.core, or use the text form",
          e);
    }
  }

  private static SetupFile ofText(String text) {
    int endOfG2 = 2 + Blobs.ELEMENTS + G2_POINTS;
    List<Word> words = words(text, endOfG2 + Blobs.ELEMENTS);
    List<Integer> counts = List.of(Blobs.ELEMENTS, G2_POINTS);
    for (int i = 0; i < Math.min(counts.size(), words.size()); i++) {
      if (!words.get(i).text.equals(counts.get(i).toString())) {
        throw new IllegalArgumentException(
            "line " + words.get(i).line + " should be the count " + counts.get(i));
      }
    }
    List<Item> items = new ArrayList<>();
    for (int i = counts.size(); i < words.size(); i++) {
      int length = i >= endOfG2 - G2_POINTS && i < endOfG2 ? 2 * Blobs.POINT : Blobs.POINT;
      items.add(Item.of(words.get(i).text, length, "line " + words.get(i).line));
    }
    if (words.size() != endOfG2 && words.size() != endOfG2 + Blobs.ELEMENTS) {
      throw new IllegalArgumentException(
          words.isEmpty()
              ? "it is empty"
              : "it is cut short after line " + words.get(words.size() - 1).line);
    }
    return new SetupFile(
        items.subList(0, Blobs.ELEMENTS),
        items.subList(Blobs.ELEMENTS, endOfG2 - 2),
        items.subList(endOfG2 - 2, items.size()));
  }

  private static List<Word> words(String text, int most) {
    List<Word> words = new ArrayList<>();
    int line = 1;
    for (Matcher next = WORD_OR_LINE_END.matcher(text); next.find(); ) {
      if ("\r\n".indexOf(text.charAt(next.start())) >= 0) {
        line++;
      } else if (words.size() == most) {
        throw new IllegalArgumentException("line " + line + " has more after the last point");
      } else {
        words.add(new Word(next.group(), line));
      }
    }
    return words;
  }
}
