package io.conic.internal.ethereum.precompiles;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Workers;
import java.util.List;
import java.util.function.IntFunction;

/** One curve's groups as its precompiles have them, and the pairing between those. */
record EvmCurve(EvmGroup g1, EvmGroup g2, Pairing pairing) {
  private static final int WORD = 32;

  /** Takes the two parameters of {@link EvmPoints}. */
  static EvmCurve of(String name, int width, EvmPoints.Order order) {
    BilinearGroup groups = NamedCurve.of(name).groups();
    Curve curve = groups.curve();
    return new EvmCurve(
        new EvmGroup(new EvmPoints(curve.g1(), width, order), curve.hashToG1()),
        new EvmGroup(new EvmPoints(curve.g2(), width, order), curve.hashToG2().get()),
        groups.pair());
  }

  int pairLength() {
    return g1.points().length() + g2.points().length();
  }

  /** Returns one in a word if the product of the pairs' pairings is one, and else zero. */
  byte[] pairingCheck(Items pairs) {
    IntFunction<String> inG1 = i -> "the point of G1 in pair " + i;
    IntFunction<String> inG2 = i -> "the point of G2 in pair " + i;
    List<Point> ps = g1.column(pairs, 0, inG1);
    List<Point> qs = g2.column(pairs, g1.points().length(), inG2);
    g1.requireMembers(ps, inG1);
    g2.requireMembers(qs, inG2);
    byte[] output = new byte[WORD];
    output[WORD - 1] = (byte) (pairing.product(ps, qs, Workers.NONE).isOne() ? 1 : 0);
    return output;
  }
}
