package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.arithmetic.PublicMultiplier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A finite field. An element is a {@code long[]} of its coefficients over F_p, one after another
 * and all of one length. So callers may copy, select and wipe an element, and cut it between
 * coefficients, for example into the halves that lie in a subfield. Only this package knows the
 * limbs within a coefficient. Equal elements need not be equal arrays.
 *
 * <p>Operations write their result to {@code r}, which may be an operand unless a method says
 * otherwise. They are thread-safe and branch-free, and predicates return {@link Masks}.
 */
public abstract class Field {
  public abstract PrimeField prime();

  /** The degree over the prime field. */
  public abstract int degree();

  public abstract void add(long[] r, long[] a, long[] b);

  public abstract void subtract(long[] r, long[] a, long[] b);

  /**
   * Sets r = s a + t b, where |s| + |t| is at most 10. In the coordinate fields of a BLS12 or BN
   * curve it may be 40, which the generator checks.
   */
  public abstract void combine(long[] r, int s, long[] a, int t, long[] b);

  public abstract void multiply(long[] r, long[] a, long[] b);

  public abstract void square(long[] r, long[] a);

  /** Multiplies a by b of the prime field. */
  public abstract void scale(long[] r, long[] a, long[] b);

  /** Sets r = a^p. */
  public abstract void frobenius(long[] r, long[] a);

  /** Sets r = 1/a, or zero if a is zero. */
  public abstract void invert(long[] r, long[] a);

  /** Multiplies by a curve's constant, which cost tables count apart from other products. */
  public void multiplyByConstant(long[] r, long[] a, long[] constant) {
    multiply(r, a, constant);
  }

  /** Sets r = s a + z b, for s and z in the prime field. */
  public void dot(long[] r, long[] s, long[] a, long[] z, long[] b) {
    add(r, scaled(a, s), scaled(b, z));
  }

  /** The multiplicative group. */
  public final GroupLaw<long[]> units() {
    return new Units();
  }

  /** Sets r = s a, for s as small as in {@link #combine}. */
  public final void times(long[] r, int s, long[] a) {
    combine(r, s, a, 0, a);
  }

  public final void negate(long[] r, long[] a) {
    times(r, -1, a);
  }

  public final void negateIf(long mask, long[] r) {
    combine(r, (int) Masks.negateIf(mask, 1), r, 0, r);
  }

  public final void set(long[] r, long[] a) {
    System.arraycopy(a, 0, r, 0, r.length);
  }

  public final long[] zero() {
    return new long[degree() * prime().limbs];
  }

  public final long[] one() {
    return embed(prime().one);
  }

  /** Returns the element whose leading coefficients are the subfield elements given. */
  public final long[] embed(long[]... parts) {
    long[] r = zero();
    int offset = 0;
    for (long[] part : parts) {
      System.arraycopy(part, 0, r, offset, part.length);
      offset += part.length;
    }
    return r;
  }

  /** Returns a public constant, from its leading coefficients. */
  public final long[] constant(List<BigInteger> coefficients) {
    long[][] parts = new long[coefficients.size()][];
    Arrays.setAll(parts, i -> prime().valueOf(coefficients.get(i)));
    return embed(parts);
  }

  public final long[] coefficient(long[] a, int index) {
    return Arrays.copyOfRange(a, index * prime().limbs, (index + 1) * prime().limbs);
  }

  public final long[] sum(long[] a, long[] b) {
    long[] r = zero();
    add(r, a, b);
    return r;
  }

  public final long[] difference(long[] a, long[] b) {
    long[] r = zero();
    subtract(r, a, b);
    return r;
  }

  public final long[] negated(long[] a) {
    long[] r = zero();
    negate(r, a);
    return r;
  }

  public final long[] product(long[] a, long[] b) {
    long[] r = zero();
    multiply(r, a, b);
    return r;
  }

  public final long[] squared(long[] a) {
    long[] r = zero();
    square(r, a);
    return r;
  }

  public final long[] scaled(long[] a, long[] b) {
    long[] r = zero();
    scale(r, a, b);
    return r;
  }

  public final long[] inverse(long[] a) {
    long[] r = zero();
    invert(r, a);
    return r;
  }

  /** Raises to a public power, best given as {@link Digits#unsigned}. */
  public final long[] power(long[] a, Digits exponent) {
    return PublicMultiplier.multiply(units(), a, exponent);
  }

  public final long isZero(long[] a) {
    long zero = -1;
    for (int i = 0; i < degree(); i++) {
      zero &= prime().isZeroAt(a, i * prime().limbs);
    }
    return zero;
  }

  public final long areEqual(long[] a, long[] b) {
    return isZero(difference(a, b));
  }

  /** RFC 9380's sgn0: whether the first coefficient that is not zero is odd. */
  public final long sign(long[] a) {
    long sign = 0;
    for (int i = degree() - 1; i >= 0; i--) {
      sign =
          Masks.isOdd(prime().toInteger(a, i)[0]) | (prime().isZeroAt(a, i * prime().limbs) & sign);
    }
    return sign;
  }

  public final int encodedLength() {
    return degree() * prime().byteLength;
  }

  /** Writes the coefficients in order, each big-endian and of fixed width. */
  public final byte[] encode(long[] a) {
    byte[] bytes = new byte[encodedLength()];
    for (int i = 0; i < degree(); i++) {
      prime().write(a, i, bytes, i * prime().byteLength);
    }
    return bytes;
  }

  /**
   * Reads what {@link #encode} wrote, from bytes of the right length.
   *
   * @throws IllegalArgumentException if a coefficient is not reduced
   */
  public final long[] decode(byte[] bytes) {
    long[][] parts = new long[degree()][];
    Arrays.setAll(parts, i -> prime().read(bytes, i * prime().byteLength));
    return parts.length == 1 ? parts[0] : embed(parts);
  }

  private final class Units implements GroupLaw<long[]> {
    @Override
    public long[] identity() {
      return one();
    }

    @Override
    public void add(long[] r, long[] a, long[] b) {
      multiply(r, a, b);
    }

    @Override
    public void twice(long[] r, long[] a) {
      square(r, a);
    }

    @Override
    public void negate(long[] r, long[] a) {
      invert(r, a);
    }

    @Override
    public boolean negatesCheaply() {
      return false;
    }

    @Override
    public void copyIf(long mask, long[] r, long[] a) {
      Masks.copyIf(mask, r, a);
    }
  }
}
