package io.conic.internal.support;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * As {@link Lazy}, for a value that takes long. The first caller's workers compute it. An interrupt
 * ends that work or the wait for it, where the workers notice one, and the next caller starts
 * again.
 */
public final class LazyJob<T> {
  private final Lock lock = new ReentrantLock();
  private final AtomicReference<@Nullable Function<Workers, T>> source;
  private volatile @Nullable T value;

  public LazyJob(Function<Workers, T> source) {
    this.source = new AtomicReference<>(source);
  }

  public T get(Workers workers) {
    T known = value;
    if (known != null) {
      return known;
    }
    enter(workers);
    try {
      known = value;
      if (known == null) {
        known = Objects.requireNonNull(source.get()).apply(workers);
        value = known;
        source.set(null);
      }
      return known;
    } finally {
      lock.unlock();
    }
  }

  private void enter(Workers workers) {
    try {
      if (workers.isInterruptible()) {
        lock.lockInterruptibly();
      } else {
        lock.lock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Workers.interrupted();
    }
  }
}
