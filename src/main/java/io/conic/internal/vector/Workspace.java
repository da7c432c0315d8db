package io.conic.internal.vector;

import java.util.Arrays;

/** Each thread's scratch memory. It is a plain array, so it keeps no class of ours alive. */
final class Workspace {
  /** Values begin here. The first double tells how far the array has been used. */
  static final int START = 2;

  /** A place that nothing reads. */
  static final int SPARE = 1;

  private static final ThreadLocal<double[]> ARRAY = new ThreadLocal<>();

  private Workspace() {}

  /** Returns the array, whose contents are the caller's until it calls any other of its users. */
  static double[] upTo(int end) {
    double[] w = ARRAY.get();
    if (w == null || w.length < end) {
      wipe();
      w = new double[end];
      ARRAY.set(w);
    }
    if (w[0] < end) {
      w[0] = end;
    }
    return w;
  }

  static void wipe() {
    double[] w = ARRAY.get();
    if (w != null) {
      Arrays.fill(w, 0, (int) w[0], 0);
    }
  }
}
