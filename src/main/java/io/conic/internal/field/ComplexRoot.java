package io.conic.internal.field;

import io.conic.internal.arithmetic.Masks;

/**
 * Square roots in F_p[u], u^2 = -1, from two roots in F_p. With s the root of the norm of a0 + a1 u
 * and x that of (a0 + s)/2, the root is x + a1/(2x) u. Where x is the root of the negative instead,
 * the two coefficients change places.
 */
final class ComplexRoot implements SquareRoot {
  private final ComplexField field;
  private final PrimeField prime;
  private final SquareRoot primeRoot;
  private final long[] z;
  private final long[] rootOfMinusNormZ;
  private final long[] half;

  ComplexRoot(ComplexField field, long[] z) {
    this.field = field;
    this.z = z;
    prime = field.prime();
    primeRoot = SquareRoot.of(prime, prime.valueOf(-1));
    rootOfMinusNormZ = prime.zero();
    primeRoot.root(rootOfMinusNormZ, field.norm(z));
    half = prime.inverse(prime.valueOf(2));
  }

  @Override
  public long root(long[] r, long[] a) {
    long[] s = field.norm(a);
    long isSquare = primeRoot.root(s, s);
    Masks.copyIf(~isSquare, s, prime.product(s, rootOfMinusNormZ));
    long[] square = field.product(a, z);
    Masks.copyIf(isSquare, square, a);

    long[] a0 = field.coefficient(square, 0);
    long[] x = prime.product(prime.sum(a0, s), half);
    // The sum vanishes where a1 = 0 and s = -a0, and then the other root of the norm serves.
    Masks.copyIf(prime.isZero(x), x, a0);
    long inOrder = primeRoot.root(x, x);
    long[] y = prime.product(field.coefficient(square, 1), prime.inverse(prime.sum(x, x)));
    field.set(r, field.embed(y, x));
    Masks.copyIf(inOrder, r, field.embed(x, y));
    return isSquare;
  }
}
