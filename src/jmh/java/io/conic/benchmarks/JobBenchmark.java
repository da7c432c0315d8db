package io.conic.benchmarks;

import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The one JMH benchmark. Its jobs take turns, an iteration each, so that figures which are compared
 * meet the same state of the machine. Within an iteration the inputs take turns.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(time = 25, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class JobBenchmark {
  /** The jobs' names, with spaces between. */
  @Param("SCALAR/BLS12-381/PAIRING")
  public String jobs = "";

  private final Deque<Turn> waiting = new ArrayDeque<>();
  private Task task = i -> i;
  private int inputs;
  private int input;

  private record Turn(Task task, int inputs) {}

  /** Builds the inputs. */
  @Setup
  public void prepare() throws GeneralSecurityException {
    for (String name : jobs.split(" ", -1)) {
      waiting.add(new Turn(Job.parse(name).task(), Job.parse(name).work().size));
    }
  }

  /** Moves on to the next job. */
  @Setup(Level.Iteration)
  public void rotate() {
    Turn next = waiting.remove();
    waiting.add(next);
    task = next.task;
    inputs = next.inputs;
  }

  /** Does the work once. */
  @Benchmark
  public Object run() throws GeneralSecurityException {
    input = input + 1 < inputs ? input + 1 : 0;
    return task.run(input);
  }
}
