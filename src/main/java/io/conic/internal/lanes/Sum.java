package io.conic.internal.lanes;

import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of nodes with small coefficients, none of which is zero. */
record Sum(Map<Node, Long> terms) {
  static final Sum ZERO = new Sum(Map.of());

  static Sum of(Node node) {
    return new Sum(Map.of(node, 1L));
  }

  /** Returns this + factor * other. */
  Sum plus(long factor, Sum other) {
    Map<Node, Long> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((node, c) -> sum.merge(node, factor * c, Long::sum));
    sum.values().removeIf(c -> c == 0);
    return new Sum(sum);
  }

  Sum times(long factor) {
    return ZERO.plus(factor, this);
  }

  long coefficient(Node node) {
    return terms.getOrDefault(node, 0L);
  }

  /** Returns the factor by which all terms of the part occur in this sum, or else zero. */
  long multipleWithin(Sum part) {
    long factor = 0;
    for (Map.Entry<Node, Long> term : part.terms.entrySet()) {
      long own = coefficient(term.getKey());
      factor = factor == 0 ? own / term.getValue() : factor;
      if (factor == 0 || own != factor * term.getValue()) {
        return 0;
      }
    }
    return factor;
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  /** Bounds the limbs of the sum, in those of a reduced residue. */
  long weight() {
    long weight = 0;
    for (long c : terms.values()) {
      weight += Math.abs(c);
    }
    return weight;
  }

  /** The most reductions in a row that this waits for. */
  int depth() {
    int depth = 0;
    for (Node node : terms.keySet()) {
      depth = Math.max(depth, node.depth);
    }
    return depth;
  }
}
