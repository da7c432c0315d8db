package io.conic.internal.curves.sextic;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.LineEvaluation;
import io.conic.internal.math.pairing.PointSteps;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Costello, Lange and Naehrig's steps on y^2 z = x^3 + b z^3, for a point (X1/Z1, Y1/Z1). A
 * doubling here needs ten reductions where the paper's Jacobian one needs twelve. Each step's line
 * is cy y + cx x + c1.
 */
public final class HomogeneousSteps implements PointSteps {
  private final long[] X1;
  private final long[] Y1;
  private final long[] Z1;
  private final Field f;
  private final BiConsumer<long[], long[]> timesThreeB;
  private final Point base;
  private final LineEvaluation atP;
  private final long[] A;
  private final long[] B;
  private final long[] C;
  private final long[] D;
  private final long[] E;
  private final long[] G;
  private final long[] H;
  private final long[] cy;
  private final long[] cx;
  private final long[] c1;

  HomogeneousSteps(
      Field f, BiConsumer<long[], long[]> timesThreeB, Point base, LineEvaluation atP) {
    this.f = f;
    this.timesThreeB = timesThreeB;
    this.base = base;
    this.atP = atP;
    X1 = base.x.clone();
    Y1 = base.y.clone();
    Z1 = base.z.clone();
    A = f.zero();
    B = f.zero();
    C = f.zero();
    D = f.zero();
    E = f.zero();
    G = f.zero();
    H = f.zero();
    cy = f.zero();
    cx = f.zero();
    c1 = f.zero();
  }

  /** 4m + 5s, and a product by 3b. */
  @Override
  public void twice(long[] value) {
    f.multiply(A, X1, Y1);
    f.square(B, Y1);
    f.square(C, Z1);
    timesThreeB.accept(E, C); // E = 3b Z1^2
    f.multiply(cy, Y1, Z1);
    f.add(cy, cy, cy);
    f.square(cx, X1);
    f.times(cx, -3, cx);
    f.subtract(c1, B, E); // l = 2 Y1 Z1 y - 3 X1^2 x + B - E
    f.combine(D, 2, B, -6, E);
    f.multiply(X1, A, D); // X3 = 2A (B - 3E)
    f.combine(G, 1, B, 3, E);
    f.square(G, G);
    f.square(E, E);
    f.combine(Y1, 1, G, -12, E); // Y3 = (B + 3E)^2 - 12 E^2
    f.times(B, 4, B);
    f.multiply(Z1, B, cy); // Z3 = 8 B Y1 Z1
    atP.multiply(value, cy, cx, c1);
  }

  /** 11m + 2s for an affine base point. A and B are the slope's denominator and numerator. */
  @Override
  public void add(long[] value, int sign) {
    long[] Y2 = sign > 0 ? base.y : f.negated(base.y);
    timesZ2(X1);
    timesZ2(Y1);
    f.multiply(A, base.x, Z1);
    f.subtract(A, X1, A); // A = X1 Z2 - X2 Z1
    f.multiply(B, Y2, Z1);
    f.subtract(B, Y1, B); // B = Y1 Z2 - Y2 Z1
    timesZ2(Z1);
    f.square(C, B);
    f.square(D, A);
    f.multiply(E, A, D);
    f.multiply(G, X1, D);
    f.multiply(H, Z1, C);
    f.add(H, H, E);
    f.combine(H, 1, H, -2, G); // H = E + Z1 Z2 C - 2G
    f.multiply(X1, A, H);
    f.subtract(G, G, H);
    f.multiply(G, B, G);
    f.multiply(Y1, Y1, E);
    f.subtract(Y1, G, Y1); // Y3 = B (G - H) - Y1 Z2 E
    f.multiply(Z1, Z1, E);
    f.multiply(c1, B, base.x);
    f.multiply(C, A, Y2);
    f.subtract(c1, c1, C);
    f.set(cy, A);
    f.negate(cx, B);
    timesZ2(cy);
    timesZ2(cx); // l = A Z2 y - B Z2 x + B X2 - A Y2
    atP.multiply(value, cy, cx, c1);
  }

  @Override
  public List<long[]> multiple() {
    return List.of(X1, Y1, Z1);
  }

  private void timesZ2(long[] r) {
    if (!base.affine) {
      f.multiply(r, r, base.z);
    }
  }
}
