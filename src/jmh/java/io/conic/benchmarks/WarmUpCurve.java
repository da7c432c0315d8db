package io.conic.benchmarks;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;

/** How a program that only verifies reaches its full speed under {@code auto}. */
public final class WarmUpCurve {
  private static final int CALLS = 8_000;
  private static final int WINDOW = 100;
  private static final double NEAR = 1.1;

  private WarmUpCurve() {}

  /** What {@link #main} prints, a line each. */
  static final List<String> FIGURES =
      List.of(
          "Calls until within a tenth of full speed",
          "Seconds until then",
          "Slowest call, ms",
          "A call at full speed, ms");

  /** Prints the figures of this JVM. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    Task verify = new ConicTasks(Inputs.of(Suite.BLS12, Work.VERIFY)).of(Work.VERIFY);
    double[] times = new double[CALLS];
    for (int i = 0; i < CALLS; i++) {
      long start = System.nanoTime();
      verify.run(i % Work.VERIFY.size);
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    double steady = median(times, CALLS / 2, CALLS);
    int calls = 0;
    while (calls < CALLS - WINDOW && median(times, calls, calls + WINDOW) > NEAR * steady) {
      calls++;
    }
    System.out.println(calls + WINDOW / 2);
    System.out.println(Arrays.stream(times, 0, calls + WINDOW / 2).sum() / 1000);
    System.out.println(Arrays.stream(times).max().orElseThrow());
    System.out.println(steady);
  }

  private static double median(double[] times, int from, int to) {
    return Arrays.stream(times, from, to).sorted().toArray()[(to - from) / 2];
  }
}
