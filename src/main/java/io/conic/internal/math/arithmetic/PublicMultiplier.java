package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Multiplication by public numbers, with the doublings shared among all terms (Straus). What runs
 * depends on the numbers but not on the elements, which may be secret.
 */
public final class PublicMultiplier {
  private PublicMultiplier() {}

  public static <E> E multiply(GroupLaw<E> law, E base, Digits multiplier) {
    return sum(law, List.of(oddMultiples(law, base, multiplier.tableSize())), List.of(multiplier));
  }

  /**
   * Returns the sum of each base times its multiplier, which is split into digits in the
   * endomorphism's eigenvalue. Each base has one table, whose images serve the higher digits.
   */
  static <E> E sumOfSplit(GroupLaw<E> law, List<E> bases, List<List<Digits>> multipliers) {
    List<List<E>> tables = new ArrayList<>();
    for (int i = 0; i < bases.size(); i++) {
      List<Digits> own = multipliers.get(i);
      List<E> table =
          oddMultiples(law, bases.get(i), Collections.max(Lists.map(own, Digits::tableSize)));
      tables.addAll(Multiples.images(law, table, law::endomorphism, own.size()));
    }
    return sum(law, tables, Lists.flatten(multipliers));
  }

  private static <E> E sum(GroupLaw<E> law, List<List<E>> tables, List<Digits> multipliers) {
    E sum = law.identity();
    accumulate(law, sum, law.identity(), tables, multipliers);
    return sum;
  }

  static <E> List<E> oddMultiples(GroupLaw<E> law, E base, int count) {
    if (count == 1) {
      return List.of(base);
    }
    E step = law.identity();
    law.twice(step, base);
    return Multiples.progression(law, base, step, count);
  }

  /** Overwrites {@code sum}, unless all multipliers are zero, and {@code negated}. */
  static <E> void accumulate(
      GroupLaw<E> law, E sum, E negated, List<List<E>> tables, List<Digits> multipliers) {
    int length = 0;
    for (Digits multiplier : multipliers) {
      length = Math.max(length, multiplier.length());
    }
    boolean started = false;
    for (int position = nextWithADigit(multipliers, length); position >= 0; ) {
      for (int i = 0; i < tables.size(); i++) {
        int digit = multipliers.get(i).at(position);
        if (digit == 0) {
          continue;
        }
        E term = tables.get(i).get(Math.abs(digit) / 2);
        if (digit < 0) {
          law.negate(negated, term);
          term = negated;
        }
        if (started) {
          law.add(sum, sum, term);
        } else {
          law.set(sum, term);
        }
        started = true;
      }
      int next = nextWithADigit(multipliers, position);
      law.doublings(sum, position - Math.max(next, 0));
      position = next;
    }
  }

  /**
   * Returns the highest position below the one given, or -1. As a method of its own, this busy loop
   * does not make the JVM compile its caller early, with a whole group law inside.
   */
  private static int nextWithADigit(List<Digits> multipliers, int above) {
    for (int position = above - 1; position >= 0; position--) {
      for (int i = 0; i < multipliers.size(); i++) {
        if (multipliers.get(i).at(position) != 0) {
          return position;
        }
      }
    }
    return -1;
  }
}
