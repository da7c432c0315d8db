package io.conic.generator;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes one prime's vector kernels for one number of lanes. {@link LaneBounds} proves them exact.
 *
 * <p>A column's sum g starts at 1.5 * 2^(52 + w), where doubles are 2^w apart. So h = fma(x, y, g)
 * adds x y rounded to a multiple of 2^w, and fma(x, y, g - h) is exactly what that dropped.
 *
 * <p>The code is shaped for HotSpot. It calls the Vector API directly, since a helper that is not
 * inlined boxes every vector. Products are loops over strips of columns that fit the registers: on
 * JDK 17 an unrolled product is too large for the profiling compiler, and may never be optimised.
 */
final class LaneWriter {
  private static final String CONSTANTS =
      "DoubleVector zero = DoubleVector.zero(S), bias = DoubleVector.broadcast(S, BIAS),"
          + " down = DoubleVector.broadcast(S, DOWN), round = DoubleVector.broadcast(S, ROUND),"
          + " minusRound = DoubleVector.broadcast(S, -ROUND),"
          + " minusRadix = DoubleVector.broadcast(S, -RADIX), up = zero, carry = zero, x, y, h, q;";

  private final Source out = file();
  private final LaneRadix radix;
  private final int lanes;
  private final int n;

  /** How many of the n upper columns are folded. */
  private final int folded;

  LaneWriter(LaneRadix radix, int lanes) {
    this.radix = radix;
    this.lanes = lanes;
    n = radix.limbs();
    folded = n - radix.unfolded();
  }

  static Source file() {
    return Source.file("lanes").line("import jdk.incubator.vector.*;");
  }

  Source write(String name, LaneBounds bounds) {
    out.line("final class %s extends LaneKernels {", name);
    out.line("private static final VectorSpecies<Double> S = DoubleVector.SPECIES_%d;", 64 * lanes);
    out.line("private static final VectorSpecies<Long> BITS = LongVector.SPECIES_%d;", 64 * lanes);
    out.line("private static final double RADIX = 0x1p%1$d, DOWN = 0x1p-%1$d;", radix.width());
    out.line("private static final double ROUND = 0x1.8p52, BIAS = ROUND * RADIX;");
    out.line(
        "private static final double[] FOLD = inEveryLane(%d, %s);",
        lanes,
        IntStream.range(0, n * folded)
            .mapToObj(i -> radix.fold(n - folded + i % folded).get(i / folded) + ".0")
            .collect(Collectors.joining(", ")));
    out.line("%s() {", name);
    out.line(
        "super(%d, %d, %d, new Limits(%sL, %sL, %d, %d));",
        lanes, n, radix.width(), bounds.limb, bounds.top, bounds.heaviestProduct, bounds.budget);
    out.end();
    moves();
    gather();
    multiplyAdd();
    fold();
    finish();
    return out.end();
  }

  private void moves() {
    out.line("@Override void load(double[] w, int to, long[] packed, int at) {");
    for (int k = 0; k < n; k++) {
      out.line(
          "LongVector.fromArray(BITS, packed, at + %1$d).reinterpretAsDoubles().intoArray(w, to + %1$d);",
          k * lanes);
    }
    out.end().line("@Override void store(long[] packed, int at, double[] w, int from) {");
    for (int k = 0; k < n; k++) {
      out.line("%s.reinterpretAsLongs().intoArray(packed, at + %d);", at("from", k), k * lanes);
    }
    out.end();
  }

  private void gather() {
    out.line("@Override Object shuffle(int[] sources) {");
    out.line("return VectorShuffle.fromArray(S, sources, 0);").end();
    out.line(
        "@Override void gather(double[] w, int to, int[] from, Object[] shuffles, double[] factors) {");
    out.line("DoubleVector zero = DoubleVector.zero(S);");
    for (int k = 0; k < n; k++) {
      out.line("DoubleVector s%d = zero;", k);
    }
    out.line("for (int i = 0; i < shuffles.length; i++) {");
    out.line("VectorShuffle<Double> shuffle = (VectorShuffle<Double>) shuffles[i];");
    addSource(".rearrange(shuffle)");
    out.line("for (int i = shuffles.length; i < from.length; i++) {");
    addSource("");
    for (int k = 0; k < n; k++) {
      put("s" + k, "to", k);
    }
    out.end();
  }

  private void addSource(String move) {
    out.line("int a = from[i];");
    out.line("DoubleVector factor = DoubleVector.fromArray(S, factors, i * %d);", lanes);
    for (int k = 0; k < n; k++) {
      out.line("s%1$d = %2$s%3$s.fma(factor, s%1$d);", k, at("a", k), move);
    }
    out.end();
  }

  private void multiplyAdd() {
    List<Integer> cuts = strips();
    out.line("@Override void multiplyAdd(double[] w, int to, int low, int high, int a, int b) {");
    for (int s = 0; s < cuts.size() - 1; s++) {
      out.line("multiplyAdd%d(w, to, %s, high, a, b);", s, s == 0 ? "low" : "to");
    }
    out.end();
    for (int s = 0; s < cuts.size() - 1; s++) {
      out.line(
          "private static void multiplyAdd%d(double[] w, int to, int low, int high, int a, int b) {",
          s);
      productStrip(cuts.get(s), cuts.get(s + 1) - cuts.get(s));
      out.end();
    }
  }

  /** Each limb of a meets some limbs of b. The lowest open column closes, and the rest slide. */
  private void productStrip(int first, int count) {
    openColumns(count);
    out.line("for (int i = 0; i < %d; i += %d) {", n * lanes, lanes)
        .line("x = %s;", at("a + i", 0));
    for (int j = 0; j < count; j++) {
      String g = j < count - 1 ? "g" + j : "bias";
      String dropped = "x.fma(y, " + g + ".sub(h))";
      String sum = j < count - 1 ? "l" + j + ".add(" + dropped + ")" : dropped;
      out.line("y = %s; h = x.fma(y, %s);", at("b", first + j), g);
      if (j == 0) {
        put(sum + ".add(up).add(" + at("low + i", first) + ")", "to + i", first);
        out.line("up = h.fma(down, minusRound);");
      } else {
        out.line("l%1$d = %2$s; g%1$d = h;", j - 1, sum);
      }
    }
    out.end();
    for (int j = 0; j < count - 1; j++) {
      close(j, at("high", first + j), "to", n + first + j);
    }
    put("up.add(" + at("high", first + count - 1) + ")", "to", n + first + count - 1);
  }

  private void fold() {
    List<Integer> cuts = strips();
    out.line("@Override void fold(double[] w, int wide) {");
    for (int s = 0; s < cuts.size() - 1; s++) {
      out.line("fold%d(w, wide);", s);
    }
    out.end();
    for (int s = 0; s < cuts.size() - 1; s++) {
      out.line("private static void fold%d(double[] w, int wide) {", s);
      foldStrip(cuts.get(s), cuts.get(s + 1) - cuts.get(s));
      out.end();
    }
  }

  /** Each folded column meets some limbs of its weight modulo p. The first strip carries it. */
  private void foldStrip(int first, int count) {
    openColumns(count);
    if (first == 0 && folded < n) {
      out.line("x = %s;", at("wide", n));
      carry("wide", n);
    }
    // C2 would unroll so small a loop, at a loss. It counts products of longs as large, and keeps
    // these since it cannot know that no square is 2. They run on units that are idle here.
    out.line("long ballast = w.length;");
    out.line("for (int i = 0; i < %d; i += %d) {", folded * lanes, lanes)
        .line("ballast *= ballast; ballast *= ballast; ballast *= ballast;")
        .line("x = %s;", at("wide + i", 2 * n - folded));
    if (first == 0) {
      carry("wide + i", 2 * n - folded);
    }
    for (int j = 0; j < count; j++) {
      out.line("y = DoubleVector.fromArray(S, FOLD, i + %d);", (first + j) * folded * lanes);
      out.line("h = x.fma(y, g%1$d); l%1$d = l%1$d.add(x.fma(y, g%1$d.sub(h))); g%1$d = h;", j);
    }
    out.end().line("if (ballast == 2) throw new AssertionError();");
    for (int j = 0; j < count; j++) {
      close(j, at("wide", first + j), "wide", first + j);
    }
    int next = first + count;
    put(next < 2 * n - folded ? "up.add(" + at("wide", next) + ")" : "up", "wide", next);
  }

  private void carry(String offset, int limb) {
    out.line("q = x.fma(down, round).sub(round); x = q.fma(minusRadix, x).add(carry); carry = q;");
    put("x", offset, limb);
  }

  private void finish() {
    List<Long> minusP = radix.minusP();
    out.line("@Override void finish(double[] w, int to, int low, int high) {").line(CONSTANTS);
    out.line(
        "DoubleVector last = %s, top = %s.mul(DoubleVector.broadcast(S, RADIX));",
        at("low", n - 1), at("high", 0));
    out.line(
        "DoubleVector m = top.add(last).fma(DoubleVector.broadcast(S, %s), round).sub(round);",
        Double.toHexString(radix.reciprocal()));
    for (int k = 0; k < n - 1; k++) {
      out.line("y = DoubleVector.broadcast(S, %d.0); h = m.fma(y, bias);", minusP.get(k));
      out.line("x = m.fma(y, bias.sub(h)).add(%s).add(up);", at("low", k));
      carry("to", k);
      out.line("up = h.fma(down, minusRound);");
    }
    out.line("y = DoubleVector.broadcast(S, %d.0);", minusP.get(n - 1));
    put("m.fma(y, top).add(last).add(up).add(carry)", "to", n - 1);
    out.end();
  }

  /** A column takes two registers, of AVX2's 16 or AVX-512's 32. */
  private List<Integer> strips() {
    int widest = lanes == 4 ? 6 : 11;
    int count = (n + widest - 1) / widest;
    return IntStream.rangeClosed(0, count).mapToObj(s -> (s * n + count - 1) / count).toList();
  }

  private void openColumns(int count) {
    out.line(CONSTANTS);
    for (int j = 0; j < count; j++) {
      out.line("DoubleVector g%1$d = bias, l%1$d = zero;", j);
    }
  }

  private void close(int column, String addend, String offset, int limb) {
    put("l" + column + ".add(up).add(" + addend + ")", offset, limb);
    out.line("up = g%d.fma(down, minusRound);", column);
  }

  private String at(String offset, int limb) {
    return "DoubleVector.fromArray(S, w, " + offset + " + " + limb * lanes + ")";
  }

  private void put(String value, String offset, int limb) {
    out.line("%s.intoArray(w, %s + %d);", value, offset, limb * lanes);
  }
}
