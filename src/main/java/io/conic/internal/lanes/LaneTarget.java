package io.conic.internal.lanes;

import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.TargetField;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** F_p^k in lanes, as programs recorded from the scalar kernels. */
public final class LaneTarget implements TargetField {
  private final Packing packing;
  private final QuadraticField stored;
  private final long[] one;
  private final Supplier<Program> multiply;
  private final Supplier<Program> square;
  private final Supplier<Program> cyclotomicSquare;
  private final Supplier<Program> conjugate;
  private final Supplier<Program> frobenius;

  public LaneTarget(Packing packing, QuadraticField stored) {
    this.packing = packing;
    this.stored = stored;
    one = load(stored.one());
    multiply = program(2, v -> stored.multiply(v[0], v[1], v[2]));
    square = program(1, v -> stored.square(v[0], v[1]));
    cyclotomicSquare = program(1, v -> stored.cyclotomicSquare(v[0], v[1]));
    conjugate = program(1, v -> stored.conjugate(v[0], v[1]));
    frobenius = program(1, v -> stored.frobenius(v[0], v[1]));
  }

  private Supplier<Program> program(int operands, Trace.Operation operation) {
    return packing.program(
        trace -> {
          long[][] values =
              Stream.generate(stored::zero).limit(1 + operands).toArray(long[][]::new);
          for (int i = 1; i <= operands; i++) {
            trace.read(i, List.of(values[i]));
          }
          trace.apply(operation, values);
          trace.write(0, List.of(values[0]));
        });
  }

  @Override
  public long[] load(long[] element) {
    return packing.packAlike(List.of(element));
  }

  @Override
  public long[] store(long[] a) {
    long[] product = stored.zero();
    packing.unpack(a, 0, List.of(product));
    for (int item = 1; item < packing.items(); item++) {
      long[] factor = stored.zero();
      packing.unpack(a, item, List.of(factor));
      stored.multiply(product, product, factor);
    }
    return product;
  }

  @Override
  public long[] one() {
    return one.clone();
  }

  @Override
  public void multiply(long[] r, long[] a, long[] b) {
    multiply.get().run(r, a, b);
  }

  @Override
  public void square(long[] r, long[] a) {
    square.get().run(r, a);
  }

  @Override
  public void cyclotomicSquare(long[] r, long[] a) {
    cyclotomicSquare.get().run(r, a);
  }

  @Override
  public void cyclotomicSquares(long[] r, int count) {
    cyclotomicSquare.get().repeat(r, count);
  }

  @Override
  public void conjugate(long[] r, long[] a) {
    conjugate.get().run(r, a);
  }

  @Override
  public void frobenius(long[] r, long[] a) {
    frobenius.get().run(r, a);
  }
}
