package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Multiplication by a secret scalar, given as big-endian bytes. Every signed 5-bit window costs one
 * addition and one scan of a whole table, so neither branches nor addresses depend on the scalar.
 */
public final class SecretMultiplier<E> {
  private static final int WINDOW = 5;
  private static final int TABLE_SIZE = 1 << (WINDOW - 1);
  private static final int WIDTH = 60;
  private static final int FIXED_BASE_TABLES = 8;

  private final List<List<E>> tables;
  private final Recoding recoding;

  /**
   * Gives each table its signed windows, least significant first. Any further rows go round the
   * tables again, and each round counts with one more power of the endomorphism.
   */
  private interface Recoding {
    int[][] of(long[] scalar);
  }

  private SecretMultiplier(List<List<E>> tables, Recoding recoding) {
    this.tables = tables;
    this.recoding = recoding;
  }

  /** Prepares for one sum of multiples by scalars below 2^bits. */
  public static <E> SecretMultiplier<E> plain(GroupLaw<E> law, List<E> bases, int bits) {
    return new SecretMultiplier<>(
        Lists.map(bases, base -> table(law, base)), scalar -> new int[][] {windows(scalar, bits)});
  }

  /** Prepares for one sum of multiples in a group with an endomorphism. */
  public static <E> SecretMultiplier<E> split(GroupLaw<E> law, List<E> bases, Endomorphism by) {
    int bits = by.eigenvalue().bitLength();
    long[] divisor = Limbs.of(by.eigenvalue(), bits / WIDTH + 1, WIDTH);
    return new SecretMultiplier<>(
        Lists.map(bases, base -> table(law, base)),
        scalar -> {
          int[][] parts = new int[by.parts()][];
          for (int i = 0; i < parts.length; i++) {
            int left = parts.length - i;
            long[] digit = left > 1 ? divide(scalar, left * bits, divisor) : scalar;
            parts[i] = windows(digit, bits);
            Arrays.fill(digit, 0);
          }
          return parts;
        });
  }

  /** Prepares for many multiplications, which any number of threads may run. */
  public static <E> SecretMultiplier<E> fixedBase(GroupLaw<E> law, E base, int bits) {
    int stride = bits / WINDOW / FIXED_BASE_TABLES + 1;
    List<List<E>> tables = new ArrayList<>(List.of(table(law, base)));
    E shifted = law.copy(base);
    while (tables.size() * stride <= bits / WINDOW) {
      for (int i = 0; i < stride * WINDOW; i++) {
        law.twice(shifted, shifted);
      }
      tables.add(table(law, law.copy(shifted)));
    }
    return new SecretMultiplier<>(
        tables,
        scalar -> {
          int[] all = windows(scalar, bits);
          int[][] parts = new int[tables.size()][];
          Arrays.setAll(parts, i -> Arrays.copyOfRange(all, i * stride, (i + 1) * stride));
          Arrays.fill(all, 0);
          return parts;
        });
  }

  /**
   * Returns the sum that takes a scalar for each base and stores its result, for tables made in
   * this layout.
   */
  public <V> Function<List<byte[]>, V> in(Layout<V, E> layout) {
    return scalars -> layout.store(multiply(layout.law(), scalars));
  }

  E multiply(GroupLaw<E> law, List<byte[]> scalars) {
    List<int[][]> recoded = Lists.map(scalars, this::recode);
    int[][] rows = new int[recoded.size() * recoded.get(0).length][];
    Arrays.setAll(rows, row -> recoded.get(row % recoded.size())[row / recoded.size()]);
    E identity = law.identity();
    E sum = law.identity();
    E column = law.identity();
    E term = law.identity();
    E negated = law.identity();
    int top = rows[0].length - 1;
    for (int position = top; position >= 0; position--) {
      law.doublings(sum, position < top ? WINDOW : 0);
      for (int row = rows.length - 1; row >= 0; row--) {
        long negative = Masks.isNegative(rows[row][position]);
        long size = Masks.negateIf(negative, rows[row][position]);
        rows[row][position] = 0;
        law.set(term, identity);
        law.select(term, tables.get(row % tables.size()), size - 1);
        law.negate(negated, term);
        law.copyIf(negative, term, negated);
        if (row == rows.length - 1) {
          law.set(column, term);
        } else {
          law.add(column, column, term);
        }
        if (row > 0 && row % tables.size() == 0) {
          law.endomorphism(column, column);
        }
      }
      law.add(sum, sum, column);
    }
    return sum;
  }

  private int[][] recode(byte[] scalar) {
    long[] limbs = Limbs.fromBytes(scalar, 0, scalar.length, scalar.length * 8 / WIDTH + 1, WIDTH);
    int[][] rows = recoding.of(limbs);
    Arrays.fill(limbs, 0);
    return rows;
  }

  private static <E> List<E> table(GroupLaw<E> law, E base) {
    return Multiples.progression(law, base, base, TABLE_SIZE);
  }

  /** Booth's recoding into digits from -16 to 16. */
  private static int[] windows(long[] scalar, int bits) {
    int[] digits = new int[bits / WINDOW + 1];
    int carry = 0;
    for (int i = 0; i < digits.length; i++) {
      int window = (int) Limbs.bits(scalar, WIDTH, i * WINDOW, WINDOW);
      int borrow = window >> (WINDOW - 1);
      digits[i] = window + carry - (borrow << WINDOW);
      carry = borrow;
    }
    return digits;
  }

  /** Long division, bit by bit. Leaves the quotient in {@code value} and returns the remainder. */
  private static long[] divide(long[] value, int bits, long[] divisor) {
    long[] remainder = new long[divisor.length];
    for (int i = Math.min(bits, value.length * WIDTH) - 1; i >= 0; i--) {
      long bit = value[i / WIDTH] >> (i % WIDTH) & 1;
      Limbs.addMultiple(remainder, 1, remainder, WIDTH);
      remainder[0] |= bit;
      long fits = Limbs.subtractIfNotLess(remainder, divisor, WIDTH) & 1;
      value[i / WIDTH] ^= (bit ^ fits) << (i % WIDTH);
    }
    return remainder;
  }
}
