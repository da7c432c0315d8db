package io.conic.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One prime-field value in a formula: an input, a sum with small coefficients, an unreduced product
 * or a reduction. Values are compared by identity, so a formula is a graph that shares its work.
 */
final class Value {
  enum Kind {
    INPUT,
    SUM,
    PRODUCT,
    REDUCTION
  }

  record Term(long coefficient, Value value) {}

  static final Value ZERO = new Value(Kind.SUM, List.of(), "", 0);

  final Kind kind;
  final List<Term> terms;

  /** The parameter that holds an input, and the input's place among its coefficients. */
  final String array;

  final int index;

  private final Map<List<Value>, Long> expansion = new LinkedHashMap<>();

  private Value(Kind kind, List<Term> terms, String array, int index) {
    this.kind = kind;
    this.terms = terms;
    this.array = array;
    this.index = index;
    switch (kind) {
      case INPUT, REDUCTION -> expansion.put(List.of(this), 1L);
      case SUM -> terms.forEach(term -> include(List.of(), term.coefficient, term.value));
      case PRODUCT -> operand(0).expansion.forEach((left, c) -> include(left, c, operand(1)));
    }
    expansion.values().removeIf(coefficient -> coefficient == 0);
  }

  static List<Value> inputs(String array, int count) {
    List<Value> inputs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      inputs.add(new Value(Kind.INPUT, List.of(), array, i));
    }
    return inputs;
  }

  /** Returns this + coefficient * other. */
  Value plus(long coefficient, Value other) {
    if (coefficient == 0 || other.isZero()) {
      return this;
    }
    Term term = new Term(coefficient, other);
    if (isZero()) {
      return coefficient == 1 ? other : new Value(Kind.SUM, List.of(term), "", 0);
    }
    return new Value(Kind.SUM, List.of(new Term(1, this), term), "", 0);
  }

  Value copy() {
    return new Value(Kind.SUM, List.of(new Term(1, this)), "", 0);
  }

  Value times(Value other) {
    return isZero() || other.isZero()
        ? ZERO
        : new Value(Kind.PRODUCT, List.of(new Term(1, this), new Term(1, other)), "", 0);
  }

  Value reduced() {
    return isWide() ? new Value(Kind.REDUCTION, List.of(new Term(1, this)), "", 0) : this;
  }

  Value operand(int position) {
    return terms.get(position).value;
  }

  /** Whether this is an unreduced, double-length value. */
  boolean isWide() {
    return expansion.keySet().stream().anyMatch(monomial -> monomial.size() == 2);
  }

  /** This value as a polynomial in the inputs and reductions, from which its size is bounded. */
  Map<List<Value>, Long> expansion() {
    return expansion;
  }

  boolean isZero() {
    return expansion.isEmpty();
  }

  private void include(List<Value> factor, long coefficient, Value other) {
    other.expansion.forEach(
        (monomial, c) ->
            expansion.merge(
                Stream.concat(factor.stream(), monomial.stream()).toList(),
                coefficient * c,
                Long::sum));
  }
}
