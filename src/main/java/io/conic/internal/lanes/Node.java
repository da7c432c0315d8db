package io.conic.internal.lanes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A reduced residue in a recorded formula: an input, or a dot product plus an addend. */
final class Node {
  /** One term of a dot product. */
  record Product(Sum left, Sum right) {}

  /** A coefficient of one of a program's operands. */
  record Place(int operand, int index) {}

  final @Nullable Place input;
  final List<Product> products;
  final Sum addend;
  final int depth;

  Node(Place input) {
    this.input = input;
    products = List.of();
    addend = Sum.ZERO;
    depth = 0;
  }

  Node(List<Product> products, Sum addend) {
    input = null;
    this.products = products;
    this.addend = addend;
    int deepest = 0;
    for (Sum operand : operands()) {
      deepest = Math.max(deepest, operand.depth());
    }
    depth = deepest + 1;
  }

  /** Returns the dot products that the sums need, each after those that it reads. */
  static List<Node> neededBy(Collection<Sum> sums) {
    Set<Node> order = new LinkedHashSet<>();
    visit(sums, order);
    return new ArrayList<>(order);
  }

  List<Sum> operands() {
    List<Sum> operands = new ArrayList<>(List.of(addend));
    for (Product product : products) {
      operands.add(product.left);
      operands.add(product.right);
    }
    return operands;
  }

  private static void visit(Collection<Sum> sums, Set<Node> order) {
    for (Sum sum : sums) {
      for (Node node : sum.terms().keySet()) {
        if (node.input == null && !order.contains(node)) {
          visit(node.operands(), order);
          order.add(node);
        }
      }
    }
  }
}
