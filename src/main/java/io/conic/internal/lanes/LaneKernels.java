package io.conic.internal.lanes;

import java.util.Arrays;
import java.util.Optional;

/**
 * Arithmetic modulo p in every lane of a vector. Generated subclasses supply it, and are the only
 * code that needs the Vector API.
 *
 * <p>Arguments are offsets into the workspace {@code w}. A <em>block</em> holds one residue in each
 * lane, limb after limb. A <em>wide</em> block, twice as long, holds unreduced products.
 */
abstract class LaneKernels {
  /** The generated index of kernels. */
  interface Catalogue {
    int lanesInHardware();

    /** Empty for a curve that has none. */
    Optional<LaneKernels> kernels(String curve, int lanes);
  }

  /**
   * The operands for which the generator has proved the kernels exact. The <em>weight</em> of a sum
   * of reduced residues adds up its coefficients' absolute values.
   *
   * @param limb the largest limb of a reduced residue, of either sign
   * @param top its largest top limb
   * @param heaviestProduct the most that two factors' weights may multiply to
   * @param budget the most for a dot product, where a term costs {@link #TERM_COST} more than the
   *     product of its weights, and an addend its weight
   */
  record Limits(long limb, long top, int heaviestProduct, int budget) {
    static final int TERM_COST = 2;
  }

  final int lanes;
  final int limbs;
  final int width;
  final Limits limits;

  /** The length of a block. */
  final int block;

  private final ThreadLocal<double[]> workspace = new ThreadLocal<>();

  LaneKernels(int lanes, int limbs, int width, Limits limits) {
    this.lanes = lanes;
    this.limbs = limbs;
    this.width = width;
    this.limits = limits;
    block = lanes * limbs;
  }

  /** Returns a table from which each constant loads as a whole vector. */
  static double[] inEveryLane(int lanes, double... constants) {
    double[] table = new double[lanes * constants.length];
    Arrays.setAll(table, i -> constants[i / lanes]);
    return table;
  }

  /** Returns this thread's workspace, whose first block stays zero. */
  final double[] workspace(int length) {
    double[] w = workspace.get();
    if (w == null || w.length < length) {
      w = new double[length];
      workspace.set(w);
    }
    return w;
  }

  /** Copies a block in from the bits of its doubles. */
  abstract void load(double[] w, int to, long[] packed, int at);

  abstract void store(long[] packed, int at, double[] w, int from);

  /** Returns the shuffle in which lane i takes lane {@code sources[i]}. */
  abstract Object shuffle(int[] sources);

  /** Sums blocks, each times a small factor for each lane. The first ones are shuffled before. */
  abstract void gather(double[] w, int to, int[] from, Object[] shuffles, double[] factors);

  /** Sets a wide block to a b, plus the wide block whose halves are at low and high. */
  abstract void multiplyAdd(double[] w, int to, int low, int high, int a, int b);

  /** Replaces the upper half by its residue, of which one column stays there. */
  abstract void fold(double[] w, int wide);

  /** Reduces a block, whose one further column is at high. */
  abstract void finish(double[] w, int to, int low, int high);
}
