package io.conic.internal.support;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that needs it. Its source is then let go. */
public final class Lazy<T> implements Supplier<T> {
  /** The field is final, so that a thread which finds this object without a lock finds it whole. */
  private final AtomicReference<@Nullable Supplier<T>> source;

  private volatile @Nullable T value;

  public Lazy(Supplier<T> source) {
    this.source = new AtomicReference<>(source);
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  public boolean isKnown() {
    return value != null;
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = Objects.requireNonNull(source.get()).get();
      value = known;
      source.set(null);
    }
    return known;
  }
}
