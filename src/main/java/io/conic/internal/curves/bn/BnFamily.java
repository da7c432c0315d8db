package io.conic.internal.curves.bn;

import io.conic.internal.curves.sextic.FlaggedFormat;
import io.conic.internal.curves.sextic.SexticCurve;
import io.conic.internal.curves.sextic.WeierstrassGroup;
import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Family;
import io.conic.internal.math.pairing.FinalExponentiation;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The BN curves with a positive parameter z, and with b/xi on the twist. G1 is the whole curve. */
public final class BnFamily implements Family {
  private static final FlaggedFormat.Flags GNARK =
      new FlaggedFormat.Flags(0xc0, 0x80, 0xc0, 0x40, 0);

  /**
   * The hard part that deployed libraries use, 2z (6z^2 + 3z + 1) times the exact one, in base p.
   */
  private static final int[][] HARD_PART = {
    {12, 12, 6, 1}, {12, 6, 4, 0}, {12, 6, 6, 0}, {12, 6, 4, -1}
  };

  @Override
  public List<Parameters> curves() {
    return Parameters.ofFamily("bn");
  }

  @Override
  public boolean hashesToG2() {
    return true;
  }

  @Override
  public BilinearGroup build(Parameters parameters, Accelerator accelerator) {
    SexticCurve parts = new SexticCurve(parameters, accelerator, GNARK);
    BigInteger z = parameters.number("seed");
    Seed seed = new Seed(Digits.nonAdjacent(z));
    int threeB = 3 * parameters.number("g1.b").intValue();
    long[] twistThreeB = parameters.element(parts.fp2, "g2.b");
    parts.fp2.times(twistThreeB, 3, twistThreeB);
    WeierstrassGroup g1 =
        parts.g1(
            new WeierstrassGroup.Rules(
                parameters.element(parts.fp, "g1.nonSquare"),
                fields -> (r, a) -> fields.fp().times(r, threeB, a),
                Optional.empty(),
                Optional.empty()));
    WeierstrassGroup g2 =
        parts.g2(
            new WeierstrassGroup.Rules(
                parameters.element(parts.fp2, "g2.nonSquare"),
                fields -> (r, a) -> fields.sextic().twist().multiply(r, a, twistThreeB),
                Optional.of(at(z, 6, 0, 0)),
                Optional.of(seed::outsideG2)));
    Curve curve =
        parts.curve(
            g1,
            g2,
            () -> hash(g1, UnaryOperator.identity()),
            () -> hash(g2, points -> g2.apply(points, seed::intoG2)));
    MillerLoop loop = new MillerLoop(curve, Digits.nonAdjacent(at(z, 6, 2)));
    Pairing ate =
        new Pairing(
            curve,
            loop,
            new BnAte(curve, g2, loop),
            new FinalExponentiation(curve)
                .withHardPart(() -> Lists.map(Arrays.asList(HARD_PART), digit -> at(z, digit))));
    return new BilinearGroup(curve, ate, new Lazy<>(() -> parts.tate(curve, 1)), ate);
  }

  private static PointHash hash(WeierstrassGroup group, UnaryOperator<List<Point>> clear) {
    return new PointHash(group, SexticCurve.hashTo(group.field()), "SVDW", new Svdw(group), clear);
  }

  /** Evaluates a polynomial, given from its leading coefficient down. */
  private static BigInteger at(BigInteger z, int... coefficients) {
    BigInteger value = BigInteger.ZERO;
    for (int c : coefficients) {
      value = value.multiply(z).add(BigInteger.valueOf(c));
    }
    return value;
  }

  /** The endomorphism is psi, the twisted Frobenius map. */
  private record Seed(Digits z) {
    /**
     * Applies z + 1 + z psi + z psi^2 - 2z psi^3, whose kernel is G2: see docs/internals/proofs.md.
     */
    <E> E outsideG2(GroupExpression.Operations<E> g, E q) {
      E zq = g.times(q, z);
      E sum = g.minus(zq, g.image(g.plus(zq, zq)));
      sum = g.plus(zq, g.image(sum));
      return g.plus(g.plus(zq, q), g.image(sum));
    }

    /** Applies Fuentes, Knapp and Rodriguez's z + 3z psi + z psi^2 + psi^3. */
    <E> E intoG2(GroupExpression.Operations<E> g, E q) {
      E zq = g.times(q, z);
      E sum = g.plus(zq, g.image(q));
      sum = g.plus(g.plus(zq, g.plus(zq, zq)), g.image(sum));
      return g.plus(zq, g.image(sum));
    }
  }
}
