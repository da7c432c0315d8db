package io.conic.internal.curves.edwards;

import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Point;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The group law of a x^2 + y^2 = 1 + a d x^2 y^2 in extended coordinates, by Hisil, Wong, Carter
 * and Dawson. It is complete on points of odd order. On a twist, other points can give (0 : 0 : 0 :
 * 0), which then stays.
 */
final class EdwardsLaw implements GroupLaw<Point> {
  private final Field f;
  private final BiConsumer<long[], long[]> timesA;
  private final long[] d;
  private final Optional<TwistFrobenius> frobenius;
  private final long[] A;
  private final long[] B;
  private final long[] C;
  private final long[] D;
  private final long[] E;
  private final long[] F;
  private final long[] G;
  private final long[] H;

  EdwardsLaw(
      Field f, BiConsumer<long[], long[]> timesA, long[] d, Optional<TwistFrobenius> frobenius) {
    this.f = f;
    this.frobenius = frobenius;
    this.timesA = timesA;
    this.d = d;
    A = f.zero();
    B = f.zero();
    C = f.zero();
    D = f.zero();
    E = f.zero();
    F = f.zero();
    G = f.zero();
    H = f.zero();
  }

  @Override
  public Point identity() {
    return identity(f);
  }

  static Point identity(Field f) {
    return new Point(f.zero(), f.one(), f.one(), f.zero(), false);
  }

  @Override
  public void add(Point r, Point p, Point q) {
    f.multiply(A, p.x, q.x);
    f.multiply(B, p.y, q.y);
    f.multiply(D, p.t, q.t);
    f.scale(D, D, d);
    timesA.accept(C, D); // C = a d T1 T2
    if (q.affine) {
      f.set(D, p.z);
    } else {
      f.multiply(D, p.z, q.z);
    }
    f.add(E, p.x, p.y);
    f.add(F, q.x, q.y);
    f.multiply(E, E, F);
    f.subtract(E, E, A);
    f.subtract(E, E, B); // E = X1 Y2 + Y1 X2
    f.subtract(F, D, C);
    f.add(G, D, C);
    timesA.accept(H, A);
    f.subtract(H, B, H);
    finish(r);
  }

  @Override
  public void twice(Point r, Point p) {
    beginDoubling(p);
    finish(r);
  }

  @Override
  public int shortestRun() {
    return 2;
  }

  /** A doubling does not read t. */
  @Override
  public void twiceWithinRun(Point r) {
    beginDoubling(r);
    finishWithoutT(r);
  }

  private void beginDoubling(Point p) {
    f.square(A, p.x);
    f.square(B, p.y);
    f.square(C, p.z);
    f.multiply(E, p.x, p.y);
    f.add(E, E, E);
    timesA.accept(D, A);
    f.add(G, D, B);
    f.combine(F, 1, G, -2, C);
    f.subtract(H, D, B);
  }

  private void finish(Point r) {
    finishWithoutT(r);
    f.multiply(r.t, E, H);
  }

  private void finishWithoutT(Point r) {
    f.multiply(r.x, E, F);
    f.multiply(r.y, G, H);
    f.multiply(r.z, F, G);
  }

  @Override
  public void negate(Point r, Point p) {
    f.negate(r.x, p.x);
    f.set(r.y, p.y);
    f.set(r.z, p.z);
    f.negate(r.t, p.t);
  }

  @Override
  public boolean hasEndomorphism() {
    return frobenius.isPresent();
  }

  @Override
  public void endomorphism(Point r, Point p) {
    frobenius.get().apply(f, r, p);
  }

  @Override
  public void copyIf(long mask, Point r, Point p) {
    r.copyIf(mask, p);
  }
}
