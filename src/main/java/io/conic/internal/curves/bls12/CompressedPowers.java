package io.conic.internal.curves.bls12;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.ComplexField;
import io.conic.internal.math.field.SexticField;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * A sparse power in the cyclotomic subgroup by Karabina's squaring, without branches. Of (g0 + g1
 * w^3) + (g2 + g3 w^3) w + (g4 + g5 w^3) w^2, only g2 to g5 are squared. The others are recovered
 * for the few squares that make up the power, with one inversion for them all. An instance owns
 * temporaries.
 */
final class CompressedPowers {
  /** Where the stored form has each of g0 to g5. */
  static final int[] PLACE = {0, 4, 3, 2, 1, 5};

  /** Recovering an element costs about as much as so many compressed squares save. */
  private static final int BREAK_EVEN = 6;

  private final SexticField target;
  private final ComplexField f;
  private final Digits exponent;

  /** The last digit that is reached by compressed squares. */
  private final int last;

  private final long[][][] kept;
  private final long[][] denominators;
  private final BatchInverter inverter;
  private final long[] square;
  private final long[] one;
  private final long[] t;

  /** Takes binary digits. */
  CompressedPowers(SexticField target, Digits exponent) {
    this.target = target;
    this.exponent = exponent;
    f = target.twist();
    List<Integer> ones = new ArrayList<>(Lists.indices(exponent.length()));
    ones.removeIf(i -> exponent.at(i) == 0);
    int count = ones.size();
    while (count > 1 && ones.get(count - 1) - ones.get(count - 2) < BREAK_EVEN) {
      count--;
    }
    last = ones.get(count - 1);
    kept = new long[count][PLACE.length][f.zero().length];
    denominators = new long[count][f.zero().length];
    inverter = new BatchInverter(f, count);
    square = target.zero();
    one = f.one();
    t = f.zero();
  }

  long[] raise(long[] a) {
    target.set(square, a);
    for (int i = 0, count = 0; i <= last; i++) {
      if (i > 0) {
        target.compressedSquare(square, square);
      }
      if (exponent.at(i) != 0) {
        keep(kept[count], denominators[count++]);
      }
    }
    inverter.invert(denominators);
    long[] power = target.zero();
    for (int i = 0; i < kept.length; i++) {
      recover(kept[i], denominators[i]);
      if (i == 0) {
        target.set(power, square);
      } else {
        target.multiply(power, power, square);
      }
    }
    for (int i = last + 1; i < exponent.length(); i++) {
      target.cyclotomicSquare(square, square);
      if (exponent.at(i) != 0) {
        target.multiply(power, power, square);
      }
    }
    return power;
  }

  /**
   * Leaves g1 as a fraction: (xi g5^2 + 3 g4^2 - 2 g3)/(4 g2), or else 2 g4 g5/g3, or else zero.
   */
  private void keep(long[][] g, long[] denominator) {
    for (int i = 0; i < g.length; i++) {
      System.arraycopy(square, PLACE[i] * t.length, g[i], 0, t.length);
    }
    f.square(t, g[5]);
    f.multiplyByXi(g[1], t);
    f.square(t, g[4]);
    f.combine(t, 3, t, -2, g[3]);
    f.add(g[1], g[1], t);
    f.times(denominator, 4, g[2]);

    long exceptional = f.isZero(g[2]);
    f.multiply(t, g[4], g[5]);
    f.add(t, t, t);
    Masks.copyIf(exceptional, g[1], t);
    Masks.copyIf(exceptional, denominator, g[3]);
    Masks.copyIf(f.isZero(denominator), denominator, one);
  }

  /** Restores the square, in which g0 = xi (2 g1^2 + g2 g5 - 3 g3 g4) + 1. */
  private void recover(long[][] g, long[] inverse) {
    f.multiply(g[1], g[1], inverse);
    f.square(t, g[1]);
    f.multiply(g[0], g[2], g[5]);
    f.combine(t, 2, t, 1, g[0]);
    f.multiply(g[0], g[3], g[4]);
    f.combine(t, 1, t, -3, g[0]);
    f.multiplyByXi(g[0], t);
    f.add(g[0], g[0], one);
    for (int i = 0; i < g.length; i++) {
      System.arraycopy(g[i], 0, square, PLACE[i] * t.length, t.length);
    }
  }
}
