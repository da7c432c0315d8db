package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Parameters;
import io.conic.internal.lanes.Backend;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A curve with its pairings.
 *
 * @param pair the pairing that protocols use
 * @param tate the reduced Tate pairing
 */
public record BilinearGroup(Curve curve, Pairing pair, Pairing tate) {
  private static final Map<String, Supplier<BilinearGroup>> NAMED = new LinkedHashMap<>();

  static {
    for (Parameters parameters : Parameters.all()) {
      NAMED.put(parameters.name(), new Lazy<>(() -> of(parameters, Backend.chosen())));
    }
  }

  /** Returns the shared instance for an exact name, and builds it on first use. */
  public static BilinearGroup named(String name) {
    return Objects.requireNonNull(NAMED.get(name), name).get();
  }

  /** Builds a curve anew. Tests and benchmarks compare back ends by this. */
  public static BilinearGroup of(Parameters parameters, Backend backend) {
    Curve curve = Curve.of(parameters, backend);
    FinalExponentiation power = new FinalExponentiation(curve);
    // The step from n - 1 to n has a vertical line, which the final exponentiation removes.
    MillerLoop tateLoop =
        new MillerLoop(
            curve, Digits.nonAdjacent(curve.scalars().modulus().subtract(BigInteger.ONE)));
    if (parameters.isEdwards()) {
      Pairing tate = new Pairing(curve, tateLoop, new EdwardsFormulas(curve), power::exact);
      return new BilinearGroup(curve, tate, tate);
    }

    Digits seed = Digits.binary(parameters.number("seed"));
    return new BilinearGroup(
        curve,
        new Pairing(curve, new MillerLoop(curve, seed), new AteFormulas(curve), power.cubed(seed)),
        new Pairing(curve, tateLoop, new Bls12TateFormulas(curve), power::exact));
  }
}
