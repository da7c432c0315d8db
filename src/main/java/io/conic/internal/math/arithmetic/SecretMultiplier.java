package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Multiplication by a secret scalar, given in an {@link Endomorphism}'s limbs. Every signed 5-bit
 * window costs one addition and one scan of a whole table, so neither branches nor addresses depend
 * on the scalar.
 */
public final class SecretMultiplier<E> {
  private static final int WINDOW = 5;
  private static final int LARGEST_DIGIT = 1 << (WINDOW - 1);

  private final List<List<E>> tables;
  private final Endomorphism by;

  /** Whether there is a table for each window of one base, rather than one for each base. */
  private final boolean fixed;

  private SecretMultiplier(List<List<E>> tables, Endomorphism by, boolean fixed) {
    this.tables = tables;
    this.by = by;
    this.fixed = fixed;
  }

  /** Prepares for one sum of multiples. */
  public static <E> SecretMultiplier<E> once(GroupLaw<E> law, List<E> bases, Endomorphism by) {
    return new SecretMultiplier<>(Lists.map(bases, base -> table(law, base)), by, false);
  }

  /** Prepares for many multiplications without a doubling, which any number of threads may run. */
  public static <E> SecretMultiplier<E> fixedBase(GroupLaw<E> law, E base, Endomorphism by) {
    List<List<E>> tables = new ArrayList<>(List.of(table(law, base)));
    while (tables.size() < windows(by)) {
      E shifted = law.identity();
      law.twice(shifted, tables.get(tables.size() - 1).get(LARGEST_DIGIT));
      tables.add(table(law, shifted));
    }
    return new SecretMultiplier<>(tables, by, true);
  }

  /**
   * Returns the sum that takes a scalar for each base and stores its result, for tables made in
   * this layout. It wipes the scalars.
   */
  public <V> Function<List<long[]>, V> in(Layout<V, E> layout) {
    return scalars -> layout.store(multiply(layout.law(), scalars));
  }

  E multiply(GroupLaw<E> law, List<long[]> scalars) {
    int[][] rows = rows(scalars);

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

        law.select(term, tables.get(row % tables.size()), size);
        law.negateIf(negative, term, negated);
        if (row == rows.length - 1) {
          law.set(column, term);
        } else {
          law.add(column, column, term);
        }
        if (row > 0 && row % tables.size() == 0) {
          law.endomorphism(column, column);
        }
      }
      if (position == top) {
        law.set(sum, column);
      } else {
        law.add(sum, sum, column);
      }
    }
    return sum;
  }

  /**
   * Gives each table its windows, least significant first. Any further rows go round the tables
   * again, and each round counts with one more power of the endomorphism.
   */
  private int[][] rows(List<long[]> scalars) {
    int[][] rows = new int[by.parts() * tables.size()][];
    for (int i = 0; i < scalars.size(); i++) {
      long[][] parts = by.split(scalars.get(i));
      for (int part = 0; part < parts.length; part++) {
        int[] digits = Limbs.signedDigits(parts[part], Endomorphism.WIDTH, WINDOW, windows(by));
        if (fixed) {
          for (int j = 0; j < digits.length; j++) {
            rows[part * tables.size() + j] = new int[] {digits[j]};
          }
          Arrays.fill(digits, 0);
        } else {
          rows[part * tables.size() + i] = digits;
        }
      }
      Limbs.wipe(List.of(parts));
    }
    return rows;
  }

  private static int windows(Endomorphism by) {
    return by.bits() / WINDOW + 1;
  }

  /** An even multiple is a doubling, which costs less than an addition. */
  private static <E> List<E> table(GroupLaw<E> law, E base) {
    List<E> table = new ArrayList<>(List.of(law.identity(), base));
    for (int multiple = 2; multiple <= LARGEST_DIGIT; multiple++) {
      E next = law.identity();
      if (multiple % 2 == 0) {
        law.twice(next, table.get(multiple / 2));
      } else {
        law.add(next, table.get(multiple - 1), base);
      }
      table.add(next);
    }
    return table;
  }
}
