package io.conic.generator;

import static io.conic.generator.KernelText.MOST_SUMS;
import static io.conic.generator.KernelText.ROUNDER;
import static io.conic.generator.KernelText.TABLES;
import static io.conic.generator.KernelText.constant;
import static io.conic.generator.KernelText.endsFirst;
import static io.conic.generator.KernelText.load;
import static io.conic.generator.KernelText.spread;
import static io.conic.generator.KernelText.sums;

import io.conic.generator.KernelText.Sum;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Writes one prime's vector kernels for one number of lanes. Each method serves a few vectors of a
 * value and calls the Vector API directly, since C2 boxes the vectors of a method that is too big.
 */
final class ResidueWriter {
  private final KernelText text;

  ResidueWriter(ResidueBases bases, int lanes) {
    text = new KernelText(bases, lanes);
  }

  Source write(String name, ResidueBounds bounds) {
    text.out.line("import jdk.incubator.vector.VectorSpecies;");
    text.out.line("final class %s implements Kernels {", name);
    text.out.line(
        "static final VectorSpecies<Double> S = DoubleVector.SPECIES_%d;", Long.SIZE * text.lanes);
    text.out.line("@Override public Moduli moduli() {");
    text.out.line(
        "return new Moduli(%d, %s, %s, %dL, %d, %d);",
        text.half,
        longs(text.bases.moduli),
        longs(text.bases.scales),
        bounds.tight,
        bounds.capacity,
        bounds.widestSpread);
    text.out.end();
    method("combine", text.blocks(0, 2 * text.half, 2 * MOST_SUMS), block -> combine(block, false));
    method("tighten", text.blocks(0, 2 * text.half, 2 * MOST_SUMS), block -> combine(block, true));
    method("dot", text.blocks(0, 2 * text.half, MOST_SUMS), this::dot);
    new ReductionWriter(text).write();
    text.out.line(
        "static final double[] C = {%s};",
        text.constants.stream().map(Double::toHexString).collect(Collectors.joining(", ")));
    return text.out.end();
  }

  private void combine(List<Integer> block, boolean tighten) {
    text.loop("int at = 0", "rows.length", 5);
    text.out.line("int to = rows[at], a = rows[at + 2], b = rows[at + 4];");
    text.out.line("DoubleVector x = %s, y = %s;", spread("rows[at + 1]"), spread("rows[at + 3]"));
    for (int i : endsFirst(block)) {
      text.out.line("DoubleVector v%d = x.fma(%s, y.mul(%s));", i, load("a", i), load("b", i));
      if (tighten) {
        String rounder = spread(Double.toHexString(ROUNDER));
        text.out.line(
            "v%1$d = v%1$d.fma(%2$s, %3$s).sub(%3$s).fma(%4$s, v%1$d);",
            i, constant(text.inverses + i), rounder, constant(text.negatives + i));
      }
      text.out.line("v%1$d.intoArray(w, to + %1$d);", i);
    }
    text.out.end();
  }

  private void dot(List<Integer> block) {
    List<Sum> sums = sums(1, endsFirst(block));
    text.out.line("for (int at = 0; at < rows.length; ) {");
    text.out.line("int to0 = rows[at], end = rows[at + 1], a = rows[at + 2], b = rows[at + 3];");
    sums.forEach(sum -> text.begin(sum, load("a", sum.vector()), load("b", sum.vector())));
    text.loop("at += 4", "end", 2);
    text.out.line("a = rows[at];").line("b = rows[at + 1];");
    sums.forEach(sum -> text.accumulate(sum, load("a", sum.vector()), load("b", sum.vector())));
    text.out.end();
    text.finish(sums);
  }

  private void method(String name, List<List<Integer>> blocks, Consumer<List<Integer>> body) {
    text.out.line("@Override public void %s(%s) {", name, TABLES);
    blocks.forEach(block -> text.out.line("%sFrom%d(w, rows);", name, block.get(0)));
    text.out.end();
    for (List<Integer> block : blocks) {
      text.out.line("private static void %sFrom%d(%s) {", name, block.get(0), TABLES);
      body.accept(block);
      text.out.end();
    }
  }

  private static String longs(List<BigInteger> numbers) {
    return numbers.stream()
        .map(m -> m + "L")
        .collect(Collectors.joining(", ", "new long[] {", "}"));
  }
}
