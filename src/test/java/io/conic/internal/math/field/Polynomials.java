package io.conic.internal.math.field;

import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A field as polynomials of BigIntegers, by schoolbook rules: the reference for the kernels. */
final class Polynomials {
  private static final Pattern TERM = Pattern.compile("([+-])(\\d*)\\*?(u?)");

  private final BigInteger p;

  /** The modulus is t^degree = tail[0] + tail[1] t + .... */
  private final long[] tail;

  /** The stored basis, as polynomials in t. */
  private final UnaryOperator<BigInteger[]> toPowers;

  private final UnaryOperator<BigInteger[]> fromPowers;

  private Polynomials(
      BigInteger p,
      long[] tail,
      UnaryOperator<BigInteger[]> toPowers,
      UnaryOperator<BigInteger[]> fromPowers) {
    this.p = p;
    this.tail = tail;
    this.toPowers = toPowers;
    this.fromPowers = fromPowers;
  }

  /** Returns the model of a curve's field of the same degree. */
  static Polynomials of(String curve, Field field) {
    BigInteger p = field.prime().modulus();
    int degree = field.degree();
    long[] tail = new long[degree];
    if (degree <= 2) {
      tail[0] = -1;
      return new Polynomials(p, tail, a -> a, a -> a);
    }
    if (!curve.startsWith("Ed")) {
      // With t = v or w, u = t^(degree/2) - c, and u^2 = -1.
      int c = curve.equals("BN254") ? 9 : 1;
      tail[0] = -c * c - 1;
      tail[degree / 2] = 2 * c;
      BigInteger shift = BigInteger.valueOf(c);
      return new Polynomials(p, tail, a -> towerToPowers(a, shift), a -> powersToTower(a, shift));
    }
    String modulus = Vectors.oracle(curve).text("subfieldModulus");
    int stride = degree == Integer.parseInt(Vectors.oracle(curve).text("k")) ? 2 : 1;
    for (Matcher term = TERM.matcher(modulus); term.find(); ) {
      long size = term.group(2).isEmpty() ? 1 : Long.parseLong(term.group(2));
      tail[term.group(3).isEmpty() ? 0 : stride] = term.group(1).equals("-") ? size : -size;
    }
    int half = degree / stride;
    return new Polynomials(
        p,
        tail,
        a -> build(degree, i -> a[i % stride * half + i / stride]),
        a -> build(degree, i -> a[i % half * stride + i / half]));
  }

  BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    int n = tail.length;
    BigInteger[] x = toPowers.apply(a);
    BigInteger[] y = toPowers.apply(b);
    BigInteger[] product = build(2 * n, i -> BigInteger.ZERO);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        product[i + j] = product[i + j].add(x[i].multiply(y[j]));
      }
    }
    for (int top = 2 * n - 2; top >= n; top--) {
      for (int j = 0; j < n; j++) {
        product[top - n + j] =
            product[top - n + j].add(product[top].multiply(BigInteger.valueOf(tail[j])));
      }
    }
    return combine(1, fromPowers.apply(Arrays.copyOf(product, n)), 0, a);
  }

  BigInteger[] combine(int s, BigInteger[] a, int t, BigInteger[] b) {
    return build(
        tail.length,
        i -> a[i].multiply(BigInteger.valueOf(s)).add(b[i].multiply(BigInteger.valueOf(t))).mod(p));
  }

  BigInteger[] power(BigInteger[] a, BigInteger exponent) {
    BigInteger[] power = a;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      power = multiply(power, power);
      power = exponent.testBit(bit) ? multiply(power, a) : power;
    }
    return power;
  }

  static BigInteger[] build(int length, IntFunction<BigInteger> coefficient) {
    return IntStream.range(0, length).mapToObj(coefficient).toArray(BigInteger[]::new);
  }

  /** Where the coefficient in F_p^2 of t^i is stored. */
  private static int place(int i, int half) {
    return half == 3 ? 2 * i : i % 2 * 6 + i / 2 * 2;
  }

  private static BigInteger[] towerToPowers(BigInteger[] a, BigInteger c) {
    int half = a.length / 2;
    return build(
        a.length,
        i ->
            i < half
                ? a[place(i, half)].subtract(a[place(i, half) + 1].multiply(c))
                : a[place(i - half, half) + 1]);
  }

  private static BigInteger[] powersToTower(BigInteger[] powers, BigInteger c) {
    int half = powers.length / 2;
    BigInteger[] a = new BigInteger[powers.length];
    for (int i = 0; i < half; i++) {
      a[place(i, half)] = powers[i].add(powers[i + half].multiply(c));
      a[place(i, half) + 1] = powers[i + half];
    }
    return a;
  }
}
