package io.conic.internal.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * How a back end holds a group's values during a loop. This is the seam between back ends: values
 * are loaded once, worked on under {@link #law}, and stored once.
 *
 * @param <V> a stored value
 * @param <E> a working element, which may hold several independent values
 */
public interface Layout<V, E> {
  GroupLaw<E> law();

  /** How many values an element holds. */
  int items();

  /** Takes at least one value. The element may be that value itself, and must not be written. */
  E load(List<V> values);

  V store(E element, int item);

  /** Copies one item between elements. The positions must be public. */
  default void copyItem(GroupLaw<E> law, E to, int toItem, E from, int fromItem) {
    law.copyIf(-1, to, from);
  }

  /** The layout that works on stored values as they are. */
  static <V> Layout<V, V> plain(Supplier<GroupLaw<V>> law) {
    return new Layout<>() {
      @Override
      public GroupLaw<V> law() {
        return law.get();
      }

      @Override
      public int items() {
        return 1;
      }

      @Override
      public V load(List<V> values) {
        return values.get(0);
      }

      @Override
      public V store(V element, int item) {
        return element;
      }
    };
  }

  /** Returns the formula's result for each value. */
  default List<V> apply(List<V> values, GroupFormula formula) {
    GroupFormula.Operations<E> group = GroupFormula.under(law());
    List<V> results = new ArrayList<>();
    for (List<V> together : Lists.chunks(values, items())) {
      results.addAll(storeFirst(formula.of(group, load(together)), together.size()));
    }
    return results;
  }

  /** Returns the same public multiple of each value. */
  default List<V> multiplyEach(List<V> values, Digits multiplier) {
    return apply(values, GroupFormula.times(multiplier));
  }

  default List<V> storeFirst(E element, int count) {
    return Lists.map(Lists.indices(count), item -> store(element, item));
  }
}
