package io.conic.internal.curves.edwards;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.LineEvaluation;
import io.conic.internal.math.pairing.PointSteps;
import java.util.List;

/**
 * The paper's steps on an Edwards curve with a = 1, in extended coordinates (section 5).
 *
 * <p>Where Weierstrass curves have a line, the sum of two points is given by the conic cZ2 (Z^2 + Y
 * Z) + cXY X Y + cXZ X Z through them (Theorem 1). At Q it comes to cZ2 eta alpha + cXY y0 + cXZ.
 */
public final class EdwardsSteps implements PointSteps {
  private final long[] X1;
  private final long[] Y1;
  private final long[] Z1;
  private final long[] T1;

  private final Field fp;
  private final Point plus;
  private final Point minus;
  private final LineEvaluation atQ;
  private final long[] A;
  private final long[] B;
  private final long[] C;
  private final long[] D;
  private final long[] E;
  private final long[] F;
  private final long[] G;
  private final long[] H;
  private final long[] I;
  private final long[] J;
  private final long[] K;
  private final long[] cZ2;
  private final long[] cXY;
  private final long[] cXZ;

  public EdwardsSteps(Field fp, Point base, LineEvaluation atQ) {
    this.fp = fp;
    this.atQ = atQ;
    plus = base;
    minus = new Point(fp.negated(base.x), base.y, base.z, fp.negated(base.t), base.affine);
    X1 = base.x.clone();
    Y1 = base.y.clone();
    Z1 = base.z.clone();
    T1 = base.t.clone();
    A = fp.zero();
    B = fp.zero();
    C = fp.zero();
    D = fp.zero();
    E = fp.zero();
    F = fp.zero();
    G = fp.zero();
    H = fp.zero();
    I = fp.zero();
    J = fp.zero();
    K = fp.zero();
    cZ2 = fp.zero();
    cXY = fp.zero();
    cXZ = fp.zero();
  }

  /** Section 5.2: 6m + 5s. With a = 1 the paper's H is A. */
  @Override
  public void twice(long[] f) {
    fp.square(A, X1);
    fp.square(B, Y1);
    fp.square(C, Z1);
    fp.add(D, X1, Y1);
    fp.square(D, D); // D = (X1 + Y1)^2
    fp.add(E, Y1, Z1);
    fp.square(E, E); // E = (Y1 + Z1)^2
    fp.add(I, A, B);
    fp.subtract(F, D, I); // F = D - (A + B)
    fp.subtract(G, E, B);
    fp.subtract(G, G, C); // G = E - (B + C)
    fp.subtract(J, C, I);
    fp.add(K, J, C);

    fp.combine(cZ2, 2, T1, -2, X1);
    fp.multiply(cZ2, Y1, cZ2); // cZ2 = 2 Y1 (T1 - X1)
    fp.combine(cXY, 2, J, 1, G); // cXY = 2J + G
    fp.multiply(cXZ, X1, T1);
    fp.combine(cXZ, 2, cXZ, -2, B); // cXZ = 2 (X1 T1 - B)

    fp.subtract(H, B, A);
    fp.multiply(X1, F, K);
    fp.multiply(Y1, I, H); // Y3 = I (B - H)
    fp.multiply(Z1, I, K);
    fp.multiply(T1, F, H); // T3 = F (B - H)
    atQ.multiply(f, cZ2, cXY, cXZ);
  }

  /** Section 5.1: 14m, or 12m for an affine base point. J and K are temporaries here. */
  @Override
  public void add(long[] f, int sign) {
    Point P2 = sign > 0 ? plus : minus;
    fp.multiply(A, X1, P2.x);
    fp.multiply(B, Y1, P2.y);
    fp.multiply(C, Z1, P2.t);
    timesZ2(D, T1);
    fp.add(E, D, C);
    fp.subtract(J, X1, Y1);
    fp.add(K, P2.x, P2.y);
    fp.multiply(F, J, K);
    fp.add(F, F, B);
    fp.subtract(F, F, A); // F = (X1 - Y1)(X2 + Y2) + B - A
    fp.add(G, B, A);
    fp.subtract(H, D, C);
    fp.multiply(I, T1, P2.t);

    fp.subtract(J, T1, X1);
    fp.add(K, P2.t, P2.x);
    fp.multiply(cZ2, J, K);
    fp.subtract(cZ2, cZ2, I);
    fp.add(cZ2, cZ2, A); // cZ2 = (T1 - X1)(T2 + X2) - I + A
    timesZ2(J, X1);
    fp.multiply(K, P2.x, Z1);
    fp.subtract(cXY, J, K);
    fp.add(cXY, cXY, F); // cXY = X1 Z2 - X2 Z1 + F
    fp.subtract(J, Y1, T1);
    fp.add(K, P2.y, P2.t);
    fp.multiply(cXZ, J, K);
    fp.subtract(cXZ, cXZ, B);
    fp.add(cXZ, cXZ, I);
    fp.subtract(cXZ, cXZ, H); // cXZ = (Y1 - T1)(Y2 + T2) - B + I - H

    fp.multiply(X1, E, F);
    fp.multiply(Y1, G, H);
    fp.multiply(T1, E, H);
    fp.multiply(Z1, F, G);
    atQ.multiply(f, cZ2, cXY, cXZ);
  }

  @Override
  public List<long[]> multiple() {
    return List.of(X1, Y1, Z1, T1);
  }

  private void timesZ2(long[] r, long[] a) {
    if (plus.affine) {
      fp.set(r, a);
    } else {
      fp.multiply(r, a, plus.z);
    }
  }
}
