package io.conic.benchmarks;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.edwards.EdwardsTate;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Pairing;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A pairing's two halves, and Miller loops in a forced model, which the public API does not reach.
 */
record EngineTasks(Inputs in) {
  Task of(Work work) {
    BilinearGroup groups = NamedCurve.of(in.curve()).groups();
    CurveGroup g1 = groups.curve().g1();
    boolean affine = work.name().startsWith("AFFINE") || in.curve().equals(Suite.BLS12);
    List<Point> ps = in.g1().stream().map(g1::decode).map(p -> affine ? p : g1.add(p, p)).toList();
    List<Point> qs = in.g2().stream().map(groups.curve().g2()::decode).toList();
    Pairing pairing = forced(groups, work);
    IntFunction<long[]> loop =
        i -> pairing.product().times(ps.get(i), qs.get(in.next(i))).millerValue();
    if (work != Work.FINAL_EXPONENTIATION) {
      return loop::apply;
    }
    List<long[]> values = IntStream.range(0, ps.size()).mapToObj(loop).toList();
    return i -> pairing.finalExponentiation().apply(values.get(i));
  }

  private static Pairing forced(BilinearGroup groups, Work work) {
    Pairing pairing = groups.pair();
    if (!(pairing.source() instanceof EdwardsTate formulas)) {
      return pairing;
    }
    return switch (work) {
      case AFFINE_EDWARDS, PROJECTIVE_EDWARDS -> pairing.with(formulas::edwardsSteps);
      case AFFINE_WEIERSTRASS, PROJECTIVE_WEIERSTRASS -> pairing.with(formulas::weierstrassSteps);
      case MADE_AFFINE ->
          pairing.with((p, q) -> formulas.weierstrassSteps(groups.curve().g1().toAffine(p), q));
      default -> pairing;
    };
  }
}
