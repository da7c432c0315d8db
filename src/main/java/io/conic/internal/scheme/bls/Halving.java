package io.conic.internal.scheme.bls;

import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the faulty items of a list, where the error of any part is the product of its items'
 * errors. A split costs one check, since the second half's error is what the first leaves over.
 *
 * @param error returns the identity for a part without a fault
 */
record Halving<T>(TargetGroup gt, Function<List<T>, long[]> error) {
  List<T> faulty(List<T> items) {
    return faulty(items, error.apply(items));
  }

  private List<T> faulty(List<T> items, long[] whole) {
    if (gt.isIdentity(whole)) {
      return List.of();
    }
    if (items.size() == 1) {
      return items;
    }
    List<T> first = items.subList(0, items.size() / 2);
    long[] ofFirst = error.apply(first);
    return Lists.join(
        faulty(first, ofFirst),
        faulty(items.subList(first.size(), items.size()), gt.add(whole, gt.negate(ofFirst))));
  }
}
