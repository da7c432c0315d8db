package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One sum of multiples by secret scalars, which are given in an {@link Endomorphism}'s limbs. Each
 * of their {@link OddDigits} costs one addition and one scan of a whole table, so neither branches
 * nor addresses depend on them.
 *
 * <p>The lowest digits are added last. Until then each part of each scalar counts with an odd
 * number, so that even a scalar of zero brings no identity into the sum.
 */
public final class SecretMultiplier<E> {
  private static final int TABLE_SIZE = 1 << (OddDigits.WINDOW - 1);

  /** So many terms share their doublings. With more, their tables would outgrow the caches. */
  private static final int TERMS_TOGETHER = 16;

  private final GroupLaw<E> law;
  private final OddDigits recoding;
  private final E term;
  private final E spare;

  /** For each power of the endomorphism, the sum of the lowest digits, and that of the others. */
  private final List<Sum> lowest;

  private final List<Sum> higher;

  /** The odd multiples of one base for each window, which any number of threads may read. */
  public record FixedBase<E>(List<List<E>> tables) {
    public static <E> FixedBase<E> of(GroupLaw<E> law, E base, OddDigits recoding) {
      List<List<E>> tables =
          new ArrayList<>(List.of(PublicMultiplier.oddMultiples(law, base, TABLE_SIZE)));
      while (tables.size() < recoding.windows) {
        List<E> last = tables.get(tables.size() - 1);
        E shifted = law.identity();
        law.add(shifted, last.get(TABLE_SIZE - 1), last.get(0));
        tables.add(PublicMultiplier.oddMultiples(law, shifted, TABLE_SIZE));
      }
      return new FixedBase<>(tables);
    }
  }

  public SecretMultiplier(GroupLaw<E> law, OddDigits recoding) {
    this.law = law;
    this.recoding = recoding;
    term = law.identity();
    spare = law.identity();
    lowest = Lists.map(Lists.indices(recoding.by.parts()), part -> new Sum());
    higher = Lists.map(Lists.indices(recoding.by.parts()), part -> new Sum());
  }

  /** Adds multiples that need no doubling, and wipes the scalar. */
  public void add(FixedBase<E> base, long[] scalar) {
    int[][] digits = recoding.of(scalar);
    // All parts read a table while it is in the processor's nearest cache.
    for (int position = 0; position < recoding.windows; position++) {
      for (int part = 0; part < digits.length; part++) {
        (position == 0 ? lowest : higher)
            .get(part)
            .add(base.tables.get(position), digits[part][position]);
      }
    }
    wipe(digits);
  }

  /** Adds the multiples of any bases, and wipes the scalars. */
  public <V> void addAll(List<V> bases, Function<V, E> load, List<long[]> scalars) {
    for (List<Integer> some : Lists.chunks(Lists.indices(bases.size()), TERMS_TOGETHER)) {
      List<int[][]> digits = Lists.map(some, i -> recoding.of(scalars.get(i)));
      addWithDoublings(
          Lists.map(
              some, i -> PublicMultiplier.oddMultiples(law, load.apply(bases.get(i)), TABLE_SIZE)),
          digits);
      digits.forEach(SecretMultiplier::wipe);
    }
  }

  /** Ends the sum. */
  public E value() {
    Sum sum = new Sum();
    for (int part = lowest.size() - 1; part >= 0; part--) {
      sum.map();
      sum.add(lowest.get(part));
      sum.add(higher.get(part));
    }
    return sum.value;
  }

  /** Each part counts with one more power of the endomorphism, which Horner's rule applies. */
  private void addWithDoublings(List<List<E>> tables, List<int[][]> digits) {
    Sum sum = new Sum();
    Sum column = new Sum();
    for (int position = recoding.windows - 1; position >= 0; position--) {
      column.isEmpty = true;
      for (int part = lowest.size() - 1; part >= 0; part--) {
        column.map();
        for (int i = 0; i < tables.size(); i++) {
          (position == 0 ? lowest.get(part) : column)
              .add(tables.get(i), digits.get(i)[part][position]);
        }
      }
      law.doublings(sum.value, sum.isEmpty ? 0 : OddDigits.WINDOW);
      sum.add(column);
    }
    higher.get(0).add(sum);
  }

  private static void wipe(int[][] digits) {
    for (int[] part : digits) {
      Arrays.fill(part, 0);
    }
  }

  /** A running sum. Whether it is empty depends on the number of terms alone. */
  private final class Sum {
    final E value = law.identity();
    boolean isEmpty = true;

    void add(List<E> table, int digit) {
      long negative = Masks.isNegative(digit);
      law.select(term, table, Masks.negateIf(negative, digit) >> 1);
      law.negateIf(negative, term, spare);
      addElement(term);
    }

    void add(Sum other) {
      if (!other.isEmpty) {
        addElement(other.value);
      }
    }

    private void addElement(E other) {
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
}
