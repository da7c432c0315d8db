package io.conic.internal.lanes;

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
  private final int room;
  private final long[] constants;

  Program(LaneKernels kernels, Step[] steps, int room, long[] constants) {
    this.kernels = kernels;
    this.steps = steps;
    this.room = room;
    this.constants = constants;
  }

  /** Runs a program of two operands. */
  public void run(long[] first, long[] second) {
    run(first, second, second);
  }

  public void run(long[] first, long[] second, long[] third) {
    double[] w = kernels.workspace(room);
    for (Step s : steps) {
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

  private long[] operand(int number, long[] first, long[] second, long[] third) {
    return switch (number) {
      case 0 -> first;
      case 1 -> second;
      case 2 -> third;
      default -> constants;
    };
  }
}
