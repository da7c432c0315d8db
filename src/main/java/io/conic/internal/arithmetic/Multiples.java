package io.conic.internal.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Many values, each with a public multiplier of its own. Nothing here is constant-time. */
public final class Multiples<V, E> {
  private static final int NARROW_WINDOW = 4;

  private final Layout<V, E> layout;
  private final GroupLaw<E> law;
  private final int items;

  public Multiples(Layout<V, E> layout) {
    this.layout = layout;
    law = layout.law();
    items = layout.items();
  }

  /** Returns each value's multiple. */
  public List<V> each(List<V> values, List<BigInteger> multipliers) {
    if (items == 1) {
      return Lists.zip(values, multipliers, (value, m) -> shortSum(List.of(value), List.of(m)));
    }
    return Lists.flatten(
        Lists.zip(Lists.chunks(values, items), Lists.chunks(multipliers, items), this::inStep));
  }

  /** Straus's method, for a layout of one item. */
  public V shortSum(List<V> values, List<BigInteger> multipliers) {
    return layout.store(
        PublicMultiplier.sum(
            law, Lists.map(values, this::alone), Lists.map(multipliers, Digits::signed)),
        0);
  }

  /** Returns as many values as an element holds, which add up to the sum of all. */
  public List<V> partialSums(List<V> values) {
    E sum = law.identity();
    for (List<V> together : Lists.chunks(values, items)) {
      List<V> padded = new ArrayList<>(together);
      while (padded.size() < items) {
        padded.add(layout.store(law.identity(), 0));
      }
      law.add(sum, sum, layout.load(padded));
    }
    return layout.storeFirst(sum, items);
  }

  /**
   * Pippenger's method: for each window, the sum of digit times value. A value goes into the bucket
   * of its digit, and each lane fills the buckets of another window.
   */
  public List<V> windowSums(List<V> values, Windows windows) {
    List<E> loaded = Lists.map(Lists.chunks(values, items), layout::load);
    List<E> negated = Lists.map(loaded, GroupFormula.under(law)::negative);
    E sum = law.identity();
    E term = law.identity();
    List<V> sums = new ArrayList<>();
    for (int first = 0; first < windows.count; first += items) {
      List<E> buckets = Stream.generate(law::identity).limit(windows.largest() + 1L).toList();
      for (int i = 0; i < values.size(); i++) {
        for (int lane = 0; lane < items; lane++) {
          int digit = windows.digit(i, first + lane);
          layout.copyItem(
              law, term, lane, (digit < 0 ? negated : loaded).get(i / items), i % items);
          layout.copyItem(law, sum, lane, buckets.get(Math.abs(digit)), lane);
        }
        law.add(sum, sum, term);
        for (int lane = 0; lane < items; lane++) {
          layout.copyItem(
              law, buckets.get(Math.abs(windows.digit(i, first + lane))), lane, sum, lane);
        }
      }
      sums.addAll(layout.storeFirst(weigh(law, buckets), items));
    }
    return sums.subList(0, windows.count);
  }

  /** Returns the sum of i times the i-th bucket. */
  public static <E> E weigh(GroupLaw<E> law, List<E> buckets) {
    E above = law.identity();
    E sum = law.identity();
    for (int i = buckets.size() - 1; i > 0; i--) {
      law.add(above, above, buckets.get(i));
      law.add(sum, sum, above);
    }
    return sum;
  }

  /** All lanes double and add together, each from its own place in the table. */
  private List<V> inStep(List<V> values, List<BigInteger> multipliers) {
    Windows windows = new Windows(multipliers, NARROW_WINDOW);
    E base = layout.load(values);
    List<E> positive =
        Lists.join(List.of(law.identity()), Tables.progression(law, base, base, windows.largest()));
    List<E> negative = Lists.map(positive, GroupFormula.under(law)::negative);
    E sum = law.identity();
    E term = law.identity();
    for (int window = windows.count - 1; window >= 0; window--) {
      law.doublings(sum, window < windows.count - 1 ? windows.width : 0);
      for (int lane = 0; lane < items; lane++) {
        int digit = windows.digit(lane, window);
        layout.copyItem(
            law, term, lane, (digit < 0 ? negative : positive).get(Math.abs(digit)), lane);
      }
      law.add(sum, sum, term);
    }
    return layout.storeFirst(sum, values.size());
  }

  private E alone(V value) {
    return layout.load(List.of(value));
  }
}
