package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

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
  private final Powers powers;
  private final Powers complexPowers;
  private final Supplier<SquareRoot> inOneChain;
  private final Digits quarterP;
  private final long[] z;
  private final long[] rootOfMinusNormZ;
  private final long[] half;

  /** Of the square a or z a, the coefficient a1 and c = (a0 + s)/2. */
  private record Halfway(long[] c, long[] a1, long isSquare) {}

  ComplexRoot(ComplexField field, long[] z, Function<Field, Powers> ofAField) {
    powers = ofAField.apply(field.prime());
    complexPowers = ofAField.apply(field);
    inOneChain = new Lazy<>(() -> new TonelliShanks(field, z, complexPowers));
    this.field = field;
    this.z = z;
    prime = field.prime();
    quarterP = Digits.unsigned(prime.modulus().shiftRight(2));
    long[] normZ = field.norm(z);
    rootOfMinusNormZ = prime.product(prime.power(normZ, quarterP), normZ);
    half = prime.inverse(prime.valueOf(2));
  }

  @Override
  public List<Root> roots(List<long[]> elements) {
    // Two chains in turn need fewer products, but leave the lanes waiting for a lone root.
    // Their powers are asked first, so that they are not left halfway to the lanes.
    if (elements.size() == 1 && powers.areInLanes() && complexPowers.areInLanes()) {
      return inOneChain.get().roots(elements);
    }
    List<long[]> first = powers.raise(Lists.map(elements, field::norm), quarterP);
    List<Halfway> halfway = Lists.zip(elements, first, this::begin);
    return Lists.zip(halfway, powers.raise(Lists.map(halfway, Halfway::c), quarterP), this::end);
  }

  private Halfway begin(long[] a, long[] powerOfNorm) {
    long[] norm = field.norm(a);
    long[] s = prime.product(powerOfNorm, norm);
    long isSquare = prime.areEqual(prime.squared(s), norm);
    Masks.copyIf(~isSquare, s, prime.product(s, rootOfMinusNormZ));
    long[] square = field.product(a, z);
    Masks.copyIf(isSquare, square, a);

    long[] a0 = field.coefficient(square, 0);
    long[] c = prime.product(prime.sum(a0, s), half);
    // The sum vanishes where a1 = 0 and s = -a0, and then the other root of the norm serves.
    Masks.copyIf(prime.isZero(c), c, a0);
    return new Halfway(c, field.coefficient(square, 1), isSquare);
  }

  private Root end(Halfway halfway, long[] t) {
    long[] x = prime.product(t, halfway.c);
    long inOrder = prime.areEqual(prime.squared(x), halfway.c);
    prime.negateIf(~inOrder, t);
    long[] y = prime.product(halfway.a1, prime.product(t, half));
    long[] r = field.embed(y, x);
    Masks.copyIf(inOrder, r, field.embed(x, y));
    return new Root(r, halfway.isSquare);
  }
}
