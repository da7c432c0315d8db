package io.conic.internal.curves.bls12;

import io.conic.internal.curves.sextic.FlaggedFormat;
import io.conic.internal.curves.sextic.SexticAte;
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
import io.conic.internal.math.pairing.LoopMembership;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.math.pairing.StepSource;
import io.conic.internal.support.Lazy;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** The BLS12 curves with a negative parameter -s, with b = 4 and with 4 xi on the twist. */
public final class Bls12Family implements Family {
  private static final FlaggedFormat.Flags ZCASH =
      new FlaggedFormat.Flags(0xe0, 0x80, 0xa0, 0xc0, 0x40);
  private static final int THREE_B = 12;

  @Override
  public List<Parameters> curves() {
    return Parameters.ofFamily("bls12");
  }

  @Override
  public boolean hashesToG2() {
    return true;
  }

  @Override
  public BilinearGroup build(Parameters parameters, Accelerator accelerator) {
    SexticCurve parts = new SexticCurve(parameters, accelerator, ZCASH);
    BigInteger s = parameters.number("seed");
    Seed seed = new Seed(Digits.binary(s));
    WeierstrassGroup g1 =
        parts.g1(
            new WeierstrassGroup.Rules(
                parameters.element(parts.fp, "g1.sswu.z"),
                fields -> (r, a) -> fields.fp().times(r, THREE_B, a),
                Optional.of(s.pow(2)),
                Optional.of(seed::outsideG1)));
    WeierstrassGroup g2 =
        parts.g2(
            new WeierstrassGroup.Rules(
                parameters.element(parts.fp2, "g2.sswu.z"),
                fields ->
                    (r, a) -> {
                      fields.sextic().twist().multiplyByXi(r, a);
                      fields.sextic().twist().times(r, THREE_B, r);
                    },
                Optional.of(s),
                Optional.of(seed::outsideG2)));
    Curve curve =
        parts.curve(
            g1,
            g2,
            () -> hash(parameters, g1, seed::intoG1),
            () -> hash(parameters, g2, seed::intoG2));
    MillerLoop loop = new MillerLoop(curve, seed.s);
    StepSource steps =
        new SexticAte(curve, g2, loop, true) {
          @Override
          public Optional<BiPredicate<Point, List<long[]>>> membership() {
            return Optional.of(
                new LoopMembership(g2.field(), q -> g2.image(g2.toAffine(q)), false));
          }
        };
    Pairing ate = new Pairing(curve, loop, steps, new CubedPower(curve, seed.s));
    return new BilinearGroup(curve, ate, new Lazy<>(() -> parts.tate(curve, -1)), ate);
  }

  private static PointHash hash(
      Parameters parameters, WeierstrassGroup group, GroupExpression clear) {
    return new PointHash(
        group,
        SexticCurve.hashTo(group.field()),
        "SSWU",
        new SimplifiedSwu(parameters, group),
        points -> group.apply(points, clear));
  }

  /**
   * The endomorphism e multiplies G1 by s^2, G2 by s, and no other point so: see
   * docs/internals/proofs.md.
   */
  private record Seed(Digits s) {
    <E> E outsideG1(GroupExpression.Operations<E> g, E p) {
      return g.minus(g.times(g.times(p, s), s), g.image(p));
    }

    <E> E outsideG2(GroupExpression.Operations<E> g, E q) {
      return g.minus(g.times(q, s), g.image(q));
    }

    /** Multiplies by RFC 9380's h_eff, which is s + 1. */
    <E> E intoG1(GroupExpression.Operations<E> g, E p) {
      return g.plus(g.times(p, s), p);
    }

    /** Here h_eff acts as Budroni and Pintore's (s + 1)(s + e) + 2 e^2 - 1. */
    <E> E intoG2(GroupExpression.Operations<E> g, E q) {
      E image = g.image(q);
      E second = g.image(image);
      return g.plus(intoG1(g, g.plus(g.times(q, s), image)), g.minus(g.plus(second, second), q));
    }
  }
}
