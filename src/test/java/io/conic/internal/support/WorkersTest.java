package io.conic.internal.support;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final AtomicInteger running = new AtomicInteger();
  private final AtomicInteger started = new AtomicInteger();

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  @Test
  void anInterruptedCallWaitsForWhatRunsAndStartsNoMore() {
    Thread caller = Thread.currentThread();
    CountDownLatch helperHasBegun = new CountDownLatch(1);
    assertRefused(
        CancellationException.class,
        "interrupted",
        () ->
            Workers.of(pool)
                .map(
                    Lists.indices(100_000),
                    i -> {
                      started.incrementAndGet();
                      running.incrementAndGet();
                      if (Thread.currentThread() == caller) {
                        assertDoesNotThrow(() -> helperHasBegun.await());
                        caller.interrupt();
                      } else {
                        helperHasBegun.countDown();
                        LockSupport.parkNanos(20_000_000);
                      }
                      return running.decrementAndGet();
                    }));
    assertTrue(Thread.interrupted());
    assertEquals(0, running.get());
    assertTrue(started.get() < 100_000);
  }

  @Test
  void aTaskThatStartsAfterARefusalDoesNothing() {
    List<Runnable> queued = new ArrayList<>();
    Executor refusing =
        task -> {
          queued.add(task);
          throw new RejectedExecutionException();
        };
    assertRefused(
        RejectedExecutionException.class,
        "refused a task",
        () -> Workers.of(refusing).map(Lists.indices(9), started::addAndGet));
    queued.get(0).run();
    assertEquals(0, started.get());
  }

  @Test
  void anExecutorThatDropsTasksLosesNothingAndAFailureIsPassedOn() {
    assertEquals(Lists.indices(9), Workers.of(task -> {}).map(Lists.indices(9), i -> i));
    assertThrows(
        ArithmeticException.class, () -> Workers.of(pool).map(Lists.indices(9), i -> 1 / (i - 4)));
  }
}
