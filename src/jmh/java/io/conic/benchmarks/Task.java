package io.conic.benchmarks;

import java.security.GeneralSecurityException;

/** One timed call, on the i-th of its inputs. */
interface Task {
  Object run(int i) throws GeneralSecurityException;

  /** Keeps a benchmark from timing a verification that fails early. */
  static Object valid(boolean verdict) {
    if (!verdict) {
      throw new IllegalStateException("a benchmark's verification failed");
    }
    return Boolean.TRUE;
  }
}
