package io.conic.internal.math.arithmetic;

import java.util.List;
import java.util.function.IntToLongFunction;

/** Signed digits for Pippenger's method: in each window, one for each term of a sum. */
public final class Windows {
  /** In additions of terms. A bucket mostly costs one full addition, which is a little dearer. */
  public static final double BUCKET_COST = 1.25;

  private static final int WIDEST = 13;

  public final int width;
  private final short[][] digits;

  private Windows(int width, int count, int terms) {
    this.width = width;
    digits = new short[count][terms];
  }

  /**
   * Takes multipliers in an {@link Endomorphism}'s limbs. Each window is worth 2^width times the
   * one before.
   */
  public static Windows of(List<long[]> multipliers, double bucketCost) {
    int bits =
        multipliers.stream().mapToInt(m -> Limbs.bitLength(m, Endomorphism.WIDTH)).max().orElse(0);
    int width = cheapest(w -> count(bits, w) * (multipliers.size() + weighing(w, bucketCost)));
    Windows windows = new Windows(width, count(bits, width), multipliers.size());
    for (int i = 0; i < multipliers.size(); i++) {
      int[] own = signedDigits(multipliers.get(i), width, windows.count());
      for (int window = 0; window < own.length; window++) {
        windows.digits[window][i] = (short) own[window];
      }
    }
    return windows;
  }

  /**
   * For terms that are each base's multiples by 1, 2^width, 2^(2 width) .... Each window is worth
   * the eigenvalue times the one before.
   */
  public static Windows ofShifted(List<long[]> scalars, Endomorphism by, int width) {
    int shifts = count(by.bits(), width);
    Windows windows = new Windows(width, by.parts(), scalars.size() * shifts);
    for (int i = 0; i < scalars.size(); i++) {
      long[][] parts = by.split(scalars.get(i));
      for (int part = 0; part < parts.length; part++) {
        int[] own = signedDigits(parts[part], width, shifts);
        for (int j = 0; j < shifts; j++) {
          windows.digits[part][i * shifts + j] = (short) own[j];
        }
      }
    }
    return windows;
  }

  /** Returns the best width for {@link #ofShifted}. */
  public static int widthForShifted(int bases, Endomorphism by) {
    return cheapest(w -> (long) count(by.bits(), w) * bases + weighing(w, BUCKET_COST));
  }

  /** Returns how many digits a number has. */
  public static int count(int bits, int width) {
    return bits / width + 1;
  }

  /** Booth's recoding into so many digits from -2^(width - 1) to 2^(width - 1). */
  private static int[] signedDigits(long[] limbs, int width, int count) {
    int[] digits = new int[count];
    int carry = 0;
    for (int i = 0; i < count; i++) {
      int bits = (int) Limbs.bits(limbs, Endomorphism.WIDTH, i * width, width);
      int borrow = bits >> (width - 1);
      digits[i] = bits + carry - (borrow << width);
      carry = borrow;
    }
    return digits;
  }

  private static long weighing(int width, double bucketCost) {
    return (long) (bucketCost * (1 << (width - 1)));
  }

  private static int cheapest(IntToLongFunction cost) {
    int best = 2;
    for (int width = best + 1; width <= WIDEST; width++) {
      best = cost.applyAsLong(width) < cost.applyAsLong(best) ? width : best;
    }
    return best;
  }

  public int count() {
    return digits.length;
  }

  /** Sorts the terms by their digits in one window. */
  public Buckets buckets(int window) {
    return new Buckets(digits[window], 1 << (width - 1));
  }
}
