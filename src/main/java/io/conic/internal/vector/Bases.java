package io.conic.internal.vector;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;

/**
 * One prime's residue number system. An element x is held as some integer X = x M modulo p, where M
 * is the product of the first base. X is small, but it is not unique.
 */
final class Bases {
  /** Covers the rounding of the doubles in which sizes are reckoned. */
  private static final double MARGIN = 1.0001;

  final Kernels kernels;
  final Kernels.Moduli moduli;
  final BigInteger p;
  final BigInteger baseM;
  final BigInteger baseN;

  /** The number of moduli in each base. */
  final int n;

  /** The number of doubles in a value. */
  final int stride;

  /** Every value that enters or leaves a program is at most this many p. */
  final double largestResult;

  Bases(BigInteger p, Kernels kernels) {
    this.p = p;
    this.kernels = kernels;
    moduli = kernels.moduli();
    n = moduli.primes().length / 2;
    stride = 2 * moduli.half();
    baseM = product(0);
    baseN = product(n);
    // A reduction adds n/2. With as much again, the most products of results fit one reduction.
    largestResult = n;
  }

  /**
   * Returns how many p the reduction of an integer of so many p^2 can be.
   *
   * @throws IllegalStateException if base N could not tell that result from others
   */
  double sizeOnceReduced(double size) {
    double quotient = (double) n * moduli.tight() / moduli.primes()[n - 1];
    double reduced = MARGIN * (size / baseM.divide(p).doubleValue() + quotient);
    if (reduced > baseN.divide(p).doubleValue() / 4) {
      throw new IllegalStateException("a sum of products is too large to be reduced exactly");
    }
    return reduced;
  }

  /** Returns public elements, one after another. */
  double[] constants(List<BigInteger> elements) {
    return residues(Lists.map(elements, x -> x.multiply(baseM).mod(p)), 1);
  }

  /** Returns public integers, with a power of the scales. A product has their squares. */
  double[] residues(List<BigInteger> integers, int power) {
    double[] values = new double[integers.size() * stride];
    for (int j = 0; j < 2 * n; j++) {
      long m = moduli.primes()[j];
      BigInteger scale = BigInteger.valueOf(moduli.scales()[j]).pow(power);
      for (int i = 0; i < integers.size(); i++) {
        long residue = integers.get(i).multiply(scale).mod(BigInteger.valueOf(m)).longValue();
        values[i * stride + j / n * moduli.half() + j % n] =
            2 * residue > m ? residue - m : residue;
      }
    }
    return values;
  }

  private BigInteger product(int first) {
    BigInteger product = BigInteger.ONE;
    for (int j = first; j < first + n; j++) {
      product = product.multiply(BigInteger.valueOf(moduli.primes()[j]));
    }
    return product;
  }
}
