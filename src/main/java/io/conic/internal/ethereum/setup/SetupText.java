package io.conic.internal.ethereum.setup;

import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The setup as c-kzg has it: two counts, and then a point in hex on each line. */
final class SetupText {
  private static final List<Integer> COUNTS = List.of(SetupFile.G1_POINTS, SetupFile.G2_POINTS);
  private static final int END_OF_LAGRANGE = COUNTS.size() + SetupFile.G1_POINTS;

  /** The older form ends here, and the current one has the monomial points after it. */
  private static final int END_OF_G2 = END_OF_LAGRANGE + SetupFile.G2_POINTS;

  private static final int END = END_OF_G2 + SetupFile.G1_POINTS;
  private static final Pattern WORD_OR_LINE_END = Pattern.compile("\\r\\n?|\\n|[^\\s]+");

  private record Word(String text, int line) {}

  private SetupText() {}

  static SetupFile parse(String text) {
    List<Word> words = words(text);
    for (int i = 0; i < Math.min(COUNTS.size(), words.size()); i++) {
      requireCount(words.get(i), COUNTS.get(i));
    }
    if (words.size() > END) {
      throw new IllegalArgumentException(
          "line " + words.get(END).line + " has more after the last point");
    }
    SetupFile file =
        new SetupFile(
            items(words, COUNTS.size(), END_OF_LAGRANGE, SetupFile.G1_LENGTH),
            items(words, END_OF_LAGRANGE, END_OF_G2, SetupFile.G2_LENGTH),
            items(words, END_OF_G2, END, SetupFile.G1_LENGTH));
    if (words.size() != END_OF_G2 && words.size() != END) {
      throw new IllegalArgumentException(
          words.isEmpty()
              ? "it is empty"
              : "it is cut short after line " + words.get(words.size() - 1).line);
    }
    return file;
  }

  private static void requireCount(Word word, int count) {
    if (!word.text.equals(String.valueOf(count))) {
      String found =
          word.text.matches("[0-9]{1,9}")
              ? ", and is " + word.text
              : ", so this is no setup in a form that Conic reads";
      throw new IllegalArgumentException(
          "line " + word.line + " should be the count " + count + found);
    }
  }

  private static List<SetupFile.Item> items(List<Word> words, int from, int to, int length) {
    return Lists.map(
        words.subList(Math.min(from, words.size()), Math.min(to, words.size())),
        word -> SetupFile.Item.of(word.text, length, "line " + word.line));
  }

  /** Stops at the first word too many. */
  private static List<Word> words(String text) {
    List<Word> words = new ArrayList<>();
    int line = 1;
    for (Matcher next = WORD_OR_LINE_END.matcher(text); words.size() <= END && next.find(); ) {
      if ("\r\n".indexOf(text.charAt(next.start())) >= 0) {
        line++;
      } else {
        words.add(new Word(next.group(), line));
      }
    }
    return words;
  }
}
