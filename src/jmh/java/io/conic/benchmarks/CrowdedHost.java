package io.conic.benchmarks;

import io.conic.internal.support.Lists;
import io.conic.testing.Command;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import jdk.jfr.Recording;

/**
 * Verification under auto in a JVM that also uses other widths of vectors, and then starts a flight
 * recording, which makes it compile everything again.
 */
public final class CrowdedHost {

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final int SETTLING = 6;

  /**
   * The tests are compiled without the incubator module, so the host's code is compiled when it
   * runs.
   */
  private static final String OTHER_CODE =
      """
      import jdk.incubator.vector.*;
      public class Other implements Runnable {
        public void run() {
          double[] a = new double[64];
          for (int i = 0; i < 300_000; i++) {
            use(DoubleVector.SPECIES_128, a);
            use(DoubleVector.SPECIES_512, a);
          }
        }
        static void use(VectorSpecies<Double> s, double[] a) {
          DoubleVector v = DoubleVector.fromArray(s, a, 0);
          v.fma(v, DoubleVector.broadcast(s, 0.0)).add(v).sub(v).mul(v).intoArray(a, 8);
        }
      }
      """;

  private CrowdedHost() {}

  /**
   * Takes whether the other code runs "first" or "later". Prints each figure's time over the scalar
   * one.
   */
  public static void main(String[] arguments) throws Exception {
    Runnable other = otherCode();
    Task scalar = new Job(Library.SCALAR, Suite.BLS12, Work.VERIFY).task();
    System.setProperty("io.conic.backend", "auto");
    Task auto = new ConicTasks(Inputs.of(Suite.BLS12, Work.VERIFY)).of(Work.VERIFY);
    if (arguments[0].equals("first")) {
      other.run();
    }
    double before = inTheLastOf(SETTLING, auto);
    other.run();
    try (Recording recording = new Recording()) {
      recording.start();
      double[] times = {before, inTheLastOf(5, auto), inTheLastOf(20, auto)};
      double plain = inTheLastOf(SETTLING, scalar);
      Arrays.stream(times).forEach(time -> System.out.println(time / plain));
    }
  }

  static String table() throws IOException, InterruptedException {
    StringBuilder table =
        new StringBuilder(
            "| Verifying, against the scalar time | Before the recording | 5 s into it | 25 s into it |\n"
                + "|---|--:|--:|--:|\n");
    for (String when : List.of("first", "later")) {
      double[] ratios =
          ColdStart.numbers(
              Lists.join(Suite.LANES, List.of(ColdStart.VECTOR_MODULE)),
              CrowdedHost.class,
              List.of(when));
      table.append(Tables.row("Other widths are used " + when, ratios));
    }
    return table.toString();
  }

  /** Works for so many seconds, and returns the mean of all calls in the last. */
  private static double inTheLastOf(int seconds, Task task) throws GeneralSecurityException {
    mean(task, (seconds - 1) * SECOND);
    return mean(task, SECOND);
  }

  private static double mean(Task task, long nanoseconds) throws GeneralSecurityException {
    long start = System.nanoTime();
    int calls = 0;
    while (System.nanoTime() - start < nanoseconds) {
      task.run(calls++ % Work.VERIFY.size);
    }
    return (double) (System.nanoTime() - start) / calls;
  }

  private static Runnable otherCode()
      throws IOException, InterruptedException, ReflectiveOperationException {
    Path folder = Files.createDirectories(Path.of("target", "benchmarks", "other"));
    Path source = Files.writeString(folder.resolve("Other.java"), OTHER_CODE);
    Command.run(Path.of(""), Command.jdkTool("javac"), Command.VECTOR_MODULE, source).success();
    return (Runnable)
        new URLClassLoader(new URL[] {folder.toUri().toURL()})
            .loadClass("Other")
            .getConstructor()
            .newInstance();
  }
}
