package io.conic.builder;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a complete Edwards curve with a given number of points, from the discriminant of its
 * complex multiplication.
 *
 * <p>Every curve here is y^2 = x (x^2 + A x + B). It has a complete Edwards form if (0, 0) is its
 * only point of order two, and if B is a square. The curves that the discriminant gives may have
 * three such points. Dividing by one leads, without a change of order, down a volcano of isogenies
 * whose floor has one.
 */
final class ComplexMultiplication {
  /** No volcano here is so deep, so a longer walk is going round its crater. */
  private static final int LONGEST_DESCENT = 400;

  private final FiniteField f;
  private final BigInteger p;

  private record Model(BigInteger a, BigInteger b) {}

  ComplexMultiplication(BigInteger p) {
    this.p = p;
    f = FiniteField.prime(p);
  }

  /** Returns d. */
  BigInteger find(int discriminant, BigInteger n, BigInteger cofactor) {
    return twists(discriminant)
        .map(this::floor)
        .map(this::edwards)
        .flatMap(Optional::stream)
        .filter(d -> Entry.hasOrder(new EdwardsCurve(f, f.one, d), n, cofactor))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("no curve with this number of points has a complete Edwards form"));
  }

  /** The twists that keep a point of order two. Only y^2 = x^3 + x has more than two of them. */
  private Stream<Model> twists(int discriminant) {
    BigInteger g = f.nonSquare().get(0);
    if (discriminant == 1) {
      return IntStream.range(0, 4).mapToObj(i -> new Model(BigInteger.ZERO, g.pow(i)));
    }
    BigInteger j =
        new Roots(p)
            .anyOf(ClassPolynomial.of(discriminant % 4 == 3 ? -discriminant : -4 * discriminant));
    Model curve = withInvariant(j);
    return Stream.of(curve, new Model(curve.a.multiply(g), curve.b.multiply(g.pow(2))));
  }

  /** Takes y^2 = x^3 + a4 x + a6, and moves a root of that cubic to zero. */
  private Model withInvariant(BigInteger j) {
    BigInteger rest = BigInteger.valueOf(1728).subtract(j);
    BigInteger a4 = times(3, j.multiply(rest));
    BigInteger e =
        j.signum() == 0
            ? BigInteger.ONE
            : new Roots(p)
                .anyOf(
                    List.of(
                        times(2, j.multiply(rest.pow(2))), a4, BigInteger.ZERO, BigInteger.ONE));
    return new Model(times(3, e), times(3, e.pow(2)).add(a4));
  }

  /** After a step, (0, 0) leads back up. So the walk takes one of the other two points. */
  private Model floor(Model top) {
    Model curve = top;
    for (int step = 0; f.isSquare(f.of(discriminant(curve))); step++) {
      int sign = step < LONGEST_DESCENT || Integer.bitCount(step) % 2 == 0 ? 1 : -1;
      BigInteger e =
          times(sign, root(discriminant(curve)))
              .subtract(curve.a)
              .multiply(BigInteger.TWO.modInverse(p));
      Model shifted =
          new Model(
              curve.a.add(times(3, e)),
              times(3, e.pow(2)).add(times(2, curve.a.multiply(e))).add(curve.b));
      curve = new Model(times(-2, shifted.a), discriminant(shifted));
    }
    return curve;
  }

  /**
   * With B = r^2, the curve is (A + 2r) x^2 + y^2 = 1 + (A - 2r) x^2 y^2, and one of the two is a
   * square.
   */
  private Optional<BigInteger> edwards(Model curve) {
    if (!f.isSquare(f.of(curve.b))) {
      return Optional.empty();
    }
    List<BigInteger> plus = f.of(curve.a.add(times(2, root(curve.b))));
    List<BigInteger> minus = f.of(curve.a.subtract(times(2, root(curve.b))));
    return Optional.of((f.isSquare(plus) ? f.over(minus, plus) : f.over(plus, minus)).get(0));
  }

  private BigInteger discriminant(Model curve) {
    return curve.a.pow(2).subtract(times(4, curve.b)).mod(p);
  }

  private BigInteger root(BigInteger square) {
    return f.root(f.of(square)).get(0);
  }

  private BigInteger times(int factor, BigInteger a) {
    return a.multiply(BigInteger.valueOf(factor)).mod(p);
  }
}
