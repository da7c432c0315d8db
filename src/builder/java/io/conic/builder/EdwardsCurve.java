package io.conic.builder;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The curve a x^2 + y^2 = 1 + a d x^2 y^2, in projective coordinates. */
record EdwardsCurve(FiniteField f, List<BigInteger> a, BigInteger d) {
  /** The point (x/z, y/z). */
  record Point(List<BigInteger> x, List<BigInteger> y, List<BigInteger> z) {}

  /** Returns the point with this y whose x has the sign zero, if there is one. */
  Optional<Point> lift(List<BigInteger> y) {
    List<BigInteger> yy = f.times(y, y);
    List<BigInteger> xx =
        f.over(f.minus(f.one, yy), f.times(a, f.minus(f.one, f.times(f.of(d), yy))));
    return f.isSquare(xx) ? Optional.of(new Point(f.root(xx), y, f.one)) : Optional.empty();
  }

  /** Returns the points whose y are the first, 1 more, 2 more .... */
  Stream<Point> pointsFrom(List<BigInteger> first) {
    return Stream.iterate(first, y -> f.plus(y, f.one)).map(this::lift).flatMap(Optional::stream);
  }

  boolean contains(List<BigInteger> x, List<BigInteger> y) {
    List<BigInteger> axx = f.times(a, f.times(x, x));
    List<BigInteger> yy = f.times(y, y);
    return f.plus(axx, yy).equals(f.plus(f.one, f.times(f.of(d), f.times(axx, yy))));
  }

  boolean isIdentity(Point p) {
    return p.x.equals(f.of()) && p.y.equals(p.z) && !p.z.equals(f.of());
  }

  Point times(Point p, BigInteger multiplier) {
    Point sum = new Point(f.of(), f.one, f.one);
    for (int bit = multiplier.bitLength() - 1; bit >= 0; bit--) {
      sum = plus(sum, sum);
      sum = multiplier.testBit(bit) ? plus(sum, p) : sum;
    }
    return sum;
  }

  Point affine(Point p) {
    return new Point(f.over(p.x, p.z), f.over(p.y, p.z), f.one);
  }

  private Point plus(Point p, Point q) {
    List<BigInteger> zz = f.times(p.z, q.z);
    List<BigInteger> axx = f.times(a, f.times(p.x, q.x));
    List<BigInteger> yy = f.times(p.y, q.y);
    List<BigInteger> cross = f.times(f.of(d), f.times(axx, yy));
    List<BigInteger> square = f.times(zz, zz);
    List<BigInteger> below = f.minus(square, cross);
    List<BigInteger> above = f.plus(square, cross);
    List<BigInteger> mixed = f.plus(f.times(p.x, q.y), f.times(p.y, q.x));
    return new Point(
        f.times(f.times(zz, below), mixed),
        f.times(f.times(zz, above), f.minus(yy, axx)),
        f.times(above, below));
  }
}
