package io.conic.internal.compiled;

import java.util.function.Function;
import java.util.function.IntFunction;

/** Decides, for one curve, which long computations run on a {@link Machine}. */
public interface Accelerator {
  /** Leaves everything scalar. */
  Accelerator NONE =
      new Accelerator() {
        @Override
        public <T> IntFunction<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial) {
          return items -> scalar;
        }
      };

  /** A short and typical piece of work on public values, by which two back ends are compared. */
  interface Trial<T> {
    /** Does what is not to be timed, and returns the rest. */
    Runnable on(T backEnd);
  }

  /**
   * Returns the choice that a computation asks before it starts, telling how many items it has.
   *
   * @param compiled called once at most
   */
  <T> IntFunction<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial);
}
