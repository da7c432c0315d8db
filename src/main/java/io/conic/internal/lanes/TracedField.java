package io.conic.internal.lanes;

import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A field whose operations are recorded. It cannot invert, compare or encode. */
final class TracedField extends Field {
  private final Trace trace;
  private final Field field;
  private final Map<Object, List<Quadratic>> analysed = new HashMap<>();

  TracedField(Trace trace, Field field) {
    this.trace = trace;
    this.field = field;
  }

  @Override
  public PrimeField prime() {
    return field.prime();
  }

  @Override
  public int degree() {
    return field.degree();
  }

  @Override
  public void add(long[] r, long[] a, long[] b) {
    combine(r, 1, a, 1, b);
  }

  @Override
  public void subtract(long[] r, long[] a, long[] b) {
    combine(r, 1, a, -1, b);
  }

  @Override
  public void combine(long[] r, int s, long[] a, int t, long[] b) {
    trace.combine(r, s, a, t, b);
  }

  @Override
  public void multiply(long[] r, long[] a, long[] b) {
    record("multiply", v -> field.multiply(v[0], v[1], v[2]), r, a, b);
  }

  @Override
  public void square(long[] r, long[] a) {
    record("square", v -> field.square(v[0], v[1]), r, a);
  }

  @Override
  public void scale(long[] r, long[] a, long[] b) {
    record("scale", v -> field.scale(v[0], v[1], v[2]), r, a, b);
  }

  @Override
  public void frobenius(long[] r, long[] a) {
    record("frobenius", v -> field.frobenius(v[0], v[1]), r, a);
  }

  @Override
  public BiConsumer<long[], long[]> linearMap(BiConsumer<long[], long[]> kernel) {
    return (r, a) -> record(kernel, v -> kernel.accept(v[0], v[1]), r, a);
  }

  @Override
  public void invert(long[] r, long[] a) {
    throw new UnsupportedOperationException("an inversion cannot be recorded");
  }

  private void record(Object name, Trace.Operation operation, long[]... values) {
    trace.apply(analysed.computeIfAbsent(name, unused -> trace.analyse(operation, values)), values);
  }
}
