package io.conic.internal.vector;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Puts a plan's operations into calls, and its values into scratch memory. The inputs come first,
 * then the constants. Each result ends in the place of the input with its number.
 */
final class Schedule {
  /** The rows for one call of a kernel. */
  record Call(Node.Operation operation, int[] rows) {}

  final List<Call> calls = new ArrayList<>();

  /** The constants that are used, in the order of their places. */
  final List<BigInteger> constants = new ArrayList<>();

  /** How many values the scratch memory holds. */
  int places;

  private final int stride;
  private final Set<Node> used = new LinkedHashSet<>();

  /** Takes the number of doubles in a value. */
  Schedule(Planner plan, int stride) {
    this.stride = stride;
    plan.inputs.forEach(input -> input.place = places++);
    plan.results.forEach(result -> result.operands.forEach(this::use));
    List<Node> last = new ArrayList<>();
    for (int i = 0; i < plan.results.size(); i++) {
      Node result = plan.results.get(i);
      if (result.place != i) {
        last.add(inPlace(result, i, Collections.frequency(plan.results, result) == 1));
      }
    }
    plan.constants.forEach(
        (value, node) -> {
          if (used.contains(node)) {
            constants.add(value);
            node.place = places++;
          }
        });
    run(new ArrayList<>(used));
    for (Node.Operation operation : Node.Operation.values()) {
      emit(operation, Lists.filter(last, node -> node.operation == operation));
    }
  }

  /** Returns the operation that writes a result over an input, and reads no other input. */
  private Node inPlace(Node result, int place, boolean isUnique) {
    Node last = result;
    boolean readsOthers = result.operands.stream().anyMatch(a -> a.place >= 0 && a.place != place);
    if (result.operands.isEmpty() || used.contains(result) || readsOthers || !isUnique) {
      last = copy(use(result.operation == Node.Operation.INPUT ? copy(result) : result));
    }
    Node placed = new Node(last.operation, last.size, last.operands, last.coefficients);
    placed.place = place;
    return placed;
  }

  private static Node copy(Node value) {
    return new Node(Node.Operation.COMBINE, value.size, List.of(value, value), 1, 0);
  }

  private Node use(Node value) {
    if (!used.contains(value)) {
      value.operands.forEach(this::use);
      used.add(value);
    }
    return value;
  }

  /** Again and again, takes all that is ready of the first operation that has any. */
  private void run(List<Node> waiting) {
    waiting.removeIf(node -> node.place >= 0);
    while (!waiting.isEmpty()) {
      for (Node.Operation operation : Node.Operation.values()) {
        emit(operation, placeReady(operation, waiting));
        if (waiting.removeIf(node -> node.place >= 0)) {
          break;
        }
      }
    }
  }

  private List<Node> placeReady(Node.Operation operation, List<Node> waiting) {
    List<Node> together = new ArrayList<>();
    for (Node node : waiting) {
      if (node.operation == operation && node.operands.stream().allMatch(a -> a.place >= 0)) {
        // A product has no other user than its reduction.
        node.place = operation == Node.Operation.REDUCE ? node.operands.get(0).place : places++;
        together.add(node);
      }
    }
    return together;
  }

  private void emit(Node.Operation operation, List<Node> together) {
    List<Integer> rows = new ArrayList<>();
    for (Node node : together) {
      rows.add(offset(node));
      if (operation == Node.Operation.DOT) {
        rows.add(rows.size() + 1 + node.operands.size());
      }
      for (int i = 0; i < node.operands.size(); i++) {
        if (node.coefficients.length > 0) {
          rows.add((int) node.coefficients[i]);
        }
        rows.add(offset(node.operands.get(i)));
      }
    }
    if (!rows.isEmpty()) {
      calls.add(new Call(operation, rows.stream().mapToInt(Integer::intValue).toArray()));
    }
  }

  private int offset(Node node) {
    return Workspace.START + node.place * stride;
  }
}
