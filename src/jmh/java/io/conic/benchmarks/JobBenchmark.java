package io.conic.benchmarks;

import java.security.GeneralSecurityException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The one JMH benchmark. Each job runs in a JVM of its own, on inputs that take turns. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 10, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class JobBenchmark {
  /** Library, curve and work. */
  @Param("CONIC/BLS12-381/PAIRING")
  public String job = "";

  private Task task = i -> i;
  private int inputs;
  private int turn;

  /** Builds the inputs. */
  @Setup
  public void prepare() throws GeneralSecurityException {
    task = Job.parse(job).task();
    inputs = Job.parse(job).work().size();
  }

  /** Does the work once. */
  @Benchmark
  public Object run() throws GeneralSecurityException {
    turn = turn + 1 < inputs ? turn + 1 : 0;
    return task.run(turn);
  }
}
