package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import java.util.List;

/**
 * The paper's steps on a Weierstrass curve (section 3). The point (X1 : Y1 : Z1) is (X1/Z1^2,
 * Y1/Z1^3), and T1 = Z1^2 is kept beside it. Each step's line is cy y + cx x + c1.
 */
public final class JacobianSteps implements PointSteps {
  private final long[] X1;
  private final long[] Y1;
  private final long[] Z1;
  private final long[] T1;

  private final WeierstrassCurve curve;
  private final Field fp;
  private final Point base;
  private final long[] negativeY2;
  private final long[] R2;
  private final long[] T2;
  private final long[] S2;
  private final LineEvaluation atQ;
  private final LineEvaluation atMovedQ;
  private final long[] A;
  private final long[] B;
  private final long[] C;
  private final long[] D;
  private final long[] E;
  private final long[] G;
  private final long[] H;
  private final long[] I;
  private final long[] J;
  private final long[] L1;
  private final long[] V;
  private final long[] cy;
  private final long[] cx;
  private final long[] c1;

  /** Takes the base point in Jacobian coordinates. */
  public JacobianSteps(WeierstrassCurve curve, Point base, LineEvaluation atQ) {
    this.curve = curve;
    this.base = base;
    this.atQ = atQ;
    fp = curve.field;
    negativeY2 = fp.negated(base.y);
    R2 = fp.squared(base.y);
    T2 = fp.squared(base.z);
    S2 = fp.product(T2, base.z);
    // Additions use xQ - x2, or x'Q = 2 (xQ Z2^2 - X2) Z2 and y'Q = 2 yQ Z2^3.
    atMovedQ =
        base.affine
            ? atQ.translated(fp.negated(base.x))
            : atQ.scaled(fp.sum(S2, S2))
                .translated(fp.negated(fp.product(fp.sum(base.x, base.x), base.z)));
    X1 = base.x.clone();
    Y1 = base.y.clone();
    Z1 = base.z.clone();
    T1 = T2.clone();
    A = fp.zero();
    B = fp.zero();
    C = fp.zero();
    D = fp.zero();
    E = fp.zero();
    G = fp.zero();
    H = fp.zero();
    I = fp.zero();
    J = fp.zero();
    L1 = fp.zero();
    V = fp.zero();
    cy = fp.zero();
    cx = fp.zero();
    c1 = fp.zero();
  }

  @Override
  public void twice(long[] f) {
    switch (curve.doubling) {
      case MINUS_THREE -> twiceForMinusThree();
      case ZERO -> twiceForZero();
      case GENERAL -> twiceForAnyCurve();
    }
    atQ.multiply(f, cy, cx, c1);
  }

  /** For a4 = -3: 6m + 5s. D and E are temporaries here. */
  private void twiceForMinusThree() {
    fp.square(A, Y1);
    fp.multiply(B, X1, A);
    fp.combine(D, 3, X1, -3, T1);
    fp.add(E, X1, T1);
    fp.multiply(C, D, E); // C = 3 (X1 - T1)(X1 + T1)
    fp.multiply(c1, X1, C);
    fp.combine(c1, 1, c1, -2, A);
    fp.square(X1, C);
    fp.combine(X1, 1, X1, -8, B); // X3 = C^2 - 8B
    doubleProduct(Z1, Y1, Z1, A, T1); // Z3 = (Y1 + Z1)^2 - A - T1
    fp.combine(D, 4, B, -1, X1);
    fp.multiply(Y1, C, D);
    fp.square(E, A);
    fp.combine(Y1, 1, Y1, -8, E); // Y3 = C (4B - X3) - 8 A^2
    fp.multiply(cy, Z1, T1);
    fp.multiply(cx, C, T1);
    fp.negate(cx, cx); // l = Z3 T1 yQ - C T1 xQ + X1 C - 2A
    fp.square(T1, Z1);
  }

  /** For a4 = 0: 3m + 8s. */
  private void twiceForZero() {
    fp.square(A, X1);
    fp.times(E, 3, A);
    twiceWithSlope();
    fp.add(T1, T1, T1);
    fp.multiply(cy, Z1, T1);
    fp.multiply(cx, E, T1);
    fp.negate(cx, cx); // l = 2 Z3 T1 yQ - 2 E T1 xQ + c1
    fp.square(T1, Z1);
  }

  /** For any a4: 1m + 11s and a product by a4. H is T1^2, and I is T3. */
  private void twiceForAnyCurve() {
    fp.square(A, X1);
    fp.square(H, T1);
    fp.multiplyByConstant(E, H, curve.a4);
    fp.combine(E, 3, A, 1, E); // E = 3A + a4 T1^2
    twiceWithSlope();
    fp.square(I, Z1);
    doubleProduct(cy, Z1, T1, I, H);
    doubleProduct(cx, E, T1, G, H);
    fp.negate(cx, cx); // l = 2 Z3 T1 yQ - 2 E T1 xQ + c1
    fp.set(T1, I);
  }

  /** What the last two doublings share once A and E are known. The paper's D is twice this one. */
  private void twiceWithSlope() {
    fp.square(B, Y1);
    fp.square(C, B);
    doubleProduct(D, X1, B, A, C); // D = (X1 + B)^2 - A - C
    fp.square(G, E);
    doubleProduct(c1, X1, E, A, G);
    fp.combine(c1, 1, c1, -4, B); // c1 = (X1 + E)^2 - A - G - 4B
    fp.combine(X1, 1, G, -4, D);
    doubleProduct(Z1, Y1, Z1, B, T1); // Z3 = (Y1 + Z1)^2 - B - T1
    fp.combine(Y1, 2, D, -1, X1);
    fp.multiply(Y1, E, Y1);
    fp.combine(Y1, 1, Y1, -8, C); // Y3 = E (2D - X3) - 8C
  }

  @Override
  public void add(long[] f, int sign) {
    long[] Y2 = sign > 0 ? base.y : negativeY2;
    fp.multiply(B, base.x, T1);
    doubleProduct(D, Y2, Z1, R2, T1);
    fp.multiply(D, D, T1); // D = ((Y2 + Z1)^2 - R2 - T1) T1
    if (base.affine) {
      addMixed();
    } else {
      addFull();
    }
    fp.square(X1, L1);
    fp.subtract(X1, X1, J);
    fp.combine(X1, 1, X1, -2, V); // X3 = L1^2 - J - 2V
    fp.subtract(V, V, X1);
    fp.multiply(V, L1, V);
    fp.multiply(J, C, J);
    fp.subtract(Y1, V, J); // Y3 = L1 (V - X3) - C J; the paper prints 2 C J
    fp.square(T1, Z1);
    doubleProduct(c1, Y2, Z1, R2, T1);
    fp.negate(c1, c1); // c1 = -(Y2 + Z3)^2 + R2 + T3
    atMovedQ.multiply(f, cy, cx, c1);
  }

  /** With the lines around it: 6m + 6s. */
  private void addMixed() {
    fp.add(C, Y1, Y1);
    fp.subtract(H, B, X1);
    fp.square(I, H);
    fp.times(E, 4, I);
    fp.multiply(J, H, E);
    fp.subtract(L1, D, C);
    fp.multiply(V, X1, E);
    doubleProduct(Z1, Z1, H, T1, I); // Z3 = (Z1 + H)^2 - T1 - I
    fp.add(cy, Z1, Z1);
    fp.times(cx, -2, L1); // l = 2 Z3 yQ - 2 L1 (xQ - x2) + c1
  }

  /** With the lines around it: 9m + 6s. */
  private void addFull() {
    fp.multiply(A, X1, T2);
    fp.multiply(C, Y1, S2);
    fp.add(C, C, C); // C = 2 Y1 S2
    fp.subtract(H, B, A);
    fp.add(I, H, H);
    fp.square(I, I); // I = (2H)^2
    fp.multiply(J, H, I);
    fp.subtract(L1, D, C);
    fp.multiply(V, A, I);
    doubleProduct(Z1, Z1, base.z, T1, T2);
    fp.multiply(Z1, Z1, H); // Z3 = ((Z1 + Z2)^2 - T1 - T2) H
    fp.set(cy, Z1);
    fp.negate(cx, L1); // l = Z3 y'Q - L1 x'Q + c1
  }

  @Override
  public List<long[]> multiple() {
    return List.of(X1, Y1, Z1, T1);
  }

  /** Sets r = 2ab = (a + b)^2 - a^2 - b^2, the trade of a product for a square. */
  private void doubleProduct(long[] r, long[] a, long[] b, long[] aa, long[] bb) {
    fp.add(r, a, b);
    fp.square(r, r);
    fp.subtract(r, r, aa);
    fp.subtract(r, r, bb);
  }
}
