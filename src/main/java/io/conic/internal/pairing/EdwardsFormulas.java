package io.conic.internal.pairing;

import io.conic.internal.curve.Curve;
import io.conic.internal.curve.MontgomeryForm;
import io.conic.internal.curve.Point;
import io.conic.internal.field.PrimeField;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.SquareRoot;
import io.conic.internal.field.Subfield;
import java.util.List;

/**
 * The Tate pairing's steps on an Edwards curve, in either model. A projective base point takes the
 * Edwards formulas. An affine one takes the Weierstrass formulas, whose mixed addition is cheaper.
 *
 * <p>With s = (1 + y)/(1 - y), the Weierstrass point is (c^2 (s + J/3)/K, c^3 s/(x K)). The scale c
 * makes a4 = -3 where the curve allows that, and is otherwise one.
 */
public final class EdwardsFormulas implements Formulas {
  final WeierstrassCurve weierstrass;

  private final QuadraticField target;
  private final PrimeField fp;
  private final Subfield fq;
  private final long[] k;
  private final long[] thirdOfJ;
  private final long[] c;
  private final long[] inverseC;

  public EdwardsFormulas(Curve curve) {
    target = curve.fields().target();
    fp = curve.fields().base();
    fq = curve.fields().subfield();
    MontgomeryForm form = new MontgomeryForm(curve.parameters(), fp);
    k = form.k;
    thirdOfJ = fp.product(form.j, fp.inverse(fp.valueOf(3)));
    long[] a4 =
        fp.product(
            fp.difference(fp.one(), fp.product(form.j, thirdOfJ)), fp.inverse(fp.squared(k)));
    SquareRoot roots =
        SquareRoot.of(fp, curve.parameters().element(fp, "z"), curve.lanes()::powers);
    c = fourthRootOrOne(roots, fp.product(fp.valueOf(-3), fp.inverse(a4)));
    inverseC = fp.inverse(c);
    weierstrass = new WeierstrassCurve(fp, fp.product(a4, fp.squared(fp.squared(c))));
  }

  @Override
  public Steps steps(Point p, Point q) {
    return p.affine ? weierstrassSteps(p, q) : edwardsSteps(p, q);
  }

  /** Forces the Edwards model. */
  public Steps edwardsSteps(Point p, Point q) {
    long[] inverseEta = inverseEtaOverZ(q);
    return new EdwardsSteps(
        fp,
        p,
        new SubfieldEvaluation(target, fq.product(inverseEta, q.y), fq.product(inverseEta, q.z)));
  }

  /** Forces the Weierstrass model, in which 1/yQ = K (1 - y0)/(c^3 eta). */
  public Steps weierstrassSteps(Point p, Point q) {
    long[] inverseEta = fq.scaled(inverseEtaOverZ(q), inverseC);
    long[] above = fq.product(inverseEta, fq.sum(q.z, q.y));
    long[] below = fq.product(inverseEta, fq.difference(q.z, q.y));
    long[] xOverY = fq.sum(above, fq.scaled(below, thirdOfJ));
    long[] oneOverY = fq.scaled(below, fp.product(k, fp.squared(inverseC)));
    return new JacobianSteps(
        weierstrass, toJacobian(p), new SubfieldEvaluation(target, xOverY, oneOverY));
  }

  /** The paper's eta is (Z0 + Y0)/(X0 u). */
  private long[] inverseEtaOverZ(Point q) {
    return fq.product(fq.timesGenerator(q.x), fq.inverse(fq.product(q.z, fq.sum(q.z, q.y))));
  }

  Point toJacobian(Point p) {
    long[] above = fp.sum(p.z, p.y);
    long[] below = fp.difference(p.z, p.y);
    // Over the common denominator w, the unscaled point is (x/w, y/w).
    long[] w = fp.product(fp.product(k, below), p.x);
    long[] x = fp.product(fp.sum(above, fp.product(thirdOfJ, below)), p.x);
    long[] y = fp.product(above, p.z);
    if (p.affine) {
      long[] factor = fp.product(fp.squared(c), fp.inverse(w));
      return new Point(fp.product(x, factor), fp.product(fp.product(y, c), factor), fp.one(), true);
    }
    return new Point(
        fp.product(x, w), fp.product(y, fp.squared(w)), fp.product(w, inverseC), false);
  }

  private long[] fourthRootOrOne(SquareRoot roots, long[] a) {
    SquareRoot.Root root = roots.root(a);
    for (SquareRoot.Root fourth : roots.roots(List.of(root.value(), fp.negated(root.value())))) {
      if ((root.isSquare() & fourth.isSquare()) != 0) {
        return fourth.value();
      }
    }
    return fp.one();
  }
}
