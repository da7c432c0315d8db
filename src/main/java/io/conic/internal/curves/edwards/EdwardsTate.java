package io.conic.internal.curves.edwards;

import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.Factor;
import io.conic.internal.math.pairing.JacobianSteps;
import io.conic.internal.math.pairing.Lines;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.PreparedFactor;
import io.conic.internal.math.pairing.StepSource;
import io.conic.internal.math.pairing.SubfieldEvaluation;
import io.conic.internal.math.pairing.WeierstrassCurve;

/**
 * The Tate pairing's steps on an Edwards curve, in either model. A projective base point takes the
 * Edwards formulas. An affine one takes the Weierstrass formulas, whose mixed addition is cheaper.
 */
public final class EdwardsTate implements StepSource {
  private final WeierstrassModel model;
  private final PrimeField fp;
  private final Subfield fq;
  private final SubfieldEvaluation.Factors edwards;
  private final SubfieldEvaluation.Factors weierstrass;

  private final MillerLoop loop;
  private final PreparedFactor.Formula prepared = SubfieldEvaluation::ofKnownLines;

  EdwardsTate(Fields fields, WeierstrassModel model, MillerLoop loop) {
    this.loop = loop;
    this.model = model;
    edwards = SubfieldEvaluation.under((copy, p, atQ) -> new EdwardsSteps(copy.fp(), p, atQ));
    weierstrass =
        SubfieldEvaluation.under(
            (copy, p, atQ) ->
                new JacobianSteps(new WeierstrassCurve(copy.fp(), model.curve.a4), p, atQ));
    fp = fields.fp();
    fq = fields.subfield();
  }

  @Override
  public Factor factor(Point p, Point q) {
    if (p.isPrepared()) {
      return knownConics(p, q);
    }
    return p.affine ? weierstrassSteps(p, q) : edwardsSteps(p, q);
  }

  private Factor knownConics(Point p, Point q) {
    Lines conics =
        p.table(
            this, () -> Lines.of(loop, fp, atQ -> new EdwardsSteps(fp, p, atQ), (cx, c1) -> {}));
    long[] inverseEta = inverseEtaOverZ(q);
    return new PreparedFactor(
        prepared, conics, fq.product(inverseEta, q.y), fq.product(inverseEta, q.z));
  }

  /** Forces the Edwards model. */
  public Factor edwardsSteps(Point p, Point q) {
    long[] inverseEta = inverseEtaOverZ(q);
    return edwards.of(p, fq.product(inverseEta, q.y), fq.product(inverseEta, q.z));
  }

  /** Forces the Weierstrass model, in which 1/yQ = K (1 - y0)/(c^3 eta). */
  public Factor weierstrassSteps(Point p, Point q) {
    long[] inverseEta = fq.scaled(inverseEtaOverZ(q), model.inverseC);
    long[] above = fq.product(inverseEta, fq.sum(q.z, q.y));
    long[] below = fq.product(inverseEta, fq.difference(q.z, q.y));
    long[] xOverY = fq.sum(above, fq.scaled(below, model.thirdOfJ));
    long[] oneOverY = fq.scaled(below, fp.product(model.k, fp.squared(model.inverseC)));
    return weierstrass.of(model.toJacobian(p), xOverY, oneOverY);
  }

  /** The paper's eta is (Z0 + Y0)/(X0 u). */
  private long[] inverseEtaOverZ(Point q) {
    return fq.product(fq.timesGenerator(q.x), fq.inverse(fq.product(q.z, fq.sum(q.z, q.y))));
  }
}
