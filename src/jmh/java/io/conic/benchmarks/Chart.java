package io.conic.benchmarks;

import java.util.List;

/** The headline times on BLS12-381 as an SVG bar chart. */
final class Chart {
  private static final List<Work> SHOWN = List.of(Work.PAIRING, Work.SIGN, Work.VERIFY);
  private static final List<Library> LIBRARIES =
      List.of(Library.BLST, Library.VECTOR, Library.SCALAR, Library.BOUNCY_CASTLE);
  private static final int LEFT = 190;
  private static final int LONGEST_BAR = 400;
  private static final int ROW = 22;

  private Chart() {}

  static String of(Tables tables) {
    double slowest = tables.time(Library.BOUNCY_CASTLE, Suite.BLS12, Work.VERIFY);
    StringBuilder marks =
        new StringBuilder(
            text(
                12,
                24,
                "start",
                "BLS12-381 on JDK "
                    + Runtime.version().feature()
                    + ": milliseconds a call, shorter is faster"));
    int y = 44;
    for (Work work : SHOWN) {
      marks.append(text(12, y + 13, "start", work.title));
      for (Library library : LIBRARIES) {
        double time = tables.time(library, Suite.BLS12, work);
        long length = Math.round(LONGEST_BAR * time / slowest);
        marks.append(text(LEFT - 8, y + 13, "end", library.title));
        marks.append(
            "<rect x='%d' y='%d' width='%d' height='17' fill='%s'/>\n"
                .formatted(
                    LEFT, y, length, Suite.BACK_ENDS.contains(library) ? "#1f6feb" : "#9aa4b0"));
        marks.append(text(LEFT + length + 6, y + 13, "start", Tables.number(time)));
        y += ROW;
      }
      y += ROW / 2;
    }
    return "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='%d'".formatted(y)
        + " font-family='sans-serif' font-size='13'>\n"
        + "<rect width='100%' height='100%' fill='white'/>\n"
        + marks
        + "</svg>\n";
  }

  private static String text(long x, int y, String anchor, String words) {
    return "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n".formatted(x, y, anchor, words);
  }
}
