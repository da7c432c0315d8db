package io.conic.internal.vector;

import io.conic.internal.math.accelerator.Machine;

/** A planned formula: a fixed list of kernel calls, which no value steers. */
final class Program {
  private static final int AHEAD = 32;

  /** In doubles. */
  private static final int CACHE_LINE = 8;

  final Schedule.Call[] calls;
  final int inputsEnd;
  private final Kernels kernels;
  private final double[] constants;

  private final int resultsEnd;
  private final int end;

  Program(Bases bases, Trace trace) {
    Planner plan = new Planner(bases, trace);
    Schedule schedule = new Schedule(plan, bases.stride);
    kernels = bases.kernels;
    calls = schedule.calls.toArray(new Schedule.Call[0]);
    constants = bases.constants(schedule.constants);
    inputsEnd = Workspace.START + plan.inputs.size() * bases.stride;
    resultsEnd = Workspace.START + plan.results.size() * bases.stride;
    end = Workspace.START + schedule.places * bases.stride;
  }

  /** As {@link Machine.Routine#run}, with the formula taken so many times. */
  void run(double[] r, double[] a, double[] b, int count) {
    double[] w = begin(a);
    System.arraycopy(b, 0, w, Workspace.START + a.length, b.length);
    for (int i = 0; i < count; i++) {
      runOnce(w);
    }
    System.arraycopy(w, Workspace.START, r, 0, r.length);
    int rest = Workspace.START + r.length;
    System.arraycopy(w, rest, b, 0, resultsEnd - rest);
  }

  /**
   * As {@link Machine.Routine#fold}. The result stays in scratch memory from one entry to the next.
   */
  void fold(double[] r, double[] table, int[] places, int from, int to) {
    double[] w = begin(r);
    int entry = Workspace.START + r.length;
    int size = inputsEnd - entry;
    for (int i = from; i < to; i++) {
      if (i % AHEAD == 0) {
        fetch(w, table, size, places, i);
      }
      System.arraycopy(table, places[i] * size, w, entry, size);
      runOnce(w);
    }
    System.arraycopy(w, Workspace.START, r, 0, r.length);
  }

  /**
   * Reads a little of the entries that come next, so that the processor waits for them all at once.
   */
  private static void fetch(double[] w, double[] table, int size, int[] places, int from) {
    long seen = 0;
    for (int i = from; i < Math.min(from + AHEAD, places.length); i++) {
      int start = places[i] * size;
      for (int at = 0; at < size; at += CACHE_LINE) {
        seen ^= Double.doubleToRawLongBits(table[start + at]);
      }
      seen ^= Double.doubleToRawLongBits(table[start + size - 1]);
    }
    w[Workspace.SPARE] = seen & 1;
  }

  private double[] begin(double[] first) {
    double[] w = Workspace.upTo(end);
    System.arraycopy(first, 0, w, Workspace.START, first.length);
    System.arraycopy(constants, 0, w, inputsEnd, constants.length);
    return w;
  }

  private void runOnce(double[] w) {
    for (Schedule.Call next : calls) {
      call(w, next.operation(), next.rows());
    }
  }

  private void call(double[] w, Node.Operation operation, int[] rows) {
    if (operation == Node.Operation.DOT) {
      kernels.dot(w, rows);
    } else if (operation == Node.Operation.REDUCE) {
      kernels.toN(w, rows);
      kernels.toM(w, rows);
    } else if (operation == Node.Operation.COMBINE) {
      kernels.combine(w, rows);
    } else {
      kernels.tighten(w, rows);
    }
  }
}
