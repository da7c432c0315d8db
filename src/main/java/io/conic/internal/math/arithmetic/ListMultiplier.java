package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Many values, each with a public multiplier of its own. Nothing here is constant-time. */
public final class ListMultiplier<V, E> {
  private final Layout<V, E> layout;
  private final GroupLaw<E> law;

  public ListMultiplier(Layout<V, E> layout) {
    this.layout = layout;
    law = layout.law();
  }

  /** Returns each value's multiple. */
  public List<V> each(List<V> values, List<BigInteger> multipliers) {
    return Lists.zip(values, multipliers, (value, m) -> shortSum(List.of(value), List.of(m)));
  }

  /** Straus's method. */
  public V shortSum(List<V> values, List<BigInteger> multipliers) {
    return layout.store(
        PublicMultiplier.sum(
            law, Lists.map(values, layout::load), Lists.map(multipliers, Digits::signed)));
  }

  /** Adds the values as they are. */
  public V sum(List<V> values) {
    E sum = law.identity();
    values.forEach(value -> law.add(sum, sum, layout.load(value)));
    return layout.store(sum);
  }

  /**
   * Pippenger's method: for each window, the sum of digit times value. A value goes into the bucket
   * of its digit.
   */
  public List<V> windowSums(List<V> values, Windows windows) {
    List<E> loaded = Lists.map(values, layout::load);
    List<E> negated = Lists.map(loaded, GroupExpression.under(law)::negative);
    List<E> buckets = Lists.map(Lists.indices(windows.largest() + 1), i -> law.identity());
    E identity = law.identity();
    List<V> sums = new ArrayList<>();
    for (int window = 0; window < windows.count; window++) {
      boolean[] used = new boolean[buckets.size()];
      buckets.forEach(bucket -> law.set(bucket, identity));
      for (int i = 0; i < values.size(); i++) {
        int digit = windows.digit(i, window);
        E bucket = buckets.get(Math.abs(digit));
        E term = (digit < 0 ? negated : loaded).get(i);
        if (digit != 0 && used[Math.abs(digit)]) {
          law.add(bucket, bucket, term);
        } else {
          law.set(bucket, term);
          used[Math.abs(digit)] = true;
        }
      }
      sums.add(layout.store(weigh(law, buckets)));
    }
    return sums;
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
}
