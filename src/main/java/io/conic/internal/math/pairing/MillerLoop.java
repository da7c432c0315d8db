package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.CompiledLayout;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The one Miller loop, on either back end. */
public final class MillerLoop {
  private final Curve curve;
  private final Digits digits;
  private final Map<Factor.Kind, IntFunction<Optional<CompiledSteps>>> compiled =
      new ConcurrentHashMap<>();

  /** Takes the multiple of the base point that the loop computes. */
  public MillerLoop(Curve curve, Digits digits) {
    this.curve = curve;
    this.digits = digits;
  }

  /** The Tate pairing's loop. Its last step has a vertical line, which the final power removes. */
  public static MillerLoop ofTate(Curve curve) {
    return new MillerLoop(
        curve, Digits.nonAdjacent(curve.scalars().modulus().subtract(BigInteger.ONE)));
  }

  /** Returns the product of the factors' Miller values. */
  long[] product(StepSource source, List<Point> ps, List<Point> qs) {
    long[] f =
        curve.gt().units(ps.size()) instanceof CompiledLayout<?> layout
            ? onMachine(layout, source.factors(ps, qs))
            : source
                .merged(ps, qs)
                .map(steps -> run(List.of(steps)))
                .orElseGet(() -> onScalars(source.factors(ps, qs)));
    source.finish(f, ps, qs);
    return f;
  }

  /** The factors share f, so all run on the machine, or none. */
  private long[] onMachine(CompiledLayout<?> layout, List<Factor> factors) {
    List<Optional<CompiledSteps>> kinds =
        Lists.map(
            factors,
            factor -> compiled.computeIfAbsent(factor.kind(), kind -> choice(factor)).apply(1));
    return kinds.contains(Optional.empty())
        ? onScalars(factors)
        : (long[])
            layout.store(
                run(layout, Lists.zip(kinds, factors, (kind, f) -> kind.orElseThrow().start(f))));
  }

  private IntFunction<Optional<CompiledSteps>> choice(Factor factor) {
    Fields fields = curve.fields();
    // The factor may be secret, and the choice outlives it.
    Factor model =
        new Factor(factor.kind(), Accelerator.Trial.arbitrary(fields.base(), factor.inputs()));
    boolean subtracts = IntStream.range(0, digits.length()).anyMatch(i -> digits.at(i) < 0);
    return curve
        .accelerator()
        .choice(
            Optional.empty(),
            machine -> Optional.of(new CompiledSteps(machine, fields, model, subtracts)),
            new StepTrial(fields, model, subtracts));
  }

  private long[] onScalars(List<Factor> factors) {
    return run(Lists.map(factors, factor -> factor.start(curve.fields())));
  }

  long[] run(List<MillerSteps<long[]>> factors) {
    return run(curve.fields().target().units(), factors);
  }

  private <F> F run(GroupLaw<F> units, List<MillerSteps<F>> factors) {
    F f = units.identity();
    for (int i = digits.length() - 2; i >= 0; i--) {
      units.doublings(f, i < digits.length() - 2 ? 1 : 0);
      for (int factor = 0; factor < factors.size(); factor++) {
        MillerSteps<F> steps = factors.get(factor);
        steps.twice(f);
        if (digits.at(i) != 0) {
          steps.add(f, digits.at(i));
        }
      }
    }
    return f;
  }
}
