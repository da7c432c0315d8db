package io.conic.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shares the blocks of a long list between the calling thread and an executor's. The caller works
 * too, so a busy executor, or a call from one of its own threads, cannot stall it.
 */
public final class Workers {
  /** The calling thread alone. */
  public static final Workers NONE = new Workers(null);

  /** The calling thread alone, which stops between two items if it is interrupted. */
  private static final Workers INTERRUPTIBLE = new Workers(null);

  /** So many items share their inversions and squarings. It also bounds the working memory. */
  public static final int BLOCK = 64;

  private final @Nullable Executor executor;

  private Workers(@Nullable Executor executor) {
    this.executor = executor;
  }

  public static Workers of(Executor executor) {
    return new Workers(Objects.requireNonNull(executor, "executor"));
  }

  /** Returns workers that notice an interrupt, as those with an executor always do. */
  public Workers interruptible() {
    return executor == null ? INTERRUPTIBLE : this;
  }

  public boolean isInterruptible() {
    return !equals(NONE);
  }

  static CancellationException interrupted() {
    return new CancellationException("the thread was interrupted, so the call was abandoned");
  }

  /** How many threads may take part. */
  public int count() {
    return executor == null ? 1 : Runtime.getRuntime().availableProcessors();
  }

  /** As {@link #map}, for steps without a result. */
  public void run(List<Runnable> steps) {
    map(
        steps,
        step -> {
          step.run();
          return step;
        });
  }

  /** Returns the result of each block of items, in order. */
  public <A, R> List<R> mapBlocks(List<A> items, Function<List<A>, R> work) {
    return map(Lists.chunks(items, BLOCK), work);
  }

  /**
   * Returns each item's result, in order. No work is still running when this returns or throws.
   *
   * @throws CancellationException if the caller is interrupted, whose flag then stays set
   * @throws RejectedExecutionException if the executor refuses a task
   */
  public <A, R> List<R> map(List<A> items, Function<A, R> work) {
    if (!isInterruptible()) {
      return Lists.map(items, work);
    }
    Job<A, R> job = new Job<>(items, work);
    // A task may wait in the executor's queue long after the call has ended, and must not keep its
    // data.
    AtomicReference<Runnable> help = new AtomicReference<>(job::work);
    try {
      for (int i = 1; executor != null && i < Math.min(items.size(), Math.max(2, count())); i++) {
        executor.execute(() -> Objects.requireNonNull(help.get()).run());
      }
      job.work();
    } catch (RejectedExecutionException e) {
      throw new RejectedExecutionException(
          "the executor refused a task, so the call was abandoned", e);
    } finally {
      help.set(() -> {});
      job.close();
    }
    return job.results();
  }

  private static final class Job<A, R> {
    private final List<A> items;
    private final Function<A, R> work;
    private final SortedMap<Integer, R> results = new TreeMap<>();
    private int next;
    private int running;
    private @Nullable Throwable failure;

    Job(List<A> items, Function<A, R> work) {
      this.items = items;
      this.work = work;
    }

    void work() {
      for (int i = claim(); i >= 0; i = claim()) {
        try {
          finish(i, work.apply(items.get(i)));
        } catch (RuntimeException | Error e) {
          fail(e);
        }
      }
    }

    private synchronized int claim() {
      if (next == items.size() || failure != null || Thread.currentThread().isInterrupted()) {
        return -1;
      }
      running++;
      return next++;
    }

    private synchronized void finish(int i, R result) {
      results.put(i, result);
      running--;
      notifyAll();
    }

    private synchronized void fail(Throwable cause) {
      failure = cause;
      running--;
      notifyAll();
    }

    /** A task that starts after this finds nothing to do. */
    synchronized void close() {
      next = items.size();
      boolean interrupted = false;
      while (running > 0) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    synchronized List<R> results() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (Thread.currentThread().isInterrupted() || results.size() < items.size()) {
        throw interrupted();
      }
      return new ArrayList<>(results.values());
    }
  }
}
