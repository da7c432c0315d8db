package io.conic.benchmarks;

import io.conic.testing.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the jobs whose names match a regular expression, and writes tables and a chart. */
public final class Benchmarks {

  private static final int LEAST_WARM_UP_ITERATIONS = 12;

  /** The benchmarks that start JVMs of their own, by their names. */
  private static final Map<String, Report> REPORTS =
      new TreeMap<>(
          Map.of(
              "GAS", Gas::table,
              "WORST_INPUTS", WorstInputs::table,
              "COLD_START", ColdStart::table,
              "WARM_UP", ColdStart::warmUp,
              "CROWDED_HOST", CrowdedHost::table,
              "FIRST_TRANSACTION", FirstTransaction::table,
              "PARSERS", () -> ColdStart.run(List.of(), ParserGrowth.class, List.of()) + "\n"));

  private interface Report {
    String table() throws IOException, InterruptedException;
  }

  private Benchmarks() {}

  /** Takes the expression, which is matched against names such as VECTOR/BLS12-381/VERIFY. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Predicate<String> chosen = Pattern.compile(arguments[0]).asPredicate();
    if (Stream.concat(
            REPORTS.keySet().stream(),
            Suite.groups().stream().flatMap(group -> group.jobs().stream()).map(Job::toString))
        .noneMatch(chosen)) {
      throw new IllegalArgumentException(
          "-Donly=" + arguments[0] + " matches no benchmark, such as VECTOR/BLS12-381/VERIFY");
    }
    Map<Job, Figure> figures = new HashMap<>();
    for (Suite.Group group : Suite.groups()) {
      List<Job> jobs = group.jobs().stream().filter(job -> chosen.test(job.toString())).toList();
      if (!jobs.isEmpty()) {
        Job first = jobs.get(0);
        System.out.println(
            "measuring " + first + (jobs.size() > 1 ? " and " + (jobs.size() - 1) + " more" : ""));
        figures.putAll(
            first.library() == Library.PARI
                ? Map.of(first, Pari.tate(first.curve()))
                : measure(jobs, group));
      }
    }
    Tables tables = new Tables(figures);
    StringBuilder report = new StringBuilder("JDK " + Runtime.version() + "\n\n" + tables);
    for (Map.Entry<String, Report> part : REPORTS.entrySet()) {
      if (chosen.test(part.getKey())) {
        System.out.println("measuring " + part.getKey());
        report.append(part.getValue().table()).append('\n');
      }
    }
    Path folder = Files.createDirectories(Path.of("target", "benchmarks"));
    Files.writeString(folder.resolve("tables.md"), report);
    Files.writeString(folder.resolve("performance.svg"), Chart.of(tables));
    System.out.println("\n" + report + "\nThe tables and a chart are in " + folder);
  }

  /** Keeps each job's fastest iteration, since a shared machine only ever adds time. */
  private static Map<Job, Figure> measure(List<Job> jobs, Suite.Group group)
      throws RunnerException {
    int warmUp =
        group.rounds() < LEAST_WARM_UP_ITERATIONS
            ? 0
            : jobs.size() * (LEAST_WARM_UP_ITERATIONS / jobs.size() + 1);
    Options options =
        new OptionsBuilder()
            .include(JobBenchmark.class.getName())
            .param("jobs", jobs.stream().map(Job::toString).collect(Collectors.joining(" ")))
            .warmupIterations(warmUp)
            .measurementIterations(jobs.size() * group.rounds())
            .jvmArgsAppend(
                Suite.LANES.get(0),
                group.option(),
                "-Dconic.vectors=" + Vectors.EXTERNAL,
                ColdStart.VECTOR_MODULE,
                "-Dconic.baseline=" + Isolated.BASELINE)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<Job, Figure> figures = new HashMap<>();
    int turn = 0;
    for (IterationResult iteration :
        new Runner(options).runSingle().getAggregatedResult().getIterationResults()) {
      Result<?> bytes = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
      Figure figure =
          new Figure(
              iteration.getPrimaryResult().getScore(),
              bytes == null ? Double.NaN : bytes.getScore());
      figures.merge(
          jobs.get(turn++ % jobs.size()),
          figure,
          (a, b) -> a.milliseconds() < b.milliseconds() ? a : b);
    }
    return figures;
  }
}
