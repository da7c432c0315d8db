package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Layout;
import io.conic.internal.field.Field;
import io.conic.internal.field.Powers;
import io.conic.internal.field.PrimeField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One curve's way to the vector back end. Each long computation asks here before it starts. */
public final class Lanes {

  private static final int FEWEST_POWERS = 2;

  /** The two packings of one set of kernels. */
  record Packings(Packing coefficients, Packing items) {
    Packings(PrimeField prime, LaneKernels kernels) {
      this(Packing.ofCoefficients(prime, kernels), Packing.ofItems(prime, kernels));
    }
  }

  /** Told how many items a computation has, it gives the packings if they are to be used. */
  private final IntFunction<Optional<Packings>> policy;

  Lanes(IntFunction<Optional<Packings>> policy) {
    this.policy = policy;
  }

  /**
   * Returns the choice, for a number of independent items, of what computes them. Coefficients go
   * in the lanes until there are items enough to fill them.
   *
   * @param inLanes called once for each packing, when that is first chosen
   */
  public <T> IntFunction<T> choice(T scalar, Function<Packing, T> inLanes) {
    return choice(
        scalar, inLanes, (p, count) -> count < p.items.items() ? p.coefficients : p.items);
  }

  /** Returns the exponentiation of a field. In F_p only several elements gain from lanes. */
  public Powers powers(Field field) {
    Layout<long[], ?> scalar = Layout.plain(field::units);
    Function<Packing, Layout<long[], ?>> inLanes =
        packing ->
            new LaneLayout<>(packing, field::one, t -> t.field(field).units(), a -> List.of(a));
    boolean isPrime = field.degree() == 1;
    IntFunction<Layout<long[], ?>> choice =
        isPrime ? choice(scalar, inLanes, (p, count) -> p.items) : choice(scalar, inLanes);
    return (bases, exponent) ->
        (isPrime && bases.size() < FEWEST_POWERS ? scalar : choice.apply(bases.size()))
            .multiplyEach(bases, exponent);
  }

  private <T> IntFunction<T> choice(
      T scalar, Function<Packing, T> inLanes, BiFunction<Packings, Integer, Packing> pick) {
    Map<Packing, T> made = new ConcurrentHashMap<>();
    return count -> {
      Optional<Packings> packings = policy.apply(count);
      return packings.isEmpty()
          ? scalar
          : made.computeIfAbsent(pick.apply(packings.get(), count), inLanes);
    };
  }
}
