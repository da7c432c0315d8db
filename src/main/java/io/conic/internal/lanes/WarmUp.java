package io.conic.internal.lanes;

import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a curve moves to the vector back end under {@code auto}. Vector code is very slow until it
 * is compiled, so a curve starts on the scalar one. Once a program proves long-lived, each of its
 * computations first spends a moment on a drill of the kernels, on the caller's thread and on
 * constants. The curve moves when the drill beats the same products in scalar code.
 */
final class WarmUp implements IntFunction<Optional<Lanes.Packings>> {
  /** A program is long-lived after both so many computations and so much time. */
  private static final int QUIET_COMPUTATIONS = 500;

  private static final long QUIET_TIME = TimeUnit.SECONDS.toNanos(1);

  private static final long SLICE = TimeUnit.MICROSECONDS.toNanos(500);
  private static final int MOST_SLICES_AT_ONCE = 16;

  /** A JVM that has not compiled the kernels after so much drill stays scalar. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);

  private static final int ROUNDS = 8;

  private final PrimeField prime;
  private final Supplier<Optional<Lanes.Packings>> source;
  private final ReentrantLock lock = new ReentrantLock();
  private final long created = System.nanoTime();
  private long computations;
  private long spent;
  private @Nullable Runnable drill;

  private volatile boolean decided;
  private volatile Optional<Lanes.Packings> inUse = Optional.empty();

  WarmUp(PrimeField prime, Supplier<Optional<Lanes.Packings>> source) {
    this.prime = prime;
    this.source = source;
  }

  @Override
  public Optional<Lanes.Packings> apply(int count) {
    if (!decided && lock.tryLock()) {
      try {
        computations += count;
        if (computations > QUIET_COMPUTATIONS && System.nanoTime() - created > QUIET_TIME) {
          practise(Math.min(count, MOST_SLICES_AT_ONCE) * SLICE);
        }
      } finally {
        lock.unlock();
      }
    }
    return inUse;
  }

  private void practise(long nanoseconds) {
    Optional<Lanes.Packings> packings = source.get();
    if (packings.isEmpty() || spent > PATIENCE) {
      decided = true;
      return;
    }
    Packing packing = packings.get().coefficients();
    Runnable vector = drill == null ? drill(packing) : drill;
    drill = vector;
    long scalar = time(() -> scalarProducts(packing.perBlock));
    long end = spent + nanoseconds;
    // Compiled kernels take about a quarter of the scalar time. One that is not takes far more.
    while (spent < end && !decided) {
      long time = time(vector);
      spent += time;
      if (time < Math.min(scalar, time(() -> scalarProducts(packing.perBlock)))) {
        inUse = packings;
        decided = true;
      }
    }
  }

  /** Runs every kernel, on gathers of one source and of several, as real formulas do. */
  private Runnable drill(Packing packing) {
    int lanes = packing.perBlock;
    Program program =
        packing
            .program(
                trace -> {
                  Field f = trace.field(prime);
                  List<long[]> a = Stream.generate(prime::zero).limit(lanes).toList();
                  trace.read(1, a);
                  List<long[]> r = new ArrayList<>();
                  for (int i = 0; i < lanes; i++) {
                    long[] sum = f.sum(a.get(i), f.sum(a.get(0), a.get(lanes - 1 - i)));
                    r.add(f.product(sum, a.get(1)));
                  }
                  trace.write(0, r);
                })
            .get();
    long[] values = packing.packAlike(Collections.nCopies(lanes, prime.valueOf(2)));
    return () -> program.run(values, values);
  }

  private void scalarProducts(int count) {
    long[] a = prime.one();
    long[] sum = prime.zero();
    for (int i = 0; i < count; i++) {
      prime.add(sum, a, a);
      prime.add(sum, sum, a);
      prime.multiply(a, sum, a);
    }
  }

  private static long time(Runnable work) {
    long start = System.nanoTime();
    for (int i = 0; i < ROUNDS; i++) {
      work.run();
    }
    return System.nanoTime() - start;
  }
}
