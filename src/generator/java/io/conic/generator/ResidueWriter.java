package io.conic.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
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
    method("combine", TABLES, blocks(0, 2 * half, 2 * MOST_SUMS), block -> combine(block, false));
    method("tighten", TABLES, blocks(0, 2 * half, 2 * MOST_SUMS), block -> combine(block, true));
    method("dot", TABLES, blocks(0, 2 * half, MOST_SUMS), this::dot);
    int toN = matrix(bases.toN);
    int toM = matrix(bases.toM);
    method("toN", TABLES, blocks(half, half, MOST_SUMS), block -> toN(block, toN - half));
    method("toM", TABLES, blocks(0, half, MOST_SUMS), block -> toM(block, toM));
    out.line(
        "static final double[] C = {%s};",
        constants.stream().map(Double::toHexString).collect(Collectors.joining(", ")));
    return out.end();
  }

  private void combine(List<Integer> block, boolean tighten) {
    loop("int at = 0", "rows.length", 5);
    out.line("int to = rows[at], a = rows[at + 2], b = rows[at + 4];");
    out.line("DoubleVector x = %s, y = %s;", spread("rows[at + 1]"), spread("rows[at + 3]"));
    for (int i : block) {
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

  private void dot(List<Integer> vectors) {
    // With both ends of a value read first, C2 checks no bounds for the vectors in between.
    List<Integer> block = new ArrayList<>(vectors);
    Collections.rotate(block.subList(1, block.size()), 1);
    out.line("for (int at = 0; at < rows.length; ) {");
    out.line("int to = rows[at], end = rows[at + 1], a = rows[at + 2], b = rows[at + 3];");
    block.forEach(i -> begin(i, load("a", i), load("b", i)));
    loop("at += 4", "end", 2);
    out.line("a = rows[at];").line("b = rows[at + 1];");
    block.forEach(i -> accumulate(i, load("a", i), load("b", i)));
    out.end();
    finish(block);
  }

  private void toN(List<Integer> block, int matrix) {
    loop("int at = 0", "rows.length", 2);
    out.line("int to = rows[at], from = rows[at + 1];");
    block.forEach(i -> begin(i, load("from", i), constant(matrix + bases.n * half + i)));
    digits(block, matrix, "from", 0, "");
    finish(block);
  }

  private void toM(List<Integer> block, int matrix) {
    loop("int at = 0", "rows.length", 2);
    out.line("int to = rows[at];");
    out.line("DoubleVector digits = %s;", spread("w[to + " + half + "]"));
    block.forEach(i -> begin(i, "digits", constant(matrix + i)));
    digits(block, matrix, "to + " + half, 1, " digits = digits.add(digit);");

    out.line(
        "DoubleVector wraps = digits.fma(%s, %2$s).sub(%2$s);",
        constant(table(lanes, at -> Math.scalb(1.0, -bases.width))),
        constant(table(lanes, at -> ROUNDER)));
    for (int i : block) {
      out.line("low%1$d = wraps.fma(%2$s, low%1$d);", i, constant(matrix + bases.n * half + i));
    }
    finish(block);
  }

  /**
   * Multiplies the digits from the first on by their rows of a matrix. Each form of the loop is the
   * fastest that was measured for its size: where C2 unrolls too far, it spills registers.
   */
  private void digits(List<Integer> block, int matrix, String from, int first, String more) {
    Runnable step =
        () -> {
          out.line("{").line("DoubleVector digit = %s;%s", spread("w[" + from + " + row]"), more);
          block.forEach(i -> accumulate(i, "digit", entry(matrix + i)));
          out.end();
        };
    String next = "row = row + 1 & 0xff";
    out.line("int row = %d;", first);
    if (block.size() > 2 || more.isEmpty()) {
      out.line(
          block.size() < MOST_SUMS ? "for (; row < %d; row++)" : "for (; row != %d; " + next + ")",
          bases.n);
      step.run();
      return;
    }
    if ((bases.n - first) % 2 == 1) {
      step.run();
      out.line("row++;");
    }
    out.line("do {");
    for (int i = 0; i < 2; i++) {
      step.run();
      out.line(next + ";");
    }
    out.end().line("while (row != %d);", bases.n);
  }

  /** The mask keeps C2 from unrolling so short a loop, and from splitting it in three. */
  private void loop(String start, String end, int step) {
    out.line("for (%s; at != %s; at = at + %d & 0xffffff) {", start, end, step);
  }

  /** The high part takes a product as it is rounded, and the low part what the rounding dropped. */
  private void begin(int i, String a, String b) {
    out.line("DoubleVector a%1$d = %2$s, b%1$d = %3$s;", i, a, b);
    out.line("DoubleVector last%1$d = %2$s;", i, constant(starts + i));
    out.line("DoubleVector high%1$d = a%1$d.fma(b%1$d, last%1$d);", i);
    out.line("DoubleVector low%1$d = a%1$d.fma(b%1$d, last%1$d.sub(high%1$d));", i);
  }

  private void accumulate(int i, String a, String b) {
    out.line("DoubleVector x%1$d = %2$s, y%1$d = %3$s, before%1$d = high%1$d;", i, a, b);
    out.line("high%1$d = x%1$d.fma(y%1$d, before%1$d);", i);
    out.line("low%1$d = low%1$d.add(x%1$d.fma(y%1$d, before%1$d.sub(high%1$d)));", i);
  }

  /** Near its start, a sum's quotient by the modulus is rounded to a whole number by itself. */
  private void finish(List<Integer> block) {
    for (int i : block) {
      out.line("DoubleVector inverse%d = %s;", i, constant(inverses + i));
      out.line("DoubleVector q%1$d = high%1$d.fma(inverse%1$d, low%1$d.mul(inverse%1$d));", i);
      out.line(
          "DoubleVector r%1$d = q%1$d.fma(%2$s, high%1$d).add(low%1$d);",
          i, constant(negatives + i));
    }
    block.forEach(i -> out.line("r%1$d.intoArray(w, to + %1$d);", i));
    out.end();
  }

  private void method(
      String name, String parameters, List<List<Integer>> blocks, Consumer<List<Integer>> body) {
    out.line("@Override public void %s(%s) {", name, parameters);
    blocks.forEach(block -> out.line("%sFrom%d(w, rows);", name, block.get(0)));
    out.end();
    for (List<Integer> block : blocks) {
      out.line("private static void %sFrom%d(%s) {", name, block.get(0), parameters);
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

  private String entry(int column) {
    return "DoubleVector.fromArray(S, C, row * " + half + " + " + column + ")";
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
