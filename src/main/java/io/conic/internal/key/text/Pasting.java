package io.conic.internal.key.text;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Undoes what mail programs, chats and word processors do to text that is pasted into them. */
public final class Pasting {
  /** The marks of a reply, and PGP's before a line that begins with a dash. */
  private static final Pattern LINE_MARKS =
      Pattern.compile("^ *+(?:>[> ]*+)?(?:- (?=-))?", Pattern.MULTILINE);

  /** Typographic dashes, and what is left of them in the wrong encoding. */
  private static final String DASHES = "[\\p{Pd}\\u2212\\uFFFD]{1,5}";

  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(" + DASHES + ") ?((?:BEGIN|END) [A-Z0-9 ]{0,39}[A-Z0-9]) ?(" + DASHES + ")");

  private static final Pattern FENCE = Pattern.compile("(?:```|~~~)[`~]*+(?:[\\w+-]{1,16} *+\n)?");

  /** Words around a fence are passed over, unless one is long enough to be a key. */
  private static final Pattern LONG_WORD = Pattern.compile("[\\w+/=-]{28}");

  private static final Pattern CURLY_JSON = Pattern.compile("\\{\\s*+[\u201C\u201E]");

  private Pasting() {}

  /** Returns trimmed text. */
  public static String undo(String text) {
    String lines = LINE_MARKS.matcher(KeyText.trim(text)).replaceAll("");
    String inside =
        KeyText.strip(unfence(KeyText.replaceEach(BOUNDARY, lines, Pasting::withPlainDashes)));
    return CURLY_JSON.matcher(inside).lookingAt()
        ? inside.replaceAll("[\u201C-\u201E]", "\"")
        : inside;
  }

  /** Too few plain dashes are damage, and stay. */
  private static String withPlainDashes(MatchResult boundary) {
    return (boundary.group(1) + boundary.group(3)).matches("-+")
        ? boundary.group()
        : "-----" + boundary.group(2) + "-----";
  }

  private static String unfence(String text) {
    String[] parts = FENCE.split(text, 4);
    return parts.length == 3
            && !LONG_WORD.matcher(parts[0] + " " + parts[2]).find()
            && !KeyText.isJson(text)
        ? parts[1]
        : text;
  }
}
