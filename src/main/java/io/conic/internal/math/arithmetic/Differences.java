package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;

/**
 * A polynomial whose coefficients lie in a group, walked along 0, 1, 2 ... by its forward
 * differences. A step costs one addition for each coefficient, and no multiplication.
 */
public final class Differences<V, E> {
  private final Layout<V, E> layout;
  private final GroupLaw<E> law;

  /** The value at the present place, and then its differences of each order. */
  private final List<E> d;

  /** Takes the constant term first, and starts at zero. */
  public Differences(Layout<V, E> layout, List<V> coefficients) {
    this.layout = layout;
    law = layout.law();
    d = Lists.map(coefficients, unused -> law.identity());
    List<Digits> ks =
        Lists.map(Lists.indices(d.size()), k -> Digits.nonAdjacent(BigInteger.valueOf(k)));
    // Horner's rule in the basis of binomials, where x C(x, k) = (k + 1) C(x, k + 1) + k C(x, k).
    for (int degree = 0; degree < d.size(); degree++) {
      for (int k = degree; k > 0; k--) {
        law.add(d.get(k), d.get(k), d.get(k - 1));
        d.set(k, PublicMultiplier.multiply(law, d.get(k), ks.get(k)));
      }
      law.set(d.get(0), layout.load(coefficients.get(d.size() - 1 - degree)));
    }
  }

  public void advance(long steps) {
    for (long step = 0; step < steps; step++) {
      for (int k = 1; k < d.size(); k++) {
        law.add(d.get(k - 1), d.get(k - 1), d.get(k));
      }
    }
  }

  public V value() {
    return layout.store(law.copy(d.get(0)));
  }
}
