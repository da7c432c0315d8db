package io.conic.internal.math.accelerator;

import java.util.List;

/**
 * Runs one curve's formulas. It holds a list of field elements as one array, and is thread-safe.
 */
public interface Machine {
  /** A compiled formula. Its results match its first inputs in number and size. */
  interface Routine {
    /**
     * Takes the inputs from a and then from b. The results fill r, which may be a, and any more
     * replace the start of b.
     */
    void run(double[] r, double[] a, double[] b);

    /** Runs a formula with as many results as inputs so many times, in place. */
    void repeat(double[] r, int count);

    /**
     * Runs it in place once for each place in a stretch. That entry of the table is the other
     * input.
     */
    void fold(double[] r, double[] table, int[] places, int from, int to);
  }

  double[] load(List<long[]> elements);

  /** Overwrites the elements with the values, and wipes the thread's scratch memory. */
  void store(double[] values, List<long[]> elements);

  /** The formula's inputs have the sizes of the elements given, whose contents are not kept. */
  Routine compile(List<long[]> templates, Formula formula);
}
