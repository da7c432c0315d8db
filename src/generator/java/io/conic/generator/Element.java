package io.conic.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An extension-field element in a formula, as its coefficients over the prime field. */
record Element(List<Value> values) {
  static Element input(String array, int degree) {
    return new Element(Value.inputs(array, degree));
  }

  static Element zero(int degree) {
    return new Element(Collections.nCopies(degree, Value.ZERO));
  }

  static Element join(List<Element> parts) {
    return new Element(parts.stream().flatMap(part -> part.values.stream()).toList());
  }

  static Element join(Element... parts) {
    return join(List.of(parts));
  }

  List<Element> split(int count) {
    int size = values.size() / count;
    List<Element> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(new Element(values.subList(i * size, (i + 1) * size)));
    }
    return parts;
  }

  /** Returns this + coefficient * other. */
  Element plus(long coefficient, Element other) {
    return new Element(
        IntStream.range(0, values.size())
            .mapToObj(i -> values.get(i).plus(coefficient, other.values.get(i)))
            .toList());
  }

  Element plus(Element other) {
    return plus(1, other);
  }

  Element minus(Element other) {
    return plus(-1, other);
  }

  Element times(long coefficient) {
    return zero(values.size()).plus(coefficient, this);
  }

  Element times(Value factor) {
    return new Element(values.stream().map(value -> value.times(factor)).toList());
  }

  Element reduced() {
    return new Element(values.stream().map(Value::reduced).toList());
  }
}
