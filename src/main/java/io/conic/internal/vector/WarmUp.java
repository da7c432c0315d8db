package io.conic.internal.vector;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.support.Checked;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * When a curve's computations move to the vector back end under {@code auto}. Vector code is very
 * slow until it is compiled, so all start on the scalar one. Once a program proves long-lived, its
 * calls spend some of their time on small steps of warming up, on the caller's thread and on public
 * values. A computation moves only when it has given the scalar one's bytes in less time.
 *
 * <p>Wrong bytes or an exception put the whole curve back on the scalar back end for good. Slowness
 * and a lack of memory may come from load, and only make the next try wait.
 */
final class WarmUp implements Accelerator {
  /** A call starts no further drill after so long, and takes one of the other steps at most. */
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(40);

  /** Rests, as multiples of the slice before them. */
  private static final double SHORT_REST = 1.0 / 3;

  private static final double LONG_REST = 50;

  /** After so much drill without speed, the rests are long. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);

  /** A computation that has lost its trials for some time waits so small a part of it. */
  private static final int WAIT_DIVISOR = 32;

  private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(5);
  private static final int TIMINGS = 5;

  private final String curve;
  private final Supplier<Checked<Vectors>> vectors;
  private final Pace pace = new Pace();

  /** The computations that were asked for since the warm-up began. */
  private final Queue<Computation<?>> used = new ConcurrentLinkedQueue<>();

  private long drilled;
  private @Nullable Vectors available;
  private ResidueMachine.@Nullable Core core;
  private boolean compiled;
  private volatile boolean stopped;

  /** What keeps the curve from the vector back end, for good or for now. */
  private volatile String obstacle = "";

  WarmUp(String curve, Supplier<Checked<Vectors>> vectors) {
    this.curve = curve;
    this.vectors = vectors;
  }

  @Override
  public <T> Choice<T> choice(T scalar, Function<Machine, T> build, Trial<T> trial) {
    return new Computation<>(scalar, build, trial);
  }

  boolean hasMoved() {
    return !stopped && used.stream().anyMatch(choice -> choice.chosen != null);
  }

  boolean hasFailed() {
    return stopped;
  }

  /** Says what runs on this curve. */
  @Override
  public String toString() {
    if (!hasMoved()) {
      return curve + (obstacle.isEmpty() ? " is not warm yet" : obstacle);
    }
    long moved = used.stream().filter(choice -> choice.chosen != null).count();
    return curve + " runs " + moved + " of its " + used.size() + " computations in lanes";
  }

  private void report(String words) {
    if (!obstacle.equals(words)) {
      obstacle = words;
      Log.warn("Conic's curve " + curve + words);
    }
  }

  private void giveUp(String reason) {
    stopped = true;
    report(" has given up the vector back end: " + reason);
  }

  /** Examining the JVM and loading the kernels are a step each. */
  private void findKernels() {
    if (available != null) {
      core = available.core(curve);
    } else if (vectors.get().isValid()) {
      available = vectors.get().get();
    } else {
      stopped = true;
    }
  }

  private double drill(ResidueMachine.Core kernels) {
    long start = System.nanoTime();
    do {
      compiled = Drill.showsSpeed(kernels);
    } while (!compiled && System.nanoTime() - start < SLICE);
    drilled += System.nanoTime() - start;
    if (compiled || drilled < PATIENCE) {
      return SHORT_REST;
    }
    report(" stays scalar until the JVM compiles its vector kernels, which it has not done so far");
    return LONG_REST;
  }

  private final class Computation<T> implements Choice<T>, DoubleSupplier {
    private final T scalar;
    private final Function<Machine, T> build;
    private final Trial<T> trial;
    private final AtomicBoolean listed = new AtomicBoolean();

    private @Nullable ResidueMachine machine;
    private @Nullable T candidate;
    private boolean tried;
    private long firstTrial;
    private volatile long nextTrial = System.nanoTime();
    private volatile @Nullable T chosen;

    Computation(T scalar, Function<Machine, T> build, Trial<T> trial) {
      this.scalar = scalar;
      this.build = build;
      this.trial = trial;
    }

    @Override
    public T forItems(int count) {
      if (chosen == null && !stopped && System.nanoTime() - nextTrial >= 0) {
        if (!pace.isQuiet() && !listed.get() && listed.compareAndSet(false, true)) {
          used.add(this);
        }
        pace.offer(count, this);
      }
      T known = chosen;
      return known == null || stopped ? scalar : known;
    }

    /** Takes one step of the warm-up, from which nothing escapes to the caller. */
    @Override
    public double getAsDouble() {
      try {
        if (core == null) {
          findKernels();
        } else if (!compiled) {
          return drill(core);
        } else if (chosen == null) {
          advance(core);
        }
        return SHORT_REST;
      } catch (OutOfMemoryError | StackOverflowError e) {
        return LONG_REST;
      } catch (RuntimeException | Error e) {
        giveUp("its start threw " + e);
        return LONG_REST;
      }
    }

    /** Builds, plans one formula or holds one trial. The JIT may yet turn a lost trial. */
    private void advance(ResidueMachine.Core kernels) {
      if (machine == null || candidate == null) {
        machine = new ResidueMachine(kernels);
        candidate = build.apply(machine);
      } else if (machine.planNext().isEmpty()) {
        hold(candidate);
      }
    }

    private void hold(T vector) {
      boolean faster =
          Drill.bestTime(trial.on(vector), TIMINGS) < Drill.bestTime(trial.on(scalar), TIMINGS);
      // Checking at once plans the last formulas, and checking the winner sees its compiled code.
      if ((faster || !tried) && !Arrays.equals(trial.bytes(vector), trial.bytes(scalar))) {
        giveUp("in a trial it gave other bytes than the scalar back end");
      } else if (faster) {
        chosen = vector;
      } else {
        long now = System.nanoTime();
        firstTrial = tried ? firstTrial : now;
        tried = true;
        nextTrial = now + Math.min(LONGEST_WAIT, (now - firstTrial) / WAIT_DIVISOR);
      }
    }
  }
}
