package io.conic.internal.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Multiplication by public numbers, with the doublings shared among all terms (Straus). What runs
 * depends on the numbers but not on the elements, which may be secret.
 */
public final class PublicMultiplier {
  private PublicMultiplier() {}

  public static <E> E multiply(GroupLaw<E> law, E base, Digits multiplier) {
    return sum(law, List.of(base), List.of(multiplier));
  }

  /** Returns the sum of multipliers[i] * bases[i]. */
  public static <E> E sum(GroupLaw<E> law, List<E> bases, List<Digits> multipliers) {
    List<List<E>> tables = new ArrayList<>();
    for (int i = 0; i < bases.size(); i++) {
      tables.add(oddMultiples(law, bases.get(i), multipliers.get(i).tableSize()));
    }
    return accumulate(law, tables, multipliers);
  }

  /** Returns the sum of multipliers[i] * map^i(base), for a cheap endomorphism {@code map}. */
  public static <E> E sumOverImages(
      GroupLaw<E> law, E base, BiConsumer<E, E> map, List<Digits> multipliers) {
    int size = multipliers.stream().mapToInt(Digits::tableSize).max().orElse(1);
    List<E> first = oddMultiples(law, base, size);
    return accumulate(law, Tables.images(law, first, map, multipliers.size()), multipliers);
  }

  private static <E> List<E> oddMultiples(GroupLaw<E> law, E base, int count) {
    if (count == 1) {
      return List.of(base);
    }
    E step = law.identity();
    law.twice(step, base);
    return Tables.progression(law, base, step, count);
  }

  private static <E> E accumulate(GroupLaw<E> law, List<List<E>> tables, List<Digits> multipliers) {
    int length = 0;
    for (Digits multiplier : multipliers) {
      length = Math.max(length, multiplier.length());
    }
    E sum = law.identity();
    E negated = law.identity();
    boolean started = false;
    for (int position = length - 1; position >= 0; position--) {
      if (started) {
        law.twice(sum, sum);
      }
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
          law.copyIf(-1, sum, term);
        }
        started = true;
      }
    }
    return sum;
  }
}
