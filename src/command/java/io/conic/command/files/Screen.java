package io.conic.command.files;

import java.util.regex.Pattern;

/** What the command tells its user. Files' names come from others, so nothing is shown as it is. */
public final class Screen {
  /** Control codes, line separators, and the marks that turn the direction of text. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");

  private Screen() {}

  /** Writes one line to standard output. */
  public static void say(String line) {
    System.out.println(safe(line));
  }

  /** Writes one line to standard error. */
  public static void remark(String line) {
    System.err.println(safe(line));
  }

  public static void warn(String line) {
    remark("warning: " + line);
  }

  public static String safe(String words) {
    return UNSAFE.matcher(words).replaceAll("?");
  }
}
