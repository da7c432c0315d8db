package io.conic.internal.vector;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When callers may warm up the vector back end, one slice of work at a time.
 *
 * <p>On a busy server, the thread that warms it up and the JVM's compiler would each get only their
 * share of the processors, and take minutes. So callers that come during a slice wait for its end,
 * unless there are processors to spare for them.
 */
final class Pace {
  /** A program is long-lived after both so many items and so much time. */
  private static final int QUIET_ITEMS = 500;

  private static final long QUIET_TIME = TimeUnit.SECONDS.toNanos(1);

  /** Nobody waits longer for a slice, whatever becomes of its thread. */
  private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(200);

  /** One warms up, and one compiles. */
  private static final int BUSY_PROCESSORS = 2;

  private final AtomicLong items = new AtomicLong();
  private final AtomicReference<@Nullable Slice> current = new AtomicReference<>();
  private volatile boolean quiet = true;
  private volatile long restUntil = System.nanoTime() + QUIET_TIME;

  private record Slice(long deadline, CountDownLatch end, Set<Thread> passing) {
    void await() {
      Thread caller = Thread.currentThread();
      if (passing.contains(caller)
          || (passing.size() <= Runtime.getRuntime().availableProcessors() - BUSY_PROCESSORS
              && passing.add(caller))) {
        return;
      }
      try {
        end.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        caller.interrupt();
      }
    }
  }

  /** Whether the program has yet to prove long-lived. */
  boolean isQuiet() {
    return quiet;
  }

  /**
   * Counts a computation's items, and runs the work if a slice is due.
   *
   * @param work returns how long to rest after it, as a multiple of its own time
   */
  void offer(int count, DoubleSupplier work) {
    Slice running = current.get();
    if (running != null) {
      running.await();
    } else if (items.addAndGet(count) > QUIET_ITEMS && System.nanoTime() - restUntil > 0) {
      quiet = false;
      run(work);
    }
  }

  private void run(DoubleSupplier work) {
    long start = System.nanoTime();
    Slice slice =
        new Slice(start + LONGEST_WAIT, new CountDownLatch(1), ConcurrentHashMap.newKeySet());
    slice.passing.add(Thread.currentThread());
    if (current.compareAndSet(null, slice)) {
      try {
        double rest = work.getAsDouble();
        long end = System.nanoTime();
        restUntil = end + (long) (rest * Math.min(end - start, LONGEST_WAIT));
      } finally {
        current.set(null);
        slice.end.countDown();
      }
    }
  }
}
