package io.conic.generator;

import static io.conic.generator.KernelText.MOST_SUMS;
import static io.conic.generator.KernelText.ROUNDER;
import static io.conic.generator.KernelText.TABLES;
import static io.conic.generator.KernelText.constant;
import static io.conic.generator.KernelText.load;
import static io.conic.generator.KernelText.spread;
import static io.conic.generator.KernelText.sums;

import io.conic.generator.KernelText.Sum;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the two kernels of Montgomery's reduction. */
final class ReductionWriter {
  /** With more digits, one chain to base N was measured faster than two. */
  private static final int MOST_DIGITS_FOR_CHAINS = 8;

  private final KernelText text;

  ReductionWriter(KernelText text) {
    this.text = text;
  }

  void write() {
    int toN = text.matrix(text.bases.toN);
    int toM = text.matrix(text.bases.toM);
    kernel("toN", text.blocks(text.half, text.half, MOST_SUMS), sums -> toN(sums, toN - text.half));
    kernel("toM", text.blocks(0, text.half, MOST_SUMS), sums -> toM(sums, toM));
  }

  /**
   * A sum waits for each of its products in turn. So where a base fits one vector, several rows are
   * reduced at once, and only the rest one by one.
   */
  private void kernel(String name, List<List<Integer>> blocks, Consumer<List<Sum>> body) {
    int together = text.half == text.lanes ? MOST_SUMS : 1;
    text.out.line("@Override public void %s(%s) {", name, TABLES);
    if (together > 1) {
      text.out.line("int rest = rows.length & -%d;", 2 * together);
      text.out.line("if (rest != 0) %sTogether(w, rows, 0, rest);", name);
      text.out.line("if (rest == rows.length) return;");
    }
    blocks.forEach(
        block ->
            text.out.line(
                "%sFrom%d(w, rows, %s, rows.length);",
                name, block.get(0), together > 1 ? "rest" : "0"));
    text.out.end();
    blocks.forEach(block -> rows(name + "From" + block.get(0), 1, block, body));
    if (together > 1) {
      rows(name + "Together", together, blocks.get(0), body);
    }
  }

  private void rows(String name, int count, List<Integer> block, Consumer<List<Sum>> body) {
    text.out.line("private static void %s(%s, int first, int end) {", name, TABLES);
    text.loop("int at = first", "end", 2 * count);
    for (int row = 0; row < count; row++) {
      text.out.line(
          "int to%1$d = rows[at + %2$d], from%1$d = rows[at + %3$d];", row, 2 * row, 2 * row + 1);
    }
    body.accept(sums(count, block));
    text.out.end();
  }

  private void toN(List<Sum> sums, int matrix) {
    sums.forEach(
        sum ->
            text.begin(
                sum,
                load("from" + sum.row(), sum.vector()),
                constant(matrix + text.bases.n * text.half + sum.vector())));
    digits(sums, matrix, row -> "from" + row, false);
    text.finish(sums);
  }

  private void toM(List<Sum> sums, int matrix) {
    rowsOf(sums)
        .forEach(
            row ->
                text.out.line(
                    "DoubleVector total%d = %s;",
                    row, spread("w[to" + row + " + " + text.half + "]")));
    sums.forEach(sum -> text.begin(sum, "total" + sum.row(), constant(matrix + sum.vector())));
    digits(sums, matrix, row -> "to" + row + " + " + text.half, true);
    String unit = constant(text.table(text.lanes, at -> Math.scalb(1.0, -text.bases.width)));
    String rounder = constant(text.table(text.lanes, at -> ROUNDER));
    rowsOf(sums)
        .forEach(
            row ->
                text.out.line(
                    "DoubleVector wraps%1$d = total%1$d.fma(%2$s, %3$s).sub(%3$s);",
                    row, unit, rounder));
    for (Sum sum : sums) {
      text.out.line(
          "low%1$s = wraps%2$d.fma(%3$s, low%1$s);",
          sum, sum.row(), constant(matrix + text.bases.n * text.half + sum.vector()));
    }
    text.finish(sums);
  }

  private static IntStream rowsOf(List<Sum> sums) {
    return sums.stream().mapToInt(Sum::row).distinct();
  }

  /**
   * Multiplies the digits by their rows of a matrix. With a total, it adds them to that too, and
   * the first is already done. Each form of the loop is the fastest that was measured for its size.
   */
  private void digits(List<Sum> sums, int matrix, IntFunction<String> from, boolean total) {
    BiConsumer<List<Sum>, String> read =
        (some, place) ->
            rowsOf(some)
                .forEach(
                    row -> {
                      text.out.line(
                          "DoubleVector digit%d = %s;",
                          row, spread("w[" + from.apply(row) + " + " + place + "]"));
                      if (total) {
                        text.out.line("total%1$d = total%1$d.add(digit%1$d);", row);
                      }
                    });
    BiConsumer<List<Sum>, String> step =
        (some, place) -> {
          text.out.line("{");
          read.accept(some, place);
          some.forEach(
              sum ->
                  text.accumulate(
                      sum, "digit" + sum.row(), text.entry(place, matrix + sum.vector())));
          text.out.end();
        };
    int first = total ? 1 : 0;
    if (sums.size() > 2 || (!total && text.bases.n > MOST_DIGITS_FOR_CHAINS)) {
      boolean spills = sums.size() == MOST_SUMS && rowsOf(sums).count() == 1;
      text.out.line(
          spills ? "for (int j = %d; j != %d; j = j + 1 & 0xff)" : "for (int j = %d; j < %d; j++)",
          first,
          text.bases.n);
      step.accept(sums, "j");
      return;
    }
    // So few sums leave the processor waiting, and each is split into two chains.
    List<Sum> second = sums.stream().map(sum -> new Sum(sum.row(), sum.vector(), "b")).toList();
    String last = String.valueOf(text.bases.n - 1);
    int odd = (text.bases.n - 1 - first) % 2;
    if (odd == 1) {
      step.accept(sums, String.valueOf(first));
    }
    text.out.line("DoubleVector end0 = %s;", spread("w[" + from.apply(0) + " + " + last + "]"));
    text.out.line(total ? "total0 = total0.add(end0);" : "");
    second.forEach(sum -> text.begin(sum, "end0", text.entry(last, matrix + sum.vector())));
    text.out.line("for (int j = %d; j < %s; j += 2) {", first + odd, last);
    step.accept(second, "j");
    step.accept(sums, "(j + 1)");
    text.out.end();
    for (Sum sum : sums) {
      text.out.line("high%1$s = high%1$s.add(high%1$sb.sub(start%1$s));", sum);
      text.out.line("low%1$s = low%1$s.add(low%1$sb);", sum);
    }
  }
}
