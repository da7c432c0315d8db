package io.conic.builder;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * F_p[u] with u^m = c0 + c1 u + ..., in plain numbers. An element is the list of its m
 * coefficients. Nothing here is secret, and nothing is shared with the provider.
 */
final class FiniteField {
  final BigInteger p;
  final int degree;
  final List<BigInteger> one;

  private final List<BigInteger> tail;
  private final List<BigInteger> uToTheP;

  FiniteField(BigInteger p, List<BigInteger> tail) {
    this.p = p;
    this.tail = tail;
    degree = tail.size();
    one = of(ONE);
    uToTheP = power(generator(), p);
  }

  static FiniteField prime(BigInteger p) {
    return new FiniteField(p, List.of(ZERO));
  }

  /** Takes the leading coefficients. */
  List<BigInteger> of(BigInteger... coefficients) {
    return build(i -> i < coefficients.length ? coefficients[i] : ZERO);
  }

  List<BigInteger> generator() {
    return degree == 1 ? of(tail.get(0)) : of(ZERO, ONE);
  }

  List<BigInteger> plus(List<BigInteger> a, List<BigInteger> b) {
    return build(i -> a.get(i).add(b.get(i)));
  }

  List<BigInteger> minus(List<BigInteger> a, List<BigInteger> b) {
    return build(i -> a.get(i).subtract(b.get(i)));
  }

  List<BigInteger> times(List<BigInteger> a, List<BigInteger> b) {
    BigInteger[] product = new BigInteger[2 * degree - 1];
    Arrays.fill(product, ZERO);
    for (int i = 0; i < degree; i++) {
      for (int j = 0; j < degree; j++) {
        product[i + j] = product[i + j].add(a.get(i).multiply(b.get(j)));
      }
    }
    for (int top = product.length - 1; top >= degree; top--) {
      for (int j = 0; j < degree; j++) {
        product[top - degree + j] =
            product[top - degree + j].add(product[top].multiply(tail.get(j)));
      }
    }
    return of(product);
  }

  List<BigInteger> over(List<BigInteger> a, List<BigInteger> b) {
    return times(times(a, otherConjugates(b)), of(norm(b).get(0).modInverse(p)));
  }

  List<BigInteger> power(List<BigInteger> a, BigInteger exponent) {
    List<BigInteger> power = one;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = times(power, power);
      power = exponent.testBit(bit) ? times(power, a) : power;
    }
    return power;
  }

  /** Zero counts as a square. */
  boolean isSquare(List<BigInteger> a) {
    return norm(a).get(0).modPow(p.shiftRight(1), p).compareTo(ONE) <= 0;
  }

  /**
   * Returns the root of a square whose first coefficient other than zero is even, by Tonelli and
   * Shanks.
   */
  List<BigInteger> root(List<BigInteger> a) {
    BigInteger units = p.pow(degree).subtract(ONE);
    int s = units.getLowestSetBit();
    List<BigInteger> half = power(a, units.shiftRight(s + 1));
    List<BigInteger> root = times(half, a);
    List<BigInteger> error = times(half, root);
    List<BigInteger> correction = s == 1 ? one : power(nonSquare(), units.shiftRight(s));
    for (int i = s - 2; i >= 0; i--) {
      boolean wrong = !power(error, ONE.shiftLeft(i)).equals(one);
      root = wrong ? times(root, correction) : root;
      correction = times(correction, correction);
      error = wrong ? times(error, correction) : error;
    }
    boolean odd = root.stream().filter(c -> c.signum() != 0).findFirst().orElse(ZERO).testBit(0);
    return odd ? minus(of(), root) : root;
  }

  /** Returns the first non-square among u, 1 + u, 2 + u .... */
  List<BigInteger> nonSquare() {
    return Stream.iterate(generator(), a -> plus(a, one))
        .filter(a -> !isSquare(a))
        .findFirst()
        .orElseThrow();
  }

  /** Rabin's test: u lies in F_p^m, and differs from its earlier conjugates by units. */
  boolean isField() {
    List<BigInteger> conjugate = generator();
    for (int i = 1; i < degree; i++) {
      conjugate = frobenius(conjugate);
      List<BigInteger> norm = norm(minus(conjugate, generator()));
      if (norm.get(0).signum() == 0 || !norm.equals(of(norm.get(0)))) {
        return false;
      }
    }
    return frobenius(conjugate).equals(generator());
  }

  private List<BigInteger> norm(List<BigInteger> a) {
    return times(a, otherConjugates(a));
  }

  private List<BigInteger> otherConjugates(List<BigInteger> a) {
    List<BigInteger> product = one;
    for (int i = 1; i < degree; i++) {
      product = frobenius(times(product, a));
    }
    return product;
  }

  private List<BigInteger> frobenius(List<BigInteger> a) {
    List<BigInteger> image = of();
    for (int i = degree - 1; i >= 0; i--) {
      image = plus(times(image, uToTheP), of(a.get(i)));
    }
    return image;
  }

  private List<BigInteger> build(IntFunction<BigInteger> coefficient) {
    return IntStream.range(0, degree).mapToObj(i -> coefficient.apply(i).mod(p)).toList();
  }
}
