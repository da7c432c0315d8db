package io.conic.internal.scheme.kzg;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The roots of unity of a power of two, in bit-reversed order, and the FFT on them.
 *
 * <p>In that order roots 2b and 2b + 1 are the two square roots of root b. So block b of any size
 * m, which is the roots from b m on, holds all roots of X^m - root(b). The FFT halves such a
 * polynomial again and again, which evaluates on any block and leaves the values in this order.
 */
public final class Domain {
  /** So many butterflies on points are one thread's task. */
  private static final int BUTTERFLIES_IN_A_TASK = 8;

  public final BilinearGroup groups;
  public final CurveGroup g1;

  /** The scalar field, in which the roots lie. */
  public final PrimeField f;

  /** It generates the field's units, and so moves the domain off itself. */
  final long[] generator;

  private final long[][] roots;
  private final long[][] inverses;
  private final List<long[]> halves;

  /** Combines two places of a list, by the root of an index. */
  private interface Butterfly {
    void apply(int low, int high, int root);
  }

  public Domain(BilinearGroup groups, int primitiveRoot, int size) {
    this.groups = groups;
    g1 = groups.curve().g1();
    f = groups.curve().scalars();
    generator = f.valueOf(primitiveRoot);
    long[] half = f.inverse(f.valueOf(2));
    halves = powers(half, Integer.SIZE);
    long[] w = f.power(generator, Digits.unsigned(f.modulus().divide(BigInteger.valueOf(size))));
    List<long[]> powers = powers(w, size);
    roots = reversed(powers).toArray(new long[size][]);
    inverses =
        reversed(Lists.map(Lists.indices(size), i -> powers.get(-i & (size - 1))))
            .toArray(new long[size][]);
  }

  /** Turns natural order into bit-reversed order, or back: bit_reversal_permutation. */
  public static <T> List<T> reversed(List<T> items) {
    int shift = Integer.numberOfLeadingZeros(items.size() - 1);
    return Lists.map(Lists.indices(items.size()), i -> items.get(Integer.reverse(i) >>> shift));
  }

  /** Returns 1, a, a^2 and so on: compute_powers. */
  public List<long[]> powers(long[] a, int count) {
    List<long[]> powers = new ArrayList<>(count);
    for (long[] power = f.one(); powers.size() < count; power = f.product(power, a)) {
      powers.add(power);
    }
    return powers;
  }

  long[] root(int index) {
    return roots[index];
  }

  long[] inverseRoot(int index) {
    return inverses[index];
  }

  long[] oneOver(int size) {
    return halves.get(Integer.numberOfTrailingZeros(size));
  }

  int size() {
    return roots.length;
  }

  /**
   * Returns a polynomial's values on the block of its own size: fft_field, by Cooley and Tukey's
   * butterflies.
   */
  public List<long[]> evaluate(List<long[]> coefficients, int block) {
    long[][] a = copy(coefficients);
    long[] t = f.zero();
    halving(
        a.length,
        block,
        Workers.NONE,
        (low, high, root) -> {
          scale(t, a[high], roots, root);
          f.subtract(a[high], a[low], t);
          f.add(a[low], a[low], t);
        });
    return Arrays.asList(a);
  }

  /**
   * Returns the coefficients of the polynomial that has these values on a block: the inverse of
   * fft_field, by Gentleman and Sande's butterflies. It overwrites the values.
   */
  public List<long[]> interpolate(List<long[]> values, int block) {
    List<long[]> coefficients = interpolateTimesSize(values, block);
    long[] factor = oneOver(values.size());
    coefficients.forEach(c -> f.multiply(c, c, factor));
    return coefficients;
  }

  /**
   * The same without the division by their number, which the caller can often merge with others.
   */
  List<long[]> interpolateTimesSize(List<long[]> values, int block) {
    long[][] a = values.toArray(new long[0][]);
    long[] t = f.zero();
    doubling(
        a.length,
        block,
        Workers.NONE,
        (low, high, root) -> {
          f.subtract(t, a[low], a[high]);
          f.add(a[low], a[low], a[high]);
          scale(a[high], t, inverses, root);
        });
    return Arrays.asList(a);
  }

  /** As {@link #evaluate(List, int)} on block 0, for coefficients that are points. */
  List<Point> evaluate(CurveGroup group, List<Point> coefficients, Workers workers) {
    Point[] a = coefficients.toArray(new Point[0]);
    halving(
        a.length,
        0,
        workers,
        (low, high, root) -> {
          Point t = root == 0 ? a[high] : PublicSum.multiple(group, a[high], roots[root]);
          a[high] = group.add(a[low], group.negate(t));
          a[low] = group.add(a[low], t);
        });
    return Arrays.asList(a);
  }

  /** As {@link #interpolateTimesSize(List, int)} on block 0, for values that are points. */
  List<Point> interpolateTimesSize(CurveGroup group, List<Point> values, Workers workers) {
    Point[] a = values.toArray(new Point[0]);
    doubling(
        a.length,
        0,
        workers,
        (low, high, root) -> {
          Point t = group.add(a[high], group.negate(a[low]));
          a[low] = group.add(a[low], a[high]);
          // Root 2 may be short and sparse, as Ethereum's is. Then so is this factor, but not the
          // inverse.
          a[high] =
              root == 0 ? group.negate(t) : PublicSum.multiple(group, t, f.negated(inverses[root]));
        });
    return Arrays.asList(a);
  }

  /**
   * Returns p(z) from p's values on block 0: evaluate_polynomial_in_evaluation_form. With p(X) =
   * e(X^2) + X o(X^2), the values at x and -x give that of e + z o at x^2, which halves the list.
   * This needs no inversion, and z may be a root.
   */
  public long[] valueAt(List<long[]> values, long[] z) {
    long[][] a = values.toArray(new long[0][]);
    long[] power = z.clone();
    long[] t = f.zero();
    for (int half = a.length / 2; half > 0; half /= 2) {
      for (int i = 0; i < half; i++) {
        f.subtract(t, a[2 * i], a[2 * i + 1]);
        f.multiply(t, t, inverses[2 * i]);
        f.multiply(t, t, power);
        a[i] = f.sum(a[2 * i], a[2 * i + 1]);
        f.add(a[i], a[i], t);
      }
      f.square(power, power);
    }
    return f.product(a[0], oneOver(a.length));
  }

  private void scale(long[] r, long[] a, long[][] table, int root) {
    if (root == 0) {
      f.set(r, a);
    } else {
      f.multiply(r, a, table[root]);
    }
  }

  private static long[][] copy(List<long[]> elements) {
    long[][] copy = new long[elements.size()][];
    Arrays.setAll(copy, i -> elements.get(i).clone());
    return copy;
  }

  private static void halving(int size, int block, Workers workers, Butterfly butterfly) {
    for (int half = size / 2; half > 0; half /= 2) {
      level(size, half, block, workers, butterfly);
    }
  }

  private static void doubling(int size, int block, Workers workers, Butterfly butterfly) {
    for (int half = 1; half < size; half *= 2) {
      level(size, half, block, workers, butterfly);
    }
  }

  private static void level(int size, int half, int block, Workers workers, Butterfly butterfly) {
    int shift = Integer.numberOfTrailingZeros(half);
    int task = workers.isInterruptible() ? Math.min(BUTTERFLIES_IN_A_TASK, size / 2) : size / 2;
    workers.map(
        Lists.indices(size / 2 / task),
        part -> {
          for (int i = part * task; i < (part + 1) * task; i++) {
            int low = i + (i & -half);
            butterfly.apply(low, low + half, 2 * ((block * (size / 2) + i) >> shift));
          }
          return part;
        });
  }
}
