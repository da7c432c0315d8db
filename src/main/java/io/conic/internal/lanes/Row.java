package io.conic.internal.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Dot products that share a vector, one in each lane. Their operands are arranged by term, and
 * those are reduced first that would otherwise pass the kernels' proved limits.
 */
final class Row {
  /** What one vector must hold: a sum for each lane in use. */
  static final class Operand {
    final List<Sum> lanes;
    boolean reduced;

    Operand(List<Sum> lanes) {
      this.lanes = new ArrayList<>(lanes);
    }

    long weight(int lane) {
      return reduced ? 1 : lanes.get(lane).weight();
    }
  }

  final List<Node> nodes;
  final Operand addend;
  final List<Operand> left = new ArrayList<>();
  final List<Operand> right = new ArrayList<>();

  /**
   * Arranges the terms.
   *
   * @param blockOf if given, terms move to where other lanes read the same blocks
   */
  Row(List<Node> nodes, LaneKernels.Limits limits, @Nullable Function<Node, Object> blockOf) {
    this.nodes = nodes;
    addend = new Operand(nodes.stream().map(node -> node.addend).toList());
    for (int lane = 0; lane < nodes.size(); lane++) {
      while (left.size() < nodes.get(lane).products.size()) {
        left.add(new Operand(Collections.nCopies(nodes.size(), Sum.ZERO)));
        right.add(new Operand(Collections.nCopies(nodes.size(), Sum.ZERO)));
      }
    }
    for (int lane = 0; lane < nodes.size(); lane++) {
      List<Node.Product> products = nodes.get(lane).products;
      for (int term = 0; term < products.size(); term++) {
        if (blockOf == null) {
          put(term, lane, products.get(term).left(), products.get(term).right());
        } else {
          putWhereCheapest(lane, products.get(term), blockOf);
        }
      }
    }
    for (int lane = 0; lane < nodes.size(); lane++) {
      while (!fits(lane, limits)) {
        reduceHeaviest(lane);
      }
    }
  }

  int terms() {
    return left.size();
  }

  private void put(int term, int lane, Sum a, Sum b) {
    left.get(term).lanes.set(lane, a);
    right.get(term).lanes.set(lane, b);
  }

  private void putWhereCheapest(int lane, Node.Product product, Function<Node, Object> blockOf) {
    List<Sum> sides = List.of(product.left(), product.right());
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int choice = 0; choice < 2 * terms(); choice++) {
      if (left.get(choice / 2).lanes.get(lane).isZero()) {
        int added =
            addedSources(left.get(choice / 2), sides.get(choice % 2), blockOf)
                + addedSources(right.get(choice / 2), sides.get(1 - choice % 2), blockOf);
        best = added < least ? choice : best;
        least = Math.min(least, added);
      }
    }
    put(best / 2, lane, sides.get(best % 2), sides.get(1 - best % 2));
  }

  /** A gather reads a block once for each of its lanes that a single sum needs. */
  private static int addedSources(Operand operand, Sum sum, Function<Node, Object> blockOf) {
    Map<Object, Integer> missing = reads(sum, blockOf);
    Map<Object, Integer> present = new HashMap<>();
    for (Sum other : operand.lanes) {
      reads(other, blockOf).forEach((block, count) -> present.merge(block, count, Math::max));
    }
    missing.replaceAll((block, count) -> Math.max(0, count - present.getOrDefault(block, 0)));
    return missing.values().stream().mapToInt(count -> count).sum();
  }

  private static Map<Object, Integer> reads(Sum sum, Function<Node, Object> blockOf) {
    Map<Object, Integer> reads = new HashMap<>();
    sum.terms().keySet().forEach(node -> reads.merge(blockOf.apply(node), 1, Integer::sum));
    return reads;
  }

  private boolean fits(int lane, LaneKernels.Limits limits) {
    long cost = addend.weight(lane);
    for (int term = 0; term < terms(); term++) {
      long weight = left.get(term).weight(lane) * right.get(term).weight(lane);
      if (weight > limits.heaviestProduct()) {
        return false;
      }
      cost += weight + LaneKernels.Limits.TERM_COST;
    }
    return cost <= limits.budget();
  }

  private void reduceHeaviest(int lane) {
    Operand heaviest = addend;
    long most = addend.weight(lane) - 1;
    for (int term = 0; term < terms(); term++) {
      Operand a = left.get(term);
      Operand b = right.get(term);
      long weight = a.weight(lane) * b.weight(lane);
      if (weight - 1 > most) {
        most = weight - 1;
        heaviest = a.weight(lane) > b.weight(lane) ? a : b;
      }
    }
    if (most <= 0) {
      throw new IllegalStateException("a dot product has too many terms for the vector kernels");
    }
    heaviest.reduced = true;
  }
}
