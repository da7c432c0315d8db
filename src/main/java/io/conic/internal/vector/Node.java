package io.conic.internal.vector;

import java.util.List;

/** One value of a program: the kernel that computes it, and its two bounds. */
final class Node {
  /** In the order in which a program prefers them, which lets reductions gather in one call. */
  enum Operation {
    INPUT,
    CONSTANT,
    COMBINE,
    TIGHTEN,
    DOT,
    REDUCE
  }

  final List<Node> operands;

  /** The small numbers of a combination, one for each operand. */
  final long[] coefficients;

  /** The integer is at most this many p, or for an unreduced product this many p^2. */
  final double size;

  /** A combination may still be tightened, which only makes the bounds of its users safer. */
  Operation operation;

  /** The value's number in scratch memory. */
  int place = -1;

  Node(Operation operation, double size, List<Node> operands, long... coefficients) {
    this.operation = operation;
    this.size = size;
    this.operands = operands;
    this.coefficients = coefficients;
  }

  /** Each residue is at most this many tight ones. */
  long spread() {
    return operation == Operation.COMBINE ? spreadBeforeTightening() : 1;
  }

  long spreadBeforeTightening() {
    return Math.abs(coefficients[0]) * operands.get(0).spread()
        + Math.abs(coefficients[1]) * operands.get(1).spread();
  }
}
