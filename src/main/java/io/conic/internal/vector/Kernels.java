package io.conic.internal.vector;

/**
 * One prime's generated arithmetic. A value is a run of doubles in the scratch array w. Each call
 * takes a table of rows, which name values by their offsets, and does them in order.
 */
interface Kernels {
  /** Finds the generated classes. */
  interface Catalogue {
    int lanesInHardware();

    Kernels kernels(String curve, int lanes);
  }

  /**
   * What the generator chose and proved.
   *
   * @param half the doubles that each base takes, with its padding
   * @param primes of base M, and then as many of base N
   * @param scales what the residue for each modulus is multiplied by
   * @param tight bounds the residues that any kernel but {@link #combine} leaves
   * @param capacity how many products of tight residues a row of {@link #dot} holds
   * @param widestSpread how many tight residues {@link #combine} can add up
   */
  record Moduli(
      int half, long[] primes, long[] scales, long tight, int capacity, int widestSpread) {}

  Moduli moduli();

  /** Rows of (to, x, a, y, b), for x a + y b with small numbers x and y. */
  void combine(double[] w, int[] rows);

  /** The same, with tight residues. */
  void tighten(double[] w, int[] rows);

  /** Rows of (to, the place of the next row, a, b, c, d ...), for a b + c d + .... */
  void dot(double[] w, int[] rows);

  /**
   * Rows of (to, from). Montgomery's reduction of a tight value, with its result in base N only.
   */
  void toN(double[] w, int[] rows);

  /** The same rows. Extends each result to base M. */
  void toM(double[] w, int[] rows);
}
