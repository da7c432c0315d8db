package io.conic.internal.key.text;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off the quotes and escapes in which shells, JSON and configuration files wrap a value. */
public final class Wrapping {
  private static final int MOST_LAYERS = 5;

  /** The escapes of JSON, properties files and shells, and those of PowerShell. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u([0-9a-fA-F]{4})|([^A-Za-z0-9_])|[nrt])|`(?:([\"`])|[nrt])");

  /** CSV and batch files double the quotes within a value. */
  private static final Pattern DOUBLED_QUOTES = Pattern.compile("[\\[{][\\[{\\s]*+\"\"\\w");

  private static final List<String> QUOTES =
      List.of("\"\"", "''", "``", "<>", "\u201C\u201D", "\u2018\u2019");

  private Wrapping() {}

  /** Works from the outside in, and stops at JSON, whose quotes and escapes are its own. */
  public static String remove(String text) {
    String value = Pasting.undo(text);
    String before = "";
    for (int layer = 0;
        layer < MOST_LAYERS && !value.equals(before) && !KeyText.isJson(value);
        layer++) {
      before = value;
      value = unquote(value);
      value = KeyText.isJson(value) ? value : KeyText.trim(unescape(value));
    }
    return value;
  }

  /**
   * Also takes a shell's $ or Python's b before the quotes, and a comma or a semicolon after them.
   */
  private static String unquote(String value) {
    int first = value.startsWith("$'") || value.startsWith("b'") ? 1 : 0;
    int last = value.length() - (value.endsWith(",") || value.endsWith(";") ? 2 : 1);
    if (last <= first || !QUOTES.contains("" + value.charAt(first) + value.charAt(last))) {
      return value;
    }
    String inside = KeyText.strip(value.substring(first + 1, last));
    return DOUBLED_QUOTES.matcher(inside).lookingAt() ? inside.replace("\"\"", "\"") : inside;
  }

  /** A layer has one kind of escape, which its first one shows. */
  private static String unescape(String text) {
    Matcher escapes = ESCAPE.matcher(text);
    char kind = escapes.find() ? text.charAt(escapes.start()) : 0;
    return KeyText.replaceEach(
        ESCAPE,
        text,
        escape -> text.charAt(escape.start()) == kind ? meaning(escape) : escape.group());
  }

  private static String meaning(MatchResult escape) {
    if (escape.group(1) != null) {
      return String.valueOf((char) Integer.parseInt(escape.group(1), 16));
    }
    return Objects.requireNonNullElse(
        escape.group(2), Objects.requireNonNullElse(escape.group(3), "\n"));
  }
}
