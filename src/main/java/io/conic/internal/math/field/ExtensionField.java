package io.conic.internal.math.field;

import java.math.BigInteger;

/**
 * An extension of a prime field, stored as its coefficients one after another. Generated subclasses
 * supply whole products, which reduce once for each coefficient of the result.
 */
public abstract class ExtensionField extends Field {
  final long[] frobeniusConstants;

  private final PrimeField prime;
  private final int degree;

  ExtensionField(PrimeField prime, int degree, String... frobeniusHex) {
    this.prime = prime;
    this.degree = degree;
    frobeniusConstants = new long[frobeniusHex.length * prime.limbs];
    for (int i = 0; i < frobeniusHex.length; i++) {
      long[] constant = prime.valueOf(new BigInteger(frobeniusHex[i], 16));
      System.arraycopy(constant, 0, frobeniusConstants, i * prime.limbs, prime.limbs);
    }
  }

  @Override
  public final PrimeField prime() {
    return prime;
  }

  @Override
  public final int degree() {
    return degree;
  }

  @Override
  public final void frobenius(long[] r, long[] a) {
    frobenius(r, a, frobeniusConstants);
  }

  abstract void frobenius(long[] r, long[] a, long[] constants);

  /** The product of a's other conjugates is 1/a times the norm, which lies in the prime field. */
  @Override
  public void invert(long[] r, long[] a) {
    long[] others = otherConjugates(a);
    scale(r, others, prime.inverse(coefficient(product(others, a), 0)));
  }

  /** Returns the product of all of a's conjugates, an element of the prime field. */
  final long[] norm(long[] a) {
    return coefficient(product(otherConjugates(a), a), 0);
  }

  /** Returns the norm over a. */
  public final long[] otherConjugates(long[] a) {
    long[] product = zero();
    frobenius(product, a);
    for (int i = 2; i < degree; i++) {
      multiply(product, product, a);
      frobenius(product, product);
    }
    return product;
  }
}
