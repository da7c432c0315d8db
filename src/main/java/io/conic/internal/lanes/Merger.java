package io.conic.internal.lanes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Saves reductions, by joining dot products that are only ever used together. */
final class Merger {
  private final List<Sum> outputs;
  private final LaneKernels.Limits limits;

  /** For each dot product, the sums that use it. */
  private final Map<Node, Set<Sum>> users = new LinkedHashMap<>();

  private Merger(List<Sum> outputs, LaneKernels.Limits limits) {
    this.limits = limits;
    this.outputs = outputs;
    List<Sum> sums = new ArrayList<>(outputs);
    for (Node node : Node.neededBy(outputs)) {
      users.put(node, new LinkedHashSet<>());
      sums.addAll(node.operands());
    }
    for (Sum sum : sums) {
      for (Node node : sum.terms().keySet()) {
        users.getOrDefault(node, new HashSet<>()).add(sum);
      }
    }
  }

  /** Returns the same values, each of a weight of one at most, and so fit to be stored. */
  static List<Sum> reducedOutputs(List<Sum> outputs, LaneKernels.Limits limits) {
    return new Merger(new Merger(outputs, limits).joined(), limits).reduced();
  }

  /** Nodes whose coefficients are in one proportion wherever they occur become one node. */
  private List<Sum> joined() {
    Map<Map<Sum, Long>, Map<Node, Long>> groups = new LinkedHashMap<>();
    Map<Node, Map<Node, Long>> groupOf = new HashMap<>();
    users.forEach(
        (node, sums) -> {
          long factor = commonFactor(node, sums);
          Map<Sum, Long> pattern = new HashMap<>();
          sums.forEach(sum -> pattern.put(sum, sum.coefficient(node) / factor));
          if (node.products.isEmpty()) {
            // A sum that was reduced for its weight stays by itself.
            pattern.put(Sum.of(node), 0L);
          }
          groupOf.put(node, groups.computeIfAbsent(pattern, unused -> new LinkedHashMap<>()));
          Objects.requireNonNull(groupOf.get(node)).put(node, factor);
        });
    Rewriter rewriter = new Rewriter(groupOf);
    return outputs.stream().map(rewriter::rewrite).toList();
  }

  private static long commonFactor(Node node, Set<Sum> sums) {
    BigInteger factor = BigInteger.ZERO;
    for (Sum sum : sums) {
      factor = factor.gcd(BigInteger.valueOf(sum.coefficient(node)));
    }
    return factor.longValue() * Long.signum(sums.iterator().next().coefficient(node));
  }

  private List<Sum> reduced() {
    return outputs.stream().map(sum -> sum.weight() <= 1 ? sum : Sum.of(reduced(sum))).toList();
  }

  /** A dot product that serves this output alone takes the rest along, if that is ready in time. */
  private Node reduced(Sum output) {
    for (Map.Entry<Node, Long> term : output.terms().entrySet()) {
      Node node = term.getKey();
      Sum rest = output.plus(-term.getValue(), Sum.of(node));
      if (users.getOrDefault(node, Set.of()).size() == 1
          && node.addend.isZero()
          && rest.depth() < node.depth) {
        return new Node(node.products.stream().map(p -> scaled(p, term.getValue())).toList(), rest);
      }
    }
    return new Node(List.of(), output);
  }

  /** The factor goes to the right, so that lanes with one left operand still share it. */
  private Node.Product scaled(Node.Product product, long factor) {
    Sum right = product.right();
    boolean tooHeavy = right.weight() * Math.abs(factor) > limits.budget();
    return new Node.Product(
        product.left(), (tooHeavy ? Sum.of(new Node(List.of(), right)) : right).times(factor));
  }

  /** A lone node takes its users' common factor in, unless that would cost a reduction. */
  private Map<Node, Long> members(Node first, Map<Node, Long> group) {
    long factor = Math.abs(group.getOrDefault(first, 1L));
    boolean light =
        factor > 1
            && !first.products.isEmpty()
            && first.products.stream()
                .allMatch(
                    p ->
                        p.left().weight() * p.right().weight() * factor
                            <= limits.heaviestProduct());
    return group.size() > 1 || light ? group : Map.of(first, 1L);
  }

  private final class Rewriter {
    private final Map<Node, Map<Node, Long>> groupOf;
    private final Map<Node, Node> joined = new HashMap<>();

    Rewriter(Map<Node, Map<Node, Long>> groupOf) {
      this.groupOf = groupOf;
    }

    /** A group's first node stands for all of it. */
    Sum rewrite(Sum sum) {
      Sum result = Sum.ZERO;
      for (Map.Entry<Node, Long> term : sum.terms().entrySet()) {
        Node node = term.getKey();
        Map<Node, Long> group = groupOf.get(node);
        if (group == null) {
          result = result.plus(term.getValue(), Sum.of(node));
        } else if (group.keySet().iterator().next().equals(node)) {
          Map<Node, Long> members = members(node, group);
          long factor = term.getValue() / Objects.requireNonNull(members.get(node));
          result = result.plus(factor, Sum.of(join(node, members)));
        }
      }
      return result;
    }

    private Node join(Node first, Map<Node, Long> members) {
      Node node = joined.get(first);
      if (node == null) {
        List<Node.Product> products = new ArrayList<>();
        members.forEach(
            (member, factor) ->
                member.products.forEach(
                    p ->
                        products.add(
                            scaled(
                                new Node.Product(rewrite(p.left()), rewrite(p.right())), factor))));
        node = new Node(products, rewrite(first.addend));
        joined.put(first, node);
      }
      return node;
    }
  }
}
