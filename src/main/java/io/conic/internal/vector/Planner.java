package io.conic.internal.vector;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Turns polynomials into the kernels' operations, and bounds each for the worst input. It tightens,
 * splits or reduces again where a bound requires that, and refuses what it cannot make exact.
 */
final class Planner {
  /** What a new combination costs in products, given that others may share it later. */
  private static final double COMBINATION = 0.6;

  /** A value that is no result may be so many times larger than one. */
  private static final int LEEWAY = 4;

  final List<Node> inputs = new ArrayList<>();
  final List<Node> results = new ArrayList<>();
  final Map<BigInteger, Node> constants = new LinkedHashMap<>();

  private final Bases bases;
  private final Trace trace;
  private final Map<Polynomial, Node> forms = new HashMap<>();

  Planner(Bases bases, Trace trace) {
    this.bases = bases;
    this.trace = trace;
    for (int variable = 1; variable <= trace.inputs; variable++) {
      inputs.add(new Node(Node.Operation.INPUT, bases.largestResult, List.of()));
      forms.put(Polynomial.of(1, variable), inputs.get(variable - 1));
    }
    Reductions reductions = new Reductions(trace);
    reductions.reduced.forEach(
        (variable, value) ->
            forms.put(Polynomial.of(1, variable), within(LEEWAY, reduce(operands(value)))));
    for (Polynomial result : reductions.results) {
      boolean isCopy = result.weight() <= 1 || isConstant(result);
      results.add(within(1, isCopy ? linear(result) : reduce(operands(result))));
    }
  }

  private Node within(int results, Node value) {
    return value.size <= results * bases.largestResult
        ? value
        : within(results, reduce(List.of(value, constant(BigInteger.ONE))));
  }

  /** Writes a polynomial as few products, each of a variable and all that it multiplies. */
  private List<Node> operands(Polynomial value) {
    Map<Integer, Polynomial> cofactors = new TreeMap<>();
    for (int term = 0; term < value.size(); term++) {
      int a = value.left(term);
      int b = value.right(term);
      cofactors.merge(b, Polynomial.of(value.coefficient(term), a), (x, y) -> x.plus(1, y));
      if (a != b) {
        cofactors.merge(a, Polynomial.of(value.coefficient(term), b), (x, y) -> x.plus(1, y));
      }
    }
    List<Node> operands = new ArrayList<>();
    while (!cofactors.isEmpty()) {
      int variable = mostGainful(cofactors);
      Polynomial pivot = Polynomial.of(1, variable);
      Polynomial cofactor = Objects.requireNonNull(cofactors.remove(variable));
      operands.add(linear(pivot));
      operands.add(linear(cofactor));
      for (int term = 0; term < cofactor.size(); term++) {
        long taken = cofactor.coefficient(term);
        cofactors.computeIfPresent(
            cofactor.right(term),
            (other, rest) -> rest.size() == 1 ? null : rest.plus(-taken, pivot));
      }
    }
    return operands.isEmpty() ? List.of(linear(value), linear(value)) : operands;
  }

  private int mostGainful(Map<Integer, Polynomial> cofactors) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Integer, Polynomial> entry : cofactors.entrySet()) {
      Polynomial cofactor = entry.getValue();
      boolean free = forms.containsKey(cofactor) || isConstant(cofactor);
      double cost = 1 + (free ? 0 : COMBINATION * Math.max(1, cofactor.size() - 1));
      if (cofactor.size() / cost > most) {
        most = cofactor.size() / cost;
        best = entry.getKey();
      }
    }
    return best;
  }

  private Node reduce(List<Node> operands) {
    Node sum = null;
    for (List<Node> part : Lists.chunks(operands, 2 * bases.moduli.capacity())) {
      sum = sum == null ? dot(part) : tightened(combination(1, sum, 1, dot(part)));
    }
    Node product = Objects.requireNonNull(sum);
    return new Node(Node.Operation.REDUCE, bases.sizeOnceReduced(product.size), List.of(product));
  }

  private Node dot(List<Node> operands) {
    while (true) {
      long load = 0;
      double size = 0;
      Map<Node, Long> savings = new LinkedHashMap<>();
      for (int i = 0; i < operands.size(); i += 2) {
        Node a = operands.get(i);
        Node b = operands.get(i + 1);
        load += a.spread() * b.spread();
        size += a.size * b.size;
        savings.merge(a, (a.spread() - 1) * b.spread(), Long::sum);
        savings.merge(b, (b.spread() - 1) * a.spread(), Long::sum);
      }
      if (load <= bases.moduli.capacity()) {
        return new Node(Node.Operation.DOT, size, operands);
      }
      tightened(Collections.max(savings.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
  }

  private Node linear(Polynomial form) {
    Node known = forms.get(form);
    if (known == null) {
      known = isConstant(form) ? constant(valueOf(form)) : newCombination(form);
      forms.put(form, known);
    }
    return known;
  }

  private Node newCombination(Polynomial form) {
    int heaviest = bases.moduli.widestSpread() / 2;
    long y = form.coefficient(form.size() - 1);
    Polynomial b = Polynomial.of(1, form.right(form.size() - 1));
    if (Math.abs(y) > heaviest) {
      b = b.times(y / heaviest);
      y = heaviest;
    }
    Polynomial a = form.plus(-y, b);
    if (a.size() == 0) {
      return combination(0, linear(b), y, linear(b));
    }
    long x = a.size() == 1 && a.weight() <= heaviest ? a.coefficient(0) : 1;
    return combination(x, linear(a.over(x)), y, linear(b));
  }

  private Node combination(long x, Node a, long y, Node b) {
    double size = Math.abs(x) * a.size + Math.abs(y) * b.size;
    Node sum = new Node(Node.Operation.COMBINE, size, List.of(a, b), x, y);
    while (sum.spread() > bases.moduli.widestSpread()) {
      tightened(Math.abs(x) * (a.spread() - 1) > Math.abs(y) * (b.spread() - 1) ? a : b);
    }
    return sum;
  }

  private static Node tightened(Node value) {
    if (value.operation != Node.Operation.COMBINE) {
      throw new IllegalStateException("a sum cannot be made exact");
    }
    value.operation = Node.Operation.TIGHTEN;
    return value;
  }

  private boolean isConstant(Polynomial form) {
    for (int term = 0; term < form.size(); term++) {
      if (!trace.constants.containsKey(form.right(term))) {
        return false;
      }
    }
    return true;
  }

  private BigInteger valueOf(Polynomial form) {
    BigInteger sum = BigInteger.ZERO;
    for (int term = 0; term < form.size(); term++) {
      BigInteger value = Objects.requireNonNull(trace.constants.get(form.right(term)));
      sum = sum.add(value.multiply(BigInteger.valueOf(form.coefficient(term))));
    }
    return sum;
  }

  private Node constant(BigInteger value) {
    return constants.computeIfAbsent(
        value, unused -> new Node(Node.Operation.CONSTANT, 1, List.of()));
  }
}
