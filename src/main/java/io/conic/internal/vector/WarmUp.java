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
import java.util.concurrent.atomic.AtomicLong;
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
 * <p>The JVM may compile the kernels again, and worse. So a computation that has moved repeats its
 * trial now and then. If it clearly loses, the whole curve goes back, and the warm-up begins anew.
 *
 * <p>Wrong bytes or an exception put the whole curve back on the scalar back end for good. Slowness
 * and a lack of memory may come from load, and only make the next try wait.
 */
final class WarmUp implements Accelerator {
  /** A call starts no further drill after so long, and takes one of the other steps at most. */
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(40);

  /** Rests, as multiples of the slice before them. */
  private static final double SHORT_REST = 1.0 / 3;

  private static final double LONG_REST = 25;

  /** After so much drill without speed, the rests are long. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(8);

  /** A computation that has lost its trials for some time waits so small a part of it. */
  private static final int WAIT_DIVISOR = 32;

  private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(5);
  private static final int TIMINGS = 5;

  /** Repeated trials are so far apart at least, and take at most so small a part of the time. */
  private static final long WATCH = TimeUnit.SECONDS.toNanos(1);

  private static final int WATCH_DIVISOR = 500;

  /** A repeated trial is lost at this multiple of the scalar time. The margin prevents flapping. */
  private static final double CLEARLY_SLOWER = 1.2;

  private final String curve;
  private final Supplier<Checked<Vectors>> vectors;
  private final Pace pace = new Pace();

  /** The computations that were asked for since the warm-up began. */
  private final Queue<Computation<?>> used = new ConcurrentLinkedQueue<>();

  private long drilled;
  private @Nullable Vectors available;
  private ResidueMachine.@Nullable Core core;
  private volatile boolean compiled;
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

  private void retreat() {
    compiled = false;
    used.forEach(choice -> choice.chosen = null);
    report(
        " has left the vector back end, which became slower than the scalar one, and returns when it is"
            + " faster. The JVM may have compiled it again after other code used other widths of vectors");
  }

  /** Runs a step from which nothing escapes to the caller, and returns how long to rest. */
  private double guarded(DoubleSupplier step) {
    try {
      return step.getAsDouble();
    } catch (OutOfMemoryError | StackOverflowError e) {
      return LONG_REST;
    } catch (RuntimeException | Error e) {
      giveUp("its start threw " + e);
      return LONG_REST;
    }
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
    report(" stays scalar until the JVM compiles its vector kernels well, which it has not so far");
    return LONG_REST;
  }

  private final class Computation<T> implements Choice<T> {
    private final T scalar;
    private final Function<Machine, T> build;
    private final Trial<T> trial;
    private final AtomicBoolean listed = new AtomicBoolean();
    private final AtomicLong nextWatch = new AtomicLong();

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
        pace.offer(count, () -> guarded(this::step));
      }
      T known = chosen;
      if (known != null && !stopped) {
        watchIfDue(known);
      }
      return known == null || chosen == null || stopped ? scalar : known;
    }

    private void watchIfDue(T vector) {
      long due = nextWatch.get();
      long now = System.nanoTime();
      if (now - due >= 0 && nextWatch.compareAndSet(due, now + WATCH)) {
        guarded(() -> watch(vector));
      }
    }

    private double watch(T vector) {
      long start = System.nanoTime();
      if (timeOf(vector) > CLEARLY_SLOWER * timeOf(scalar)) {
        retreat();
      }
      long wait = Math.min(LONGEST_WAIT, WATCH_DIVISOR * (System.nanoTime() - start));
      nextWatch.set(start + Math.max(WATCH, wait));
      return 0;
    }

    /** The best of several, which a pause or a busy machine hardly changes. */
    private long timeOf(T backEnd) {
      return Drill.bestTime(trial.on(backEnd), TIMINGS);
    }

    /** Takes one step of the warm-up. */
    private double step() {
      if (core == null) {
        findKernels();
      } else if (!compiled) {
        return drill(core);
      } else if (chosen == null) {
        advance(core);
      }
      return SHORT_REST;
    }

    /** Builds, plans one formula or holds one trial. The JIT may yet turn a lost trial. */
    private void advance(ResidueMachine.Core kernels) {
      if (machine == null || candidate == null) {
        machine = new ResidueMachine(kernels);
        candidate = build.apply(machine);
      } else if (!machine.planNext().isPresent()) {
        hold(candidate);
      }
    }

    private void hold(T vector) {
      boolean faster = timeOf(vector) < timeOf(scalar);
      // Checking at once plans the last formulas, and checking the winner sees its compiled code.
      if ((faster || !tried) && !Arrays.equals(trial.bytes(vector), trial.bytes(scalar))) {
        giveUp("in a trial it gave other bytes than the scalar back end");
      } else if (faster) {
        nextWatch.set(System.nanoTime() + WATCH);
        tried = false;
        drilled = 0;
        obstacle = "";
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
