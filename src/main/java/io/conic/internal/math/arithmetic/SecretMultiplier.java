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
    List<int[][]> digits = Lists.map(scalars, this::digits);
    E sum = fixed ? withoutDoublings(law, digits.get(0)) : withDoublings(law, digits);
    digits.forEach(parts -> List.of(parts).forEach(part -> Arrays.fill(part, 0)));
    return sum;
  }

  /** Each part counts with one more power of the endomorphism, which Horner's rule applies. */
  private E withDoublings(GroupLaw<E> law, List<int[][]> digits) {
    Sum<E> sum = new Sum<>(law);
    Sum<E> column = new Sum<>(law);
    for (int position = windows(by) - 1; position >= 0; position--) {
      column.isEmpty = true;
      for (int part = by.parts() - 1; part >= 0; part--) {
        column.map();
        for (int i = 0; i < tables.size(); i++) {
          column.add(tables.get(i), digits.get(i)[part][position]);
        }
      }
      law.doublings(sum.value, sum.isEmpty ? 0 : WINDOW);
      sum.add(column.value);
    }
    return sum.value;
  }

  /** All parts read a table while it is in the processor's nearest cache. */
  private E withoutDoublings(GroupLaw<E> law, int[][] digits) {
    List<Sum<E>> parts = Lists.map(Lists.indices(by.parts()), part -> new Sum<>(law));
    for (int position = 0; position < tables.size(); position++) {
      for (int part = 0; part < parts.size(); part++) {
        parts.get(part).add(tables.get(position), digits[part][position]);
      }
    }
    Sum<E> sum = parts.get(parts.size() - 1);
    for (int part = parts.size() - 2; part >= 0; part--) {
      sum.map();
      sum.add(parts.get(part).value);
    }
    return sum.value;
  }

  /** A running sum. Whether it is empty depends on the number of terms alone. */
  private static final class Sum<E> {
    final E value;
    boolean isEmpty = true;
    private final GroupLaw<E> law;
    private final E term;
    private final E spare;

    Sum(GroupLaw<E> law) {
      this.law = law;
      value = law.identity();
      term = law.identity();
      spare = law.identity();
    }

    void add(List<E> table, int digit) {
      long negative = Masks.isNegative(digit);
      law.select(term, table, Masks.negateIf(negative, digit));
      law.negateIf(negative, term, spare);
      add(term);
    }

    void add(E other) {
      if (isEmpty) {
        law.set(value, other);
      } else {
        law.add(value, value, other);
      }
      isEmpty = false;
    }

    void map() {
      if (!isEmpty) {
        law.endomorphism(value, value);
      }
    }
  }

  /** Returns the windows of each part, least significant first, and wipes the scalar. */
  private int[][] digits(long[] scalar) {
    long[][] parts = by.split(scalar);
    int[][] digits = new int[parts.length][];
    Arrays.setAll(
        digits, i -> Limbs.signedDigits(parts[i], Endomorphism.WIDTH, WINDOW, windows(by)));
    Limbs.wipe(List.of(parts));
    return digits;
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
