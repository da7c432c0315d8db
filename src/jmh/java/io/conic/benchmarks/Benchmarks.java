package io.conic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the jobs whose names match a regular expression, and writes tables and a chart. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the expression, which is matched against names such as CONIC/BLS12-381/VERIFY. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Pattern chosen = Pattern.compile(arguments[0]);
    Map<Job, Figure> figures = new HashMap<>();
    for (Job job : Suite.jobs()) {
      if (chosen.matcher(job.toString()).find()) {
        Figure figure = job.library() == Library.PARI ? Pari.tate(job.curve()) : measure(job);
        System.out.printf(
            Locale.ROOT,
            "%-50s %12.6f ms %12.0f bytes%n",
            job,
            figure.milliseconds(),
            figure.bytes());
        figures.put(job, figure);
      }
    }
    Tables tables = new Tables(figures);
    String report =
        "JDK "
            + Runtime.version()
            + "\n\n"
            + tables
            + (chosen.matcher("COLD_START").find() ? ColdStart.table() : "");
    Path folder = Files.createDirectories(Path.of("target", "benchmarks"));
    Files.writeString(folder.resolve("tables.md"), report);
    Files.writeString(folder.resolve("performance.svg"), Chart.of(tables));
    System.out.println("\n" + report + "\nThe tables and a chart are in " + folder);
  }

  /** Takes the median iteration, which a busy neighbour disturbs less than the mean. */
  private static Figure measure(Job job) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(JobBenchmark.class.getName())
            .param("job", job.toString())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (Suite.SCALING.contains(job.work())) {
      options
          .warmupIterations(1)
          .measurementIterations(job.work().size() > 1_000 ? 1 : 3)
          .jvmArgsAppend("-Xmx64m");
    }
    RunResult result = new Runner(options.build()).runSingle();
    Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Figure(
        result.getPrimaryResult().getStatistics().getPercentile(50),
        allocation == null ? Double.NaN : allocation.getScore());
  }
}
