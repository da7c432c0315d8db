package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Point;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.TargetField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The one Miller loop, and the sharing out of a product's factors among a back end's layouts. */
public final class MillerLoop {
  private final Digits digits;
  private final QuadraticField stored;
  private final IntFunction<Optional<LaneSteps.Factory>> lanes;

  /** Takes the multiple of the base point that the loop computes. */
  public MillerLoop(Curve curve, Digits digits) {
    this.digits = digits;
    stored = curve.fields().target();
    lanes =
        curve
            .lanes()
            .choice(
                Optional.empty(),
                packing -> Optional.of(new LaneSteps.Factory(packing, curve.fields().target())));
  }

  /** The Tate pairing's loop. Its last step has a vertical line, which the final power removes. */
  public static MillerLoop ofTate(Curve curve) {
    return new MillerLoop(
        curve, Digits.nonAdjacent(curve.scalars().modulus().subtract(BigInteger.ONE)));
  }

  /** Returns the product of the factors' Miller values. */
  long[] product(StepSource source, List<Point> ps, List<Point> qs) {
    Optional<LaneSteps.Factory> factory = lanes.apply(ps.size());
    long[] f =
        factory.isEmpty()
            ? run(stored, source.merged(ps, qs))
            : inLanes(factory.get(), source.each(ps, qs));
    source.finish(f, ps, qs);
    return f;
  }

  /** Factors too few to fill the lanes with their kind get a loop with coefficients in lanes. */
  private long[] inLanes(LaneSteps.Factory factory, List<Steps> factors) {
    Map<Object, List<Steps>> waiting = new LinkedHashMap<>();
    List<MillerSteps> packed = new ArrayList<>();
    for (Steps factor : factors) {
      List<Steps> alike = waiting.computeIfAbsent(factor.kind(), unused -> new ArrayList<>());
      alike.add(factor);
      if (alike.size() == factory.packing.items()) {
        packed.add(factory.steps(alike));
        alike.clear();
      }
    }
    long[] value = packed.isEmpty() ? stored.one() : run(factory.target, packed);
    List<Steps> rest = waiting.values().stream().flatMap(List::stream).toList();
    return rest.isEmpty()
        ? value
        : stored.product(value, inLanes(lanes.apply(1).orElseThrow(), rest));
  }

  long[] run(TargetField field, List<? extends MillerSteps> factors) {
    long[] f = field.one();
    for (int i = digits.length() - 2; i >= 0; i--) {
      field.square(f, f);
      for (int factor = 0; factor < factors.size(); factor++) {
        MillerSteps steps = factors.get(factor);
        steps.twice(f);
        if (digits.at(i) != 0) {
          steps.add(f, digits.at(i));
        }
      }
    }
    return field.store(f);
  }
}
