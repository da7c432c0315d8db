package io.conic.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes one prime's vector kernels for one number of lanes. Each method serves a few vectors of a
 * value and calls the Vector API directly, since C2 boxes the vectors of a method that is too big.
 */
final class ResidueWriter {
  /** The high and low parts of so many sums fit the registers of AVX2. */
  private static final int MOST_SUMS = 4;

  /** A sum with this is rounded to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  private static final String TABLES = "double[] w, int[] rows";

  /** The sum for one vector of one row. It is named by both, and by any second chain's mark. */
  private record Sum(int row, int vector, String chain) {
    @Override
    public String toString() {
      return row + "_" + vector + chain;
    }
  }

  private final Source out = file();
  private final ResidueBases bases;
  private final int lanes;

  /** The doubles that each base takes: its residues, and zeros up to a whole vector. */
  private final int half;

  private final List<Double> constants = new ArrayList<>();
  private final int starts;
  private final int inverses;
  private final int negatives;

  ResidueWriter(ResidueBases bases, int lanes) {
    this.bases = bases;
    this.lanes = lanes;
    half = (bases.n + lanes - 1) / lanes * lanes;
    starts = table(2 * half, at -> ROUNDER * modulus(at));
    inverses = table(2 * half, at -> 1 / modulus(at));
    negatives = table(2 * half, at -> -modulus(at));
  }

  static Source file() {
    return Source.file("vector").line("import jdk.incubator.vector.DoubleVector;");
  }

  Source write(String name, ResidueBounds bounds) {
    out.line("import jdk.incubator.vector.VectorSpecies;");
    out.line("final class %s implements Kernels {", name);
    out.line("static final VectorSpecies<Double> S = DoubleVector.SPECIES_%d;", Long.SIZE * lanes);
    out.line("@Override public Moduli moduli() {");
    out.line(
        "return new Moduli(%d, %s, %s, %dL, %d, %d);",
        half,
        longs(bases.moduli),
        longs(bases.scales),
        bounds.tight,
        bounds.capacity,
        bounds.widestSpread);
    out.end();
    method("combine", blocks(0, 2 * half, 2 * MOST_SUMS), block -> combine(block, false));
    method("tighten", blocks(0, 2 * half, 2 * MOST_SUMS), block -> combine(block, true));
    method("dot", blocks(0, 2 * half, MOST_SUMS), this::dot);
    select();
    int toN = matrix(bases.toN);
    int toM = matrix(bases.toM);
    List<List<Integer>> inN = blocks(half, half, MOST_SUMS);
    reduction("toN", inN, sums -> toN(sums, toN - half));
    reduction("toM", blocks(0, half, MOST_SUMS), sums -> toM(sums, toM));
    out.line(
        "static final double[] C = {%s};",
        constants.stream().map(Double::toHexString).collect(Collectors.joining(", ")));
    return out.end();
  }

  private void combine(List<Integer> block, boolean tighten) {
    loop("int at = 0", "rows.length", 5);
    out.line("int to = rows[at], a = rows[at + 2], b = rows[at + 4];");
    out.line("DoubleVector x = %s, y = %s;", spread("rows[at + 1]"), spread("rows[at + 3]"));
    for (int i : endsFirst(block)) {
      out.line("DoubleVector v%d = x.fma(%s, y.mul(%s));", i, load("a", i), load("b", i));
      if (tighten) {
        String rounder = spread(Double.toHexString(ROUNDER));
        out.line(
            "v%1$d = v%1$d.fma(%2$s, %3$s).sub(%3$s).fma(%4$s, v%1$d);",
            i, constant(inverses + i), rounder, constant(negatives + i));
      }
      out.line("v%1$d.intoArray(w, to + %1$d);", i);
    }
    out.end();
  }

  /** Every entry is read, and multiplied by zero or one. */
  private void select() {
    out.line("@Override public void select(double[] r, double[][] table, double[] take) {");
    out.line("for (int at = 0; at < r.length; at += %d) {", 2 * half);
    blocks(0, 2 * half, MOST_SUMS)
        .forEach(some -> out.line("selectFrom%d(r, table, take, at);", some.get(0)));
    out.end().end();
    for (List<Integer> some : blocks(0, 2 * half, MOST_SUMS)) {
      out.line(
          "private static void selectFrom%d(double[] r, double[][] table, double[] take, int from) {",
          some.get(0));
      some.forEach(i -> out.line("DoubleVector v%d = DoubleVector.zero(S);", i));
      loop("int at = 0", "table.length", 1);
      out.line("double[] w = table[at];").line("DoubleVector taken = %s;", spread("take[at]"));
      endsFirst(some).forEach(i -> out.line("v%1$d = %2$s.fma(taken, v%1$d);", i, load("from", i)));
      out.end();
      some.forEach(i -> out.line("v%1$d.intoArray(r, from + %1$d);", i));
      out.end();
    }
  }

  /** With both ends of a value used first, C2 checks no bounds for the vectors in between. */
  private static List<Integer> endsFirst(List<Integer> vectors) {
    List<Integer> block = new ArrayList<>(vectors);
    Collections.rotate(block.subList(1, block.size()), 1);
    return block;
  }

  private static List<Sum> sums(int rows, List<Integer> block) {
    return IntStream.range(0, rows)
        .boxed()
        .flatMap(row -> endsFirst(block).stream().map(i -> new Sum(row, i, "")))
        .toList();
  }

  private void dot(List<Integer> block) {
    List<Sum> sums = sums(1, block);
    out.line("for (int at = 0; at < rows.length; ) {");
    out.line("int to0 = rows[at], end = rows[at + 1], a = rows[at + 2], b = rows[at + 3];");
    sums.forEach(sum -> begin(sum, load("a", sum.vector), load("b", sum.vector)));
    loop("at += 4", "end", 2);
    out.line("a = rows[at];").line("b = rows[at + 1];");
    sums.forEach(sum -> accumulate(sum, load("a", sum.vector), load("b", sum.vector)));
    out.end();
    finish(sums);
  }

  /**
   * A sum waits for each of its products in turn. So where a base fits one vector, several rows are
   * reduced at once, and only the rest one by one.
   */
  private void reduction(String name, List<List<Integer>> blocks, Consumer<List<Sum>> body) {
    int together = half == lanes ? MOST_SUMS : 1;
    out.line("@Override public void %s(%s) {", name, TABLES);
    if (together > 1) {
      out.line("int rest = rows.length & -%d;", 2 * together);
      out.line("if (rest != 0) %sTogether(w, rows, 0, rest);", name);
      out.line("if (rest == rows.length) return;");
    }
    blocks.forEach(
        block ->
            out.line(
                "%sFrom%d(w, rows, %s, rows.length);",
                name, block.get(0), together > 1 ? "rest" : "0"));
    out.end();
    blocks.forEach(block -> rows(name + "From" + block.get(0), 1, block, body));
    if (together > 1) {
      rows(name + "Together", together, blocks.get(0), body);
    }
  }

  private void rows(String name, int count, List<Integer> block, Consumer<List<Sum>> body) {
    out.line("private static void %s(%s, int first, int end) {", name, TABLES);
    loop("int at = first", "end", 2 * count);
    for (int row = 0; row < count; row++) {
      out.line(
          "int to%1$d = rows[at + %2$d], from%1$d = rows[at + %3$d];", row, 2 * row, 2 * row + 1);
    }
    body.accept(sums(count, block));
    out.end();
  }

  private void toN(List<Sum> sums, int matrix) {
    sums.forEach(
        sum ->
            begin(
                sum,
                load("from" + sum.row, sum.vector),
                constant(matrix + bases.n * half + sum.vector)));
    digits(sums, matrix, row -> "from" + row, false);
    finish(sums);
  }

  private void toM(List<Sum> sums, int matrix) {
    rowsOf(sums)
        .forEach(
            row ->
                out.line(
                    "DoubleVector total%d = %s;", row, spread("w[to" + row + " + " + half + "]")));
    sums.forEach(sum -> begin(sum, "total" + sum.row, constant(matrix + sum.vector)));
    digits(sums, matrix, row -> "to" + row + " + " + half, true);
    String unit = constant(table(lanes, at -> Math.scalb(1.0, -bases.width)));
    String rounder = constant(table(lanes, at -> ROUNDER));
    rowsOf(sums)
        .forEach(
            row ->
                out.line(
                    "DoubleVector wraps%1$d = total%1$d.fma(%2$s, %3$s).sub(%3$s);",
                    row, unit, rounder));
    for (Sum sum : sums) {
      out.line(
          "low%1$s = wraps%2$d.fma(%3$s, low%1$s);",
          sum, sum.row, constant(matrix + bases.n * half + sum.vector));
    }
    finish(sums);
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
                      out.line(
                          "DoubleVector digit%d = %s;",
                          row, spread("w[" + from.apply(row) + " + " + place + "]"));
                      if (total) {
                        out.line("total%1$d = total%1$d.add(digit%1$d);", row);
                      }
                    });
    BiConsumer<List<Sum>, String> step =
        (some, place) -> {
          out.line("{");
          read.accept(some, place);
          some.forEach(
              sum -> accumulate(sum, "digit" + sum.row, entry(place, matrix + sum.vector)));
          out.end();
        };
    int first = total ? 1 : 0;
    if (sums.size() > 2) {
      boolean spills = sums.size() == MOST_SUMS && rowsOf(sums).count() == 1;
      out.line(
          spills ? "for (int j = %d; j != %d; j = j + 1 & 0xff)" : "for (int j = %d; j < %d; j++)",
          first,
          bases.n);
      step.accept(sums, "j");
      return;
    }
    // So few sums leave the processor waiting, and each is split into two chains.
    List<Sum> second = sums.stream().map(sum -> new Sum(sum.row, sum.vector, "b")).toList();
    String last = String.valueOf(bases.n - 1);
    int odd = (bases.n - 1 - first) % 2;
    if (odd == 1) {
      step.accept(sums, String.valueOf(first));
    }
    out.line("DoubleVector end0 = %s;", spread("w[" + from.apply(0) + " + " + last + "]"));
    out.line(total ? "total0 = total0.add(end0);" : "");
    second.forEach(sum -> begin(sum, "end0", entry(last, matrix + sum.vector)));
    out.line("for (int j = %d; j < %s; j += 2) {", first + odd, last);
    step.accept(second, "j");
    step.accept(sums, "(j + 1)");
    out.end();
    for (Sum sum : sums) {
      out.line("high%1$s = high%1$s.add(high%1$sb.sub(start%1$s));", sum);
      out.line("low%1$s = low%1$s.add(low%1$sb);", sum);
    }
  }

  /** The mask keeps C2 from unrolling so short a loop, and from splitting it in three. */
  private void loop(String start, String end, int step) {
    out.line("for (%s; at != %s; at = at + %d & 0xffffff) {", start, end, step);
  }

  /** The high part takes a product as it is rounded, and the low part what the rounding dropped. */
  private void begin(Sum sum, String a, String b) {
    out.line("DoubleVector a%1$s = %2$s, b%1$s = %3$s;", sum, a, b);
    out.line("DoubleVector start%1$s = %2$s;", sum, constant(starts + sum.vector));
    out.line("DoubleVector high%1$s = a%1$s.fma(b%1$s, start%1$s);", sum);
    out.line("DoubleVector low%1$s = a%1$s.fma(b%1$s, start%1$s.sub(high%1$s));", sum);
  }

  private void accumulate(Sum sum, String a, String b) {
    out.line("DoubleVector x%1$s = %2$s, y%1$s = %3$s, before%1$s = high%1$s;", sum, a, b);
    out.line("high%1$s = x%1$s.fma(y%1$s, before%1$s);", sum);
    out.line("low%1$s = low%1$s.add(x%1$s.fma(y%1$s, before%1$s.sub(high%1$s)));", sum);
  }

  /** Near its start, a sum's quotient by the modulus is rounded to a whole number by itself. */
  private void finish(List<Sum> sums) {
    for (Sum sum : sums) {
      out.line("DoubleVector inverse%s = %s;", sum, constant(inverses + sum.vector));
      out.line("DoubleVector q%1$s = high%1$s.fma(inverse%1$s, low%1$s.mul(inverse%1$s));", sum);
      out.line(
          "DoubleVector r%1$s = q%1$s.fma(%2$s, high%1$s).add(low%1$s);",
          sum, constant(negatives + sum.vector));
    }
    sums.forEach(sum -> out.line("r%s.intoArray(w, to%d + %d);", sum, sum.row, sum.vector));
    out.end();
  }

  private void method(String name, List<List<Integer>> blocks, Consumer<List<Integer>> body) {
    out.line("@Override public void %s(%s) {", name, TABLES);
    blocks.forEach(block -> out.line("%sFrom%d(w, rows);", name, block.get(0)));
    out.end();
    for (List<Integer> block : blocks) {
      out.line("private static void %sFrom%d(%s) {", name, block.get(0), TABLES);
      body.accept(block);
      out.end();
    }
  }

  /** Shares a run of doubles evenly among methods, as the offsets of their vectors. */
  private List<List<Integer>> blocks(int first, int length, int most) {
    int vectors = length / lanes;
    int count = (vectors + most - 1) / most;
    return IntStream.range(0, count)
        .mapToObj(
            block ->
                IntStream.range(block * vectors / count, (block + 1) * vectors / count)
                    .mapToObj(vector -> first + vector * lanes)
                    .toList())
        .toList();
  }

  /** The padding borrows a modulus, and its residues stay zero. */
  private double modulus(int at) {
    return bases.moduli.get(at / half * bases.n + Math.min(at % half, bases.n - 1)).doubleValue();
  }

  private int matrix(List<long[]> rows) {
    return table(
        rows.size() * half, at -> at % half < bases.n ? rows.get(at / half)[at % half] : 0);
  }

  /** Appends constants, and returns the place of the first. */
  private int table(int length, IntToDoubleFunction entry) {
    IntStream.range(0, length).forEach(at -> constants.add(entry.applyAsDouble(at)));
    return constants.size() - length;
  }

  private String entry(String row, int column) {
    return "DoubleVector.fromArray(S, C, " + row + " * " + half + " + " + column + ")";
  }

  private static String constant(int at) {
    return "DoubleVector.fromArray(S, C, " + at + ")";
  }

  private static String load(String value, int offset) {
    return "DoubleVector.fromArray(S, w, " + value + " + " + offset + ")";
  }

  private static String spread(String number) {
    return "DoubleVector.broadcast(S, (double) " + number + ")";
  }

  private static String longs(List<BigInteger> numbers) {
    return numbers.stream()
        .map(m -> m + "L")
        .collect(Collectors.joining(", ", "new long[] {", "}"));
  }
}
