package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lists;
import java.util.List;
import java.util.function.Predicate;

/**
 * A formula as a fixed list of kernel calls on up to three packed operands. What runs does not
 * depend on their values. A result may overwrite an operand.
 */
public final class Program {
  enum Kernel {
    LOAD,
    STORE,
    GATHER,
    MULTIPLY_ADD,
    FOLD,
    FINISH
  }

  /** One call. Its numbers are the kernel's arguments. */
  record Step(
      Kernel kernel,
      int block,
      int low,
      int high,
      int a,
      int b,
      int[] from,
      Object[] shuffles,
      double[] factors) {
    private static final Step NONE = gather(0, new int[0], new Object[0], new double[0]);

    /** For a load or a store, low is the operand's number, and high the offset in it. */
    static Step of(Kernel kernel, int block, int low, int high) {
      return new Step(kernel, block, low, high, 0, 0, NONE.from, NONE.shuffles, NONE.factors);
    }

    static Step multiplyAdd(int to, int low, int high, int a, int b) {
      return new Step(
          Kernel.MULTIPLY_ADD, to, low, high, a, b, NONE.from, NONE.shuffles, NONE.factors);
    }

    static Step gather(int to, int[] from, Object[] shuffles, double[] factors) {
      return new Step(Kernel.GATHER, to, 0, 0, 0, 0, from, shuffles, factors);
    }
  }

  private final LaneKernels kernels;
  private final Step[] steps;
  private final int loopStart;
  private final int loopEnd;
  private final int room;
  private final long[] constants;

  /** A program that loops leaves its results in the blocks into which it loads its one operand. */
  Program(LaneKernels kernels, List<Step> steps, boolean loops, int room, long[] constants) {
    this.kernels = kernels;
    List<Step> loads = select(steps, kernel -> loops && kernel == Kernel.LOAD);
    List<Step> rest = select(steps, kernel -> !loops || kernel != Kernel.LOAD);
    this.steps = Lists.join(loads, rest).toArray(Step[]::new);
    loopStart = loads.size();
    loopEnd = steps.size() - select(rest, kernel -> loops && kernel == Kernel.STORE).size();
    this.room = room;
    this.constants = constants;
  }

  /** Runs a program of two operands. */
  public void run(long[] first, long[] second) {
    run(first, second, second);
  }

  public void run(long[] first, long[] second, long[] third) {
    run(1, first, second, third);
  }

  /** Runs a program of one operand so many times, each on the result of the last. */
  public void repeat(long[] value, int count) {
    if (count > 0) {
      run(count, value, value, value);
    }
  }

  /** One loop serves all parts, since copies of it would use up the compiler's room to inline. */
  private void run(int count, long[] first, long[] second, long[] third) {
    double[] w = kernels.workspace(room);
    int left = count;
    int next = 0;
    while (next < steps.length) {
      Step s = steps[next++];
      if (next == loopEnd && --left > 0) {
        next = loopStart;
      }
      switch (s.kernel) {
        case LOAD -> kernels.load(w, s.block, operand(s.low, first, second, third), s.high);
        case STORE -> kernels.store(operand(s.low, first, second, third), s.high, w, s.block);
        case GATHER -> kernels.gather(w, s.block, s.from, s.shuffles, s.factors);
        case MULTIPLY_ADD -> kernels.multiplyAdd(w, s.block, s.low, s.high, s.a, s.b);
        case FOLD -> kernels.fold(w, s.block);
        case FINISH -> kernels.finish(w, s.block, s.low, s.high);
      }
    }
  }

  private static List<Step> select(List<Step> steps, Predicate<Kernel> chosen) {
    return steps.stream().filter(step -> chosen.test(step.kernel)).toList();
  }

  private long[] operand(int number, long[] first, long[] second, long[] third) {
    return switch (number) {
      case 0 -> first;
      case 1 -> second;
      case 2 -> third;
      default -> constants;
    };
  }
}
