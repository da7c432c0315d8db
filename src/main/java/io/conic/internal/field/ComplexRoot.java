package io.conic.internal.field;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Masks;

/**
 * Square roots in F_p[u], u^2 = -1, from two roots in F_p. With s the root of the norm of a0 + a1 u
 * and x that of (a0 + s)/2, the root is x + a1/(2x) u. Where x is the root of the negative instead,
 * the two coefficients change places.
 *
 * <p>Since p = 3 mod 4, t = c^((p-3)/4) gives both the root t c and, up to its sign, its inverse t.
 */
final class ComplexRoot implements SquareRoot {
  private final ComplexField field;
  private final PrimeField prime;
  private final Digits quarterP;
  private final long[] z;
  private final long[] rootOfMinusNormZ;
  private final long[] half;

  ComplexRoot(ComplexField field, long[] z) {
    this.field = field;
    this.z = z;
    prime = field.prime();
    quarterP = Digits.unsigned(prime.modulus().shiftRight(2));
    rootOfMinusNormZ = rootUpToSign(field.norm(z));
    half = prime.inverse(prime.valueOf(2));
  }

  @Override
  public long root(long[] r, long[] a) {
    long[] norm = field.norm(a);
    long[] s = rootUpToSign(norm);
    long isSquare = prime.areEqual(prime.squared(s), norm);
    Masks.copyIf(~isSquare, s, prime.product(s, rootOfMinusNormZ));
    long[] square = field.product(a, z);
    Masks.copyIf(isSquare, square, a);

    long[] a0 = field.coefficient(square, 0);
    long[] c = prime.product(prime.sum(a0, s), half);
    // The sum vanishes where a1 = 0 and s = -a0, and then the other root of the norm serves.
    Masks.copyIf(prime.isZero(c), c, a0);
    long[] t = prime.power(c, quarterP);
    long[] x = prime.product(t, c);
    long inOrder = prime.areEqual(prime.squared(x), c);
    prime.negateIf(~inOrder, t);
    long[] y = prime.product(field.coefficient(square, 1), prime.product(t, half));
    field.set(r, field.embed(y, x));
    Masks.copyIf(inOrder, r, field.embed(x, y));
    return isSquare;
  }

  /** Returns a root of c, or where there is none, of -c. */
  private long[] rootUpToSign(long[] c) {
    return prime.product(prime.power(c, quarterP), c);
  }
}
