package io.conic.benchmarks;

import io.conic.ethereum.Precompile;
import io.conic.internal.support.Lists;
import io.conic.testing.Vectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times many short calls in turns, where JMH would need a benchmark for each. */
final class Turns {
  private static final long WARM_UP = TimeUnit.SECONDS.toNanos(12);
  private static final long MEASUREMENT = TimeUnit.SECONDS.toNanos(10);

  /** Each call is repeated for so long, so that the JVM compiles the short ones too. */
  private static final long TURN = TimeUnit.MILLISECONDS.toNanos(2);

  private Turns() {}

  /**
   * Runs a class that prints "title | cells" on each back end, and returns the rows side by side.
   */
  static String onBothBackEnds(Class<?> main) throws IOException, InterruptedException {
    List<String> scalar = List.of("-Dconic.vectors=" + Vectors.EXTERNAL);
    List<String> vector =
        Lists.join(
            scalar, Suite.LANES, List.of(ColdStart.VECTOR_MODULE, "-Dio.conic.backend=vector"));
    return String.join(
        "",
        Lists.zip(
            ColdStart.run(scalar, main, List.of()).lines().toList(),
            ColdStart.run(vector, main, List.of()).lines().toList(),
            (left, right) -> "| " + left + right.substring(right.indexOf(" | ")) + " |\n"));
  }

  /** Returns each call's least time in nanoseconds, after a warm-up. */
  static long[] fastest(List<Runnable> calls) {
    fastest(calls, WARM_UP);
    return fastest(calls, MEASUREMENT);
  }

  private static long[] fastest(List<Runnable> calls, long nanoseconds) {
    long[] best = new long[calls.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    for (long end = System.nanoTime() + nanoseconds; System.nanoTime() < end; ) {
      for (int i = 0; i < best.length; i++) {
        for (long turn = System.nanoTime() + TURN, start = 0; start == 0 || start < turn; ) {
          start = System.nanoTime();
          calls.get(i).run();
          best[i] = Math.min(best[i], System.nanoTime() - start);
        }
      }
    }
    return best;
  }

  /** Makes a call that must be refused. */
  static void refusing(Precompile call, byte[] input) {
    Task.valid(call.outcome(input).equals("refused"));
  }
}
