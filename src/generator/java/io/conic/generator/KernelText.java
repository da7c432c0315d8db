package io.conic.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The source of one class of vector kernels: its constants, and the lines that all its sums share.
 */
final class KernelText {
  /** The high and low parts of so many sums fit the registers of AVX2. */
  static final int MOST_SUMS = 4;

  /** A sum with this is rounded to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  static final String TABLES = "double[] w, int[] rows";

  /** The sum for one vector of one row. It is named by both, and by any second chain's mark. */
  record Sum(int row, int vector, String chain) {
    @Override
    public String toString() {
      return row + "_" + vector + chain;
    }
  }

  final Source out = file();
  final ResidueBases bases;
  final int lanes;

  /** The doubles that each base takes: its residues, and zeros up to a whole vector. */
  final int half;

  final List<Double> constants = new ArrayList<>();
  final int starts;
  final int inverses;
  final int negatives;

  KernelText(ResidueBases bases, int lanes) {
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

  /** With both ends of a value used first, C2 checks no bounds for the vectors in between. */
  static List<Integer> endsFirst(List<Integer> vectors) {
    List<Integer> block = new ArrayList<>(vectors);
    Collections.rotate(block.subList(1, block.size()), 1);
    return block;
  }

  static List<Sum> sums(int rows, List<Integer> block) {
    return IntStream.range(0, rows)
        .boxed()
        .flatMap(row -> block.stream().map(i -> new Sum(row, i, "")))
        .toList();
  }

  /** The mask keeps C2 from unrolling so short a loop, and from splitting it in three. */
  void loop(String start, String end, int step) {
    out.line("for (%s; at != %s; at = at + %d & 0xffffff) {", start, end, step);
  }

  /** The high part takes a product as it is rounded, and the low part what the rounding dropped. */
  void begin(Sum sum, String a, String b) {
    out.line("DoubleVector a%1$s = %2$s, b%1$s = %3$s;", sum, a, b);
    out.line("DoubleVector start%1$s = %2$s;", sum, constant(starts + sum.vector));
    out.line("DoubleVector high%1$s = a%1$s.fma(b%1$s, start%1$s);", sum);
    out.line("DoubleVector low%1$s = a%1$s.fma(b%1$s, start%1$s.sub(high%1$s));", sum);
  }

  void accumulate(Sum sum, String a, String b) {
    out.line("DoubleVector x%1$s = %2$s, y%1$s = %3$s, before%1$s = high%1$s;", sum, a, b);
    out.line("high%1$s = x%1$s.fma(y%1$s, before%1$s);", sum);
    out.line("low%1$s = low%1$s.add(x%1$s.fma(y%1$s, before%1$s.sub(high%1$s)));", sum);
  }

  /** Near its start, a sum's quotient by the modulus is rounded to a whole number by itself. */
  void finish(List<Sum> sums) {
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

  /** Shares a run of doubles evenly among methods, as the offsets of their vectors. */
  List<List<Integer>> blocks(int first, int length, int most) {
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

  int matrix(List<long[]> rows) {
    return table(
        rows.size() * half, at -> at % half < bases.n ? rows.get(at / half)[at % half] : 0);
  }

  /** Appends constants, and returns the place of the first. */
  int table(int length, IntToDoubleFunction entry) {
    IntStream.range(0, length).forEach(at -> constants.add(entry.applyAsDouble(at)));
    return constants.size() - length;
  }

  String entry(String row, int column) {
    return "DoubleVector.fromArray(S, C, " + row + " * " + half + " + " + column + ")";
  }

  static String constant(int at) {
    return "DoubleVector.fromArray(S, C, " + at + ")";
  }

  static String load(String value, int offset) {
    return "DoubleVector.fromArray(S, w, " + value + " + " + offset + ")";
  }

  static String spread(String number) {
    return "DoubleVector.broadcast(S, (double) " + number + ")";
  }
}
