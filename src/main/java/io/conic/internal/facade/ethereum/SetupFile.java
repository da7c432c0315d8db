package io.conic.internal.facade.ethereum;

import io.conic.internal.key.text.KeyText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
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

  /** Files that come in a setup's place, by how they begin in Latin-1. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "\\x1f\\x8b", "it is packed with gzip; unpack it first",
          "PK\\x03\\x04", "it is a ZIP archive or a jar; unpack the setup from it first",
          "BZh\\d1AY", "it is packed with bzip2; unpack it first",
          "\\xfd7zXZ", "it is packed with xz; unpack it first",
          "\\(\\xb5/\\xfd", "it is packed with zstd; unpack it first",
          "7z\\xbc\\xaf", "it is packed with 7-Zip; unpack it first",
          ".{257}ustar", "it is a tar archive; unpack the setup from it first",
          "\\{\\\\rtf", "it is rich text (RTF); save it as plain text",
          "\\W*+version https://git-lfs",
              "it is a pointer of Git LFS, and not the file; run git lfs pull",
          "[\\s\\xef\\xbb\\xbf]*+(?:<|[45]\\d\\d:? [A-Z])",
              "it is a web page (HTML) or a server's error, and not the file; download the raw file");

  static SetupFile read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LONGEST + 1);
    if (bytes.length > LONGEST) {
      throw new IllegalArgumentException("it is too long: the limit is 4 MiB");
    }
    String start = new String(bytes, StandardCharsets.ISO_8859_1);
    OTHERS.forEach(
        (sign, refusal) -> {
          if (Pattern.compile(sign, Pattern.DOTALL).matcher(start).lookingAt()) {
            throw new IllegalArgumentException(refusal);
          }
        });
    String text = KeyText.decode(bytes);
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
    List<Word> words = words(text, endOfG2 + Blobs.ELEMENTS + 1);
    List<Integer> counts = List.of(Blobs.ELEMENTS, G2_POINTS);
    for (int i = 0; i < Math.min(counts.size(), words.size()); i++) {
      if (!words.get(i).text.equals(counts.get(i).toString())) {
        throw new IllegalArgumentException(
            "line "
                + words.get(i).line
                + " should be the count "
                + counts.get(i)
                + (words.get(i).text.matches("\\d{1,9}")
                    ? ", and is " + words.get(i).text
                    : ", so this is no setup in a form that Conic reads"));
      }
    }
    if (words.size() > endOfG2 + Blobs.ELEMENTS) {
      throw new IllegalArgumentException(
          "line " + words.get(words.size() - 1).line + " has more after the last point");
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
    for (Matcher next = WORD_OR_LINE_END.matcher(text); words.size() < most && next.find(); ) {
      if ("\r\n".indexOf(text.charAt(next.start())) >= 0) {
        line++;
      } else {
        words.add(new Word(next.group(), line));
      }
    }
    return words;
  }
}
