package io.conic.internal.curves.sextic;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SexticField;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.MillerSteps;
import java.util.List;

/**
 * The optimal ate steps of many factors at once, on affine points of G2. No multiple that the loop
 * passes through is the identity or shares its x with the base point, so the batch cannot spoil.
 */
final class AffineSteps implements MillerSteps<long[]> {
  private final SexticField target;
  private final Field twist;
  private final AffineBatch multiples;
  private final long[][] minusXOverY;
  private final long[][] oneOverY;
  private final long[] l1;
  private final long[] lx;

  AffineSteps(SexticField target, List<Point> ps, List<Point> qs) {
    this.target = target;
    twist = target.twist();
    multiples = new AffineBatch(twist, qs);
    l1 = twist.zero();
    lx = twist.zero();
    PrimeField fp = twist.prime();
    oneOverY = ps.stream().map(p -> p.y.clone()).toArray(long[][]::new);
    new BatchInverter(fp, ps.size()).invert(oneOverY);
    minusXOverY = new long[ps.size()][];
    for (int i = 0; i < ps.size(); i++) {
      minusXOverY[i] = fp.negated(fp.product(ps.get(i).x, oneOverY[i]));
    }
  }

  @Override
  public void twice(long[] f) {
    multiples.twice();
    multiplyByLines(f);
  }

  @Override
  public void add(long[] f, int sign) {
    multiples.addStart(sign);
    multiplyByLines(f);
  }

  /** A step's line is y - slope x + (slope x3 + y3). Divided by y, one coefficient is one. */
  private void multiplyByLines(long[] f) {
    for (int i = 0; i < oneOverY.length; i++) {
      twist.multiply(l1, multiples.slope[i], multiples.x[i]);
      twist.add(l1, l1, multiples.y[i]);
      twist.scale(l1, l1, oneOverY[i]);
      twist.scale(lx, multiples.slope[i], minusXOverY[i]);
      target.multiplyByMonicLine(f, f, lx, l1);
    }
  }
}
