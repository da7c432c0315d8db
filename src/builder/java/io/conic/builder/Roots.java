package io.conic.builder;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds a root modulo p of a polynomial, given from its constant term up, by Cantor and
 * Zassenhaus's method.
 */
record Roots(BigInteger p) {
  private static final int MOST_TRIES = 200;

  /** For about half of the roots r, r + shift is a square. Those are the roots of a divisor. */
  BigInteger anyOf(List<BigInteger> polynomial) {
    List<BigInteger> f = monic(reduced(polynomial));
    for (int shift = 0; f.size() > 2; shift++) {
      Refusal.require(shift < MOST_TRIES, "a polynomial that should have a root modulo p has none");
      List<BigInteger> power =
          new ArrayList<>(
              power(List.of(BigInteger.valueOf(shift), BigInteger.ONE), p.shiftRight(1), f));
      if (!power.isEmpty()) {
        power.set(0, power.get(0).subtract(BigInteger.ONE));
        List<BigInteger> divisor = gcd(f, reduced(power));
        f = divisor.size() > 1 ? divisor : f;
      }
    }
    return f.get(0).negate().mod(p);
  }

  private List<BigInteger> power(List<BigInteger> base, BigInteger exponent, List<BigInteger> f) {
    List<BigInteger> power = List.of(BigInteger.ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = times(power, power);
      power = remainder(exponent.testBit(bit) ? times(power, base) : power, f);
    }
    return power;
  }

  private List<BigInteger> gcd(List<BigInteger> monic, List<BigInteger> other) {
    return other.isEmpty() ? monic : gcd(monic(other), remainder(monic, monic(other)));
  }

  private static List<BigInteger> times(List<BigInteger> a, List<BigInteger> b) {
    List<BigInteger> product =
        new ArrayList<>(Collections.nCopies(a.size() + b.size(), BigInteger.ZERO));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product.set(i + j, product.get(i + j).add(a.get(i).multiply(b.get(j))));
      }
    }
    return product;
  }

  private List<BigInteger> remainder(List<BigInteger> a, List<BigInteger> monic) {
    List<BigInteger> rest = new ArrayList<>(a);
    int degree = monic.size() - 1;
    while (rest.size() > degree) {
      BigInteger top = rest.remove(rest.size() - 1).mod(p);
      for (int i = 0, at = rest.size() - degree; i < degree; i++) {
        rest.set(at + i, rest.get(at + i).subtract(top.multiply(monic.get(i))));
      }
    }
    return reduced(rest);
  }

  private List<BigInteger> monic(List<BigInteger> a) {
    BigInteger inverse = a.get(a.size() - 1).modInverse(p);
    return reduced(a.stream().map(inverse::multiply).toList());
  }

  /** Zero has no coefficients. */
  private List<BigInteger> reduced(List<BigInteger> a) {
    List<BigInteger> residues = a.stream().map(c -> c.mod(p)).toList();
    int size = residues.size();
    while (size > 0 && residues.get(size - 1).signum() == 0) {
      size--;
    }
    return residues.subList(0, size);
  }
}
