package io.conic.internal.vector;

import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import java.util.Arrays;

/** Runs each kernel on a few zeros, often enough for the JVM to compile it. */
final class Drill {
  private static final int ROUNDS = 8;

  /** Compiled kernels take a fraction of the time of so many scalar products, and others more. */
  private static final int SCALAR_PRODUCTS = 48;

  private Drill() {}

  /** Drills once, and returns whether the kernels ran like compiled code. */
  static boolean showsSpeed(ResidueMachine.Core core) {
    Kernels kernels = core.bases().kernels;
    int b = core.bases().stride;
    double[] w = new double[2 * b];
    // Rows of several lengths, so that no path is left out of the compiled code.
    int[] sums = {0, 1, 0, 1, b, b, 1, 0, 1, b};
    int[] products = {0, 4, 0, b, b, 14, 0, b, 0, b, 0, b, 0, b};
    int[] reductions = {0, 0, b, b, 0, 0, b, b, 0, 0, b, b, 0, 0, b, b, 0, 0, b, b};
    int[] one = Arrays.copyOf(reductions, 2);
    int[] four = Arrays.copyOf(reductions, 8);

    PrimeField prime = Fields.of(core.curve()).fp();
    long[] a = prime.one();
    Runnable vector =
        () -> {
          kernels.combine(w, sums);
          kernels.tighten(w, sums);
          kernels.dot(w, products);

          kernels.toN(w, reductions);
          kernels.toM(w, reductions);
          kernels.toN(w, one);
          kernels.toM(w, one);
          kernels.toN(w, four);
          kernels.toM(w, four);
        };
    Runnable scalar =
        () -> {
          for (int i = 0; i < SCALAR_PRODUCTS; i++) {
            prime.multiply(a, a, a);
          }
        };
    return bestTime(vector, ROUNDS) < bestTime(scalar, ROUNDS);
  }

  static long bestTime(Runnable work, int rounds) {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < rounds; i++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
