package io.conic.generator;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes a field's twin, which hands each operation to a {@code Recorder} as polynomials. They come
 * from the same formulas as the kernels, so a tower is defined only once.
 */
final class RecordingWriter {
  private RecordingWriter() {}

  /**
   * Returns the twin of the field of a name.
   *
   * @param parameters of the constructor, after the recorder
   * @param arguments of the parent's constructor
   */
  static Source write(
      String name, String parent, String parameters, String arguments, List<Operation> operations) {
    Source out =
        Source.file("math.field").line("final class %sRecording extends %s {", name, parent);
    out.line("private final Recorder recorder;");
    out.line("%sRecording(Recorder recorder%s) {", name, parameters);
    out.line("super(%s);", arguments).line("this.recorder = recorder;").end();
    out.line("@Override public void add(long[] r, long[] a, long[] b) {");
    out.line("combine(r, 1, a, 1, b);").end();
    out.line("@Override public void subtract(long[] r, long[] a, long[] b) {");
    out.line("combine(r, 1, a, -1, b);").end();
    out.line("@Override public void combine(long[] r, int s, long[] a, int t, long[] b) {");
    out.line("if (!recorder.combine(r, s, a, t, b)) %s.INSTANCE.combine(r, s, a, t, b);", name);
    out.end();
    for (Operation operation : operations) {
      out.line("@Override public void %s(%s) {", operation.name(), operation.declaration());
      if (operation.parameters().contains("constants")) {
        out.line("constants = %s.INSTANCE.frobeniusConstants;", name);
      }
      out.line(
          "if (!recorder.record(\"%s\", %s)) %s.INSTANCE.%s(%2$s);",
          polynomials(operation), operation.arguments(), name, operation.name());
      out.end();
    }
    return out.end();
  }

  private static String polynomials(Operation operation) {
    return operation.formula().values().stream()
        .map(
            value -> {
              Map<String, Long> terms = new TreeMap<>();
              expand(terms, 1, value, operation.parameters());
              return terms.entrySet().stream()
                  .filter(term -> term.getValue() != 0)
                  .map(term -> term.getValue() + term.getKey())
                  .collect(Collectors.joining(","));
            })
        .collect(Collectors.joining(";"));
  }

  /** Where the scalar kernel reduces is no concern of the recorder. */
  private static void expand(
      Map<String, Long> terms, long factor, Value value, List<String> names) {
    value
        .expansion()
        .forEach(
            (monomial, c) -> {
              if (monomial.size() == 1 && monomial.get(0).kind == Value.Kind.REDUCTION) {
                expand(terms, factor * c, monomial.get(0).operand(0), names);
              } else {
                terms.merge(variables(monomial, names), factor * c, Long::sum);
              }
            });
  }

  private static String variables(List<Value> monomial, List<String> names) {
    if (monomial.stream().anyMatch(value -> value.kind != Value.Kind.INPUT)) {
      throw new IllegalStateException("an operation has a degree above two");
    }
    return monomial.stream()
        .map(input -> " " + names.indexOf(input.array) + " " + input.index)
        .sorted()
        .collect(Collectors.joining());
  }
}
