package io.conic.internal.lanes;

import io.conic.internal.compiled.Accelerator;
import io.conic.internal.compiled.Machine;
import io.conic.internal.support.Checked;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * When a curve's computations move to the vector back end under {@code auto}. Vector code is very
 * slow until it is compiled, so all start on the scalar one. Once a program proves long-lived, its
 * calls spend some of their time on small steps of preparation, on the caller's thread and on
 * public values. A computation moves only when it has beaten its scalar form in a trial.
 */
final class WarmUp implements Accelerator {
  /** A program is long-lived after both so many items and so much time. */
  private static final int QUIET_ITEMS = 500;

  private static final long QUIET_TIME = TimeUnit.SECONDS.toNanos(1);

  /** A call starts no further drill after so long, and takes one of the other steps at most. */
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(40);

  /** Preparation may take so many times as long as the program's own work in between. */
  private static final int SHARE = 3;

  /** A JVM that has not compiled the kernels after so much drill stays scalar. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);

  /** A computation that loses so many trials stays scalar. */
  private static final int MOST_TRIALS = 300;

  private static final int TIMINGS = 5;

  private final String curve;
  private final Supplier<Checked<Backend.Vectors>> vectors;
  private final ReentrantLock lock = new ReentrantLock();
  private long items;
  private long restUntil = System.nanoTime() + QUIET_TIME;
  private long drilled;
  private Backend.@Nullable Vectors available;
  private ResidueMachine.@Nullable Core core;
  private boolean compiled;
  private volatile boolean hopeless;

  WarmUp(String curve, Supplier<Checked<Backend.Vectors>> vectors) {
    this.curve = curve;
    this.vectors = vectors;
  }

  @Override
  public <T> IntFunction<T> choice(T scalar, Function<Machine, T> build, Trial<T> trial) {
    return new Choice<>(scalar, build, trial);
  }

  /** Examining the JVM and loading the kernels are a step each. */
  private void findKernels() {
    if (available == null) {
      hopeless = !vectors.get().isValid();
      available = hopeless ? null : vectors.get().get();
    } else {
      core = available.core(curve);
    }
  }

  private void drill(ResidueMachine.Core kernels, long start) {
    do {
      compiled = Drill.showsSpeed(kernels);
    } while (!compiled && System.nanoTime() - start < SLICE);
    drilled += System.nanoTime() - start;
    hopeless = !compiled && drilled > PATIENCE;
  }

  private final class Choice<T> implements IntFunction<T> {
    private final T scalar;
    private final Function<Machine, T> build;
    private final Trial<T> trial;
    private @Nullable ResidueMachine machine;
    private @Nullable T candidate;
    private int trials;
    private volatile @Nullable T chosen;

    Choice(T scalar, Function<Machine, T> build, Trial<T> trial) {
      this.scalar = scalar;
      this.build = build;
      this.trial = trial;
    }

    @Override
    public T apply(int count) {
      if (chosen == null && !hopeless && lock.tryLock()) {
        try {
          items += count;
          if (items > QUIET_ITEMS && System.nanoTime() - restUntil > 0) {
            prepareForASlice();
          }
        } finally {
          lock.unlock();
        }
      }
      T known = chosen;
      return known == null ? scalar : known;
    }

    private void prepareForASlice() {
      long start = System.nanoTime();
      if (core == null) {
        findKernels();
      } else if (!compiled) {
        drill(core, start);
      } else {
        prepare(core);
      }
      long end = System.nanoTime();
      restUntil = end + (end - start) / SHARE;
    }

    /** Builds, plans one formula or holds one trial. The JIT may yet turn a lost trial. */
    private void prepare(ResidueMachine.Core kernels) {
      if (machine == null || candidate == null) {
        machine = new ResidueMachine(kernels);
        candidate = build.apply(machine);
      } else if (machine.planNext().isEmpty()) {
        long vector = Drill.bestTime(trial.on(candidate), TIMINGS);
        if (vector < Drill.bestTime(trial.on(scalar), TIMINGS)) {
          chosen = candidate;
        } else if (++trials >= MOST_TRIALS) {
          chosen = scalar;
        }
      }
    }
  }
}
