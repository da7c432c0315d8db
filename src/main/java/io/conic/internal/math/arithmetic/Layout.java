package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a back end holds a group's values during a loop. Values are loaded once, worked on under
 * {@link #law}, and stored once.
 *
 * @param <V> a stored value
 * @param <E> a working element
 */
public interface Layout<V, E> {
  GroupLaw<E> law();

  /** The element may be the value itself, and must not be written. */
  E load(V value);

  V store(E element);

  /**
   * Returns this layout if it runs in the vector back end's lanes. All who need to know ask here.
   */
  default Optional<Layout<V, double[]>> inLanes() {
    return Optional.empty();
  }

  /** The layout that works on stored values as they are. */
  static <V> Layout<V, V> plain(Supplier<GroupLaw<V>> law) {
    return new Layout<>() {
      @Override
      public GroupLaw<V> law() {
        return law.get();
      }

      @Override
      public V load(V value) {
        return value;
      }

      @Override
      public V store(V element) {
        return element;
      }
    };
  }

  /** Returns the expression's result for each value. */
  default List<V> apply(List<V> values, GroupExpression expression) {
    GroupExpression.Operations<E> group = GroupExpression.under(law());
    return Lists.map(values, value -> store(expression.of(group, load(value))));
  }

  /** Returns the same public multiple of each value. */
  default List<V> multiplyEach(List<V> values, Digits multiplier) {
    return apply(values, GroupExpression.times(multiplier));
  }
}
