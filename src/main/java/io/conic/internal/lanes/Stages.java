package io.conic.internal.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders dot products into stages, within which none waits for another. */
final class Stages {
  private Stages() {}

  /** A node runs as late as it may, unless an earlier stage has a lane to spare for it. */
  static List<List<Node>> of(List<Sum> outputs, int lanes) {
    List<Node> waiting = Node.neededBy(outputs);
    Map<Node, Integer> latest = latest(waiting);
    // Results come first and in order, so that their vectors may need no shuffle to be stored.
    Set<Node> order = new LinkedHashSet<>();
    outputs.forEach(sum -> order.addAll(sum.terms().keySet()));
    order.addAll(waiting);
    List<List<Node>> stages = new ArrayList<>();
    Set<Node> open = new HashSet<>(waiting);
    while (!open.isEmpty()) {
      List<Node> ready =
          order.stream()
              .filter(node -> open.contains(node) && isReady(node, open))
              .sorted(Comparator.comparing(node -> latest.getOrDefault(node, 0)))
              .toList();
      List<Node> stage = new ArrayList<>();
      int longest = 0;
      for (Node node : ready) {
        if (latest.getOrDefault(node, 0) <= stages.size() + 1) {
          longest = Math.max(longest, node.products.size());
          stage.add(node);
        } else if (stage.size() % lanes != 0 && node.products.size() <= longest) {
          stage.add(node);
        }
      }
      stage.forEach(open::remove);
      stages.add(stage);
    }
    return stages;
  }

  private static Map<Node, Integer> latest(List<Node> nodes) {
    int depth = nodes.stream().mapToInt(node -> node.depth).max().orElse(0);
    Map<Node, Integer> latest = new HashMap<>();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      int own = latest.computeIfAbsent(nodes.get(i), unused -> depth);
      for (Sum operand : nodes.get(i).operands()) {
        operand.terms().keySet().forEach(read -> latest.merge(read, own - 1, Math::min));
      }
    }
    return latest;
  }

  private static boolean isReady(Node node, Set<Node> open) {
    return node.operands().stream()
        .allMatch(operand -> Collections.disjoint(operand.terms().keySet(), open));
  }
}
