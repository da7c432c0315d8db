package io.conic.internal.curves.edwards;

import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.AteSource;
import io.conic.internal.math.pairing.JacobianSteps;
import io.conic.internal.math.pairing.LineEvaluation;
import io.conic.internal.math.pairing.PointSteps;
import io.conic.internal.math.pairing.TwistLines;
import io.conic.internal.math.pairing.WeierstrassCurve;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.Supplier;

/**
 * An Edwards curve as y^2 = x^3 + a4 x + a6, and its twist, on which (x, y) stands for (x u, y
 * alpha^3).
 *
 * <p>With s = (1 + y)/(1 - y), the Weierstrass point is (c^2 (s + J/3)/K, c^3 s/(x K)). The scale c
 * makes a4 = -3 where the curve allows that, and is otherwise one.
 */
public final class WeierstrassModel implements AteSource.Model {
  public final WeierstrassCurve curve;

  final long[] k;
  final long[] thirdOfJ;
  final long[] inverseC;

  private final PrimeField fp;
  private final Subfield fq;
  private final CurveGroup g1;
  private final long[] c;
  private final Supplier<long[]> twistA4;

  public WeierstrassModel(Curve edwards) {

    fp = edwards.fields().fp();
    fq = edwards.fields().subfield();
    g1 = edwards.g1();
    MontgomeryForm form = new MontgomeryForm(edwards.parameters(), fp);
    k = form.k;
    thirdOfJ = fp.product(form.j, fp.inverse(fp.valueOf(3)));
    long[] a4 =
        fp.product(
            fp.difference(fp.one(), fp.product(form.j, thirdOfJ)), fp.inverse(fp.squared(k)));
    SquareRoot roots = SquareRoot.of(fp, edwards.parameters().element(fp, "z"), edwards::powers);
    c = fourthRootOrOne(roots, fp.product(fp.valueOf(-3), fp.inverse(a4)));
    inverseC = fp.inverse(c);
    curve = new WeierstrassCurve(fp, fp.product(a4, fp.squared(fp.squared(c))));
    twistA4 =
        new Lazy<>(() -> fq.scaled(fq.inverse(fq.squared(fq.timesGenerator(fq.one()))), curve.a4));
  }

  /** Maps a point of G1. */
  public Point toJacobian(Point p) {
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

  @Override
  public PointSteps steps(Fields fields, Point onTwist, LineEvaluation atP) {
    return new JacobianSteps(new WeierstrassCurve(fields.subfield(), twistA4.get()), onTwist, atP);
  }

  @Override
  public List<Point> evaluationPoints(List<Point> ps) {
    return Lists.map(g1.toAffine(ps), this::toJacobian);
  }

  /** The formulas of G1 for (x alpha, y), divided by u and by alpha^3. */
  @Override
  public Point onTwist(Point q) {
    long[] above = fq.sum(q.z, q.y);
    long[] below = fq.difference(q.z, q.y);
    long[] xu = fq.timesGenerator(q.x);
    long[] w = fq.timesGenerator(fq.product(fq.scaled(below, k), xu));
    long[] factor = fq.scaled(fq.inverse(w), fp.squared(c));
    long[] x = fq.product(fq.sum(above, fq.scaled(below, thirdOfJ)), xu);
    long[] y = fq.scaled(fq.product(above, q.z), c);
    return new Point(fq.product(x, factor), fq.product(y, factor), fq.one(), true);
  }

  @Override
  public TwistLines lines(Fields fields) {
    return new QuadraticTwistLines(fields.target());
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
