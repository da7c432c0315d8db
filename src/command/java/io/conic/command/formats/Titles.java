package io.conic.command.formats;

import java.text.Normalizer;

/** The title of a meeting, which all three must give alike. */
public final class Titles {
  /** The way out wherever a title has been used twice. */
  public static final String BEGIN_AGAIN = "For a new key, all three run offer with a new title.";

  private static final int LONGEST_SHOWN = 200;

  private Titles() {}

  /** Composes accents, which keyboards deliver in either way. */
  public static String usual(String title) {
    return Normalizer.normalize(title, Normalizer.Form.NFC);
  }

  /**
   * Returns one line that is safe on a terminal and between the BEGIN and END lines of an offer.
   */
  static String oneLine(String words) {
    String line =
        words.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").replaceAll("-{3,}", "--").strip();
    return line.length() <= LONGEST_SHOWN ? line : line.substring(0, LONGEST_SHOWN) + "...";
  }

  public static String quoted(String title) {
    return '"' + oneLine(title) + '"';
  }
}
