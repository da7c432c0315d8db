package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The one Miller loop, on either back end. */
public final class MillerLoop {
  private final Curve curve;
  private final Digits digits;

  /** By the factors' formulas. */
  private final Map<Object, Choice<Stepper<?>>> steppers = new ConcurrentHashMap<>();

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
    Layout<long[], ?> layout = curve.gt().units(ps.size());
    Optional<MillerSteps<long[]>> merged =
        layout.inLanes().isPresent() ? Optional.empty() : source.merged(ps, qs);
    long[] f =
        merged
            .map(steps -> run(List.of(steps)))
            .orElseGet(() -> of(layout, source.factors(ps, qs)))
            .f;
    source.finish(f, ps, qs);
    return f;
  }

  /** A loop's value, and the steps of its last factor. */
  record End(long[] f, MillerSteps<?> last) {}

  End of(List<Factor> factors) {
    return of(curve.gt().units(factors.size()), factors);
  }

  private End of(Layout<long[], ?> layout, List<Factor> factors) {
    return layout
        .inLanes()
        .map(lanes -> onMachine(lanes, factors))
        .orElseGet(() -> onScalars(factors));
  }

  /** The factors share f, so all run on the machine, or none. */
  private End onMachine(Layout<long[], double[]> layout, List<Factor> factors) {
    List<Stepper<?>> chosen =
        Lists.map(
            factors,
            factor ->
                steppers.computeIfAbsent(factor.formulas(), unused -> choice(factor)).forItems(1));
    List<MillerSteps<double[]>> steps = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      if (!(chosen.get(i) instanceof Stepper.Compiled compiled)) {
        return onScalars(factors);
      }
      steps.add(compiled.start(factors.get(i)));
    }
    return new End(layout.store(run(layout.law(), steps)), steps.get(steps.size() - 1));
  }

  private Choice<Stepper<?>> choice(Factor factor) {
    Fields fields = curve.fields();
    // The factor may be secret, and the choice outlives it.
    Factor standIn = factor.standIn(fields.fp());
    boolean subtracts = IntStream.range(0, digits.length()).anyMatch(i -> digits.at(i) < 0);
    return curve
        .accelerator()
        .choice(
            new Stepper.Plain(fields),
            machine ->
                new Stepper.Compiled(fields, machine, standIn.compile(fields, machine, subtracts)),
            new StepTrial(fields, standIn, subtracts));
  }

  /** Takes one factor's steps for the sake of their lines, with no f. */
  void walk(PointSteps steps) {
    long[] none = {};
    for (int i = digits.length() - 2; i >= 0; i--) {
      step(steps, none, i);
    }
  }

  private End onScalars(List<Factor> factors) {
    return run(Lists.map(factors, factor -> factor.start(curve.fields())));
  }

  private End run(List<MillerSteps<long[]>> factors) {
    return new End(run(curve.fields().target().units(), factors), factors.get(factors.size() - 1));
  }

  private <F> F run(GroupLaw<F> units, List<MillerSteps<F>> factors) {
    F f = units.identity();
    for (int i = digits.length() - 2; i >= 0; i--) {
      units.doublings(f, i < digits.length() - 2 ? 1 : 0);
      for (int factor = 0; factor < factors.size(); factor++) {
        step(factors.get(factor), f, i);
      }
    }
    return f;
  }

  private <F> void step(MillerSteps<F> steps, F f, int position) {
    steps.twice(f);
    if (digits.at(position) != 0) {
      steps.add(f, digits.at(position));
    }
  }
}
