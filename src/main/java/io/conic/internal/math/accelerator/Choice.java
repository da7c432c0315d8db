package io.conic.internal.math.accelerator;

/**
 * Which back end's form of a computation to use. It is asked each time, since the answer may
 * change.
 */
public interface Choice<T> {
  /** Takes how many independent items the computation has. */
  T forItems(int items);
}
