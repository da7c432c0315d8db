package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.lanes.Node.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Two dot products, rewritten to start with the same terms. As in a complex product, a C + b E and
 * a D + b C take three products: (a + b) C, and then b (E - C) for one and a (D - C) for the other.
 *
 * @param shared how many terms need computing only once
 */
record Twins(Node first, Node second, int shared) {
  /** Empty if they can share nothing. */
  static Optional<Twins> of(Node first, Node second) {
    if (!first.addend.isZero() || !second.addend.isZero()) {
      return Optional.empty();
    }
    List<Product> common = new ArrayList<>();
    List<Product> ones = new ArrayList<>(first.products);
    List<Product> others = new ArrayList<>(second.products);
    List<Product> onesRest = new ArrayList<>();
    List<Product> othersRest = new ArrayList<>();
    for (Product aC : first.products) {
      for (Product bC : List.copyOf(others)) {
        if (ones.contains(aC) && aC.right().equals(bC.right()) && !aC.left().equals(bC.left())) {
          Optional<Product> bE = withLeft(ones, bC.left());
          Optional<Product> aD = withLeft(others, aC.left());
          if (bE.isPresent() && aD.isPresent()) {
            List.of(aC, bE.get()).forEach(ones::remove);
            List.of(aD.get(), bC).forEach(others::remove);
            common.add(new Product(aC.left().plus(1, bC.left()), aC.right()));
            onesRest.add(new Product(bC.left(), bE.get().right().plus(-1, aC.right())));
            othersRest.add(new Product(aC.left(), aD.get().right().plus(-1, aC.right())));
          }
        }
      }
    }
    return common.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Twins(
                new Node(Lists.join(common, onesRest, ones), Sum.ZERO),
                new Node(Lists.join(common, othersRest, others), Sum.ZERO),
                common.size()));
  }

  private static Optional<Product> withLeft(List<Product> products, Sum left) {
    return products.stream().filter(product -> product.left().equals(left)).findFirst();
  }
}
