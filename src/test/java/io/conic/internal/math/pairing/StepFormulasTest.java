package io.conic.internal.math.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.edwards.EdwardsSteps;
import io.conic.internal.curves.edwards.WeierstrassModel;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.testing.EveryCurve;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.util.List;

/** Each step's point and function, against the paper's Theorem 1 and plain affine arithmetic. */
class StepFormulasTest {
  private static final long[] NO_F = {};
  private static final int STEPS = 12;

  private final Samples samples = new Samples();
  private final LastLine line = new LastLine();
  private PrimeField fp;

  private record Affine(Residue x, Residue y) {}

  @EveryEdwardsCurve
  void edwardsStepsGiveTheConicsOfTheorem1(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    fp = curve.fields().fp();
    Residue d = new Residue(new BigInteger(Vectors.oracle(name).text("d")), fp.modulus());
    Point projective = samples.point(curve.g1(), curve.scalars());
    for (Point base : List.of(projective, curve.g1().toAffine(projective))) {
      EdwardsSteps steps = new EdwardsSteps(fp, base, line);
      Affine start = edwardsPoint(steps);
      for (int i = 0; i < STEPS; i++) {
        Affine p1 = edwardsPoint(steps);
        steps.twice(NO_F);
        assertProportional(tangentConic(p1, d));
        assertEquals(edwardsSum(p1, p1, d), edwardsPoint(steps));

        int sign = i % 3 == 1 ? -1 : 1;
        Affine p2 = new Affine(start.x.times(d.constant(sign)), start.y);
        p1 = edwardsPoint(steps);
        steps.add(NO_F, sign);
        assertProportional(conicThrough(p1, p2));
        assertEquals(edwardsSum(p1, p2, d), edwardsPoint(steps));
      }
    }
  }

  @EveryCurve
  void jacobianStepsFollowChordsAndTangents(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    fp = curve.fields().fp();
    Point projective = samples.point(curve.g1(), curve.scalars());
    Point affine = curve.g1().toAffine(projective);
    if (name.startsWith("Ed")) {
      WeierstrassModel formulas = new WeierstrassModel(curve);
      followJacobianSteps(formulas.curve, formulas.toJacobian(affine));
      followJacobianSteps(formulas.curve, formulas.toJacobian(projective));
    } else {
      long[] z = projective.z;
      long[] zz = fp.squared(z);
      WeierstrassCurve model = new WeierstrassCurve(fp, fp.zero());
      followJacobianSteps(model, affine);
      followJacobianSteps(
          model,
          new Point(fp.product(affine.x, zz), fp.product(affine.y, fp.product(zz, z)), z, false));
    }
  }

  private void followJacobianSteps(WeierstrassCurve model, Point base) {
    JacobianSteps steps = new JacobianSteps(model, base, line);
    Affine start = jacobianPoint(steps);
    Residue one = start.x.constant(1);
    for (int i = 0; i < STEPS; i++) {
      Affine p1 = jacobianPoint(steps);
      Residue slope =
          p1.x.times(p1.x, one.constant(3)).plus(residue(model.a4)).over(p1.y.plus(p1.y));
      steps.twice(NO_F);
      assertProportional(
          List.of(one, slope.times(one.constant(-1)), slope.times(p1.x).minus(p1.y)));
      assertEquals(weierstrassSum(p1, p1, slope), jacobianPoint(steps));

      int sign = i % 3 == 1 ? -1 : 1;
      Affine p2 = new Affine(start.x, start.y.times(one.constant(sign)));
      p1 = jacobianPoint(steps);
      steps.add(NO_F, sign);
      assertEquals(
          weierstrassSum(p1, p2, p1.y.minus(p2.y).over(p1.x.minus(p2.x))), jacobianPoint(steps));
    }
  }

  /** Theorem 1 (a), with Z1 = Z2 = 1. */
  private static List<Residue> conicThrough(Affine p1, Affine p2) {
    return List.of(
        p1.x.times(p2.x, p1.y.minus(p2.y)),
        p1.x.minus(p2.x).plus(p1.x.times(p2.y)).minus(p2.x.times(p1.y)),
        p2.x.times(p2.y).minus(p1.x.times(p1.y)).plus(p1.y.times(p2.y, p2.x.minus(p1.x))));
  }

  /** Theorem 1 (c), with Z1 = 1 and a = 1. */
  private static List<Residue> tangentConic(Affine p, Residue d) {
    Residue one = d.constant(1);
    return List.of(
        p.x.times(one.minus(p.y)), d.times(p.x, p.x, p.y).minus(one), p.y.minus(p.x.times(p.x)));
  }

  private static Affine edwardsSum(Affine p, Affine q, Residue d) {
    Residue cross = d.times(p.x, q.x, p.y, q.y);
    return new Affine(
        p.x.times(q.y).plus(p.y.times(q.x)).over(d.constant(1).plus(cross)),
        p.y.times(q.y).minus(p.x.times(q.x)).over(d.constant(1).minus(cross)));
  }

  private static Affine weierstrassSum(Affine p, Affine q, Residue slope) {
    Residue x = slope.times(slope).minus(p.x).minus(q.x);
    return new Affine(x, slope.times(p.x.minus(x)).minus(p.y));
  }

  private void assertProportional(List<Residue> expected) {
    Residue factor = residue(line.coefficients.get(0)).over(expected.get(0));
    assertNotEquals(BigInteger.ZERO, factor.value());
    assertEquals(
        expected.stream().map(c -> c.times(factor)).toList(),
        line.coefficients.stream().map(this::residue).toList());
  }

  private Affine edwardsPoint(EdwardsSteps steps) {
    Residue z = residue(steps.multiple().get(2));
    assertEquals(
        residue(steps.multiple().get(0)).times(residue(steps.multiple().get(1))),
        residue(steps.multiple().get(3)).times(z));
    return new Affine(
        residue(steps.multiple().get(0)).over(z), residue(steps.multiple().get(1)).over(z));
  }

  private Affine jacobianPoint(JacobianSteps steps) {
    Residue z = residue(steps.multiple().get(2));
    assertEquals(z.times(z), residue(steps.multiple().get(3)));
    return new Affine(
        residue(steps.multiple().get(0)).over(z.times(z)),
        residue(steps.multiple().get(1)).over(z.times(z, z)));
  }

  private Residue residue(long[] element) {
    return Residue.of(fp, element);
  }
}
