package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;

/** Many values, each with a public multiplier of its own. Nothing here is constant-time. */
public final class ListMultiplier<V, E> {
  private final Layout<V, E> layout;
  private final GroupLaw<E> law;

  public ListMultiplier(Layout<V, E> layout) {
    this.layout = layout;
    law = layout.law();
  }

  /**
   * Straus's method. Takes each multiplier as one or more digits in the endomorphism's eigenvalue.
   */
  public V shortSum(List<V> values, List<List<BigInteger>> multipliers) {
    return layout.store(
        PublicMultiplier.sumOfSplit(
            law,
            Lists.map(values, layout::load),
            Lists.map(multipliers, split -> Lists.map(split, Digits::once))));
  }

  /** Adds the values as they are. */
  public V sum(List<V> values) {
    E sum = law.identity();
    values.forEach(value -> law.add(sum, sum, layout.load(value)));
    return layout.store(sum);
  }
}
