package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.arithmetic.Masks;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The integers modulo a prime p. The residue of x is stored as x R, for R = 2^(limbs * width), by
 * any representative in (-p, 2p). Generated subclasses supply the kernels.
 */
public abstract class PrimeField extends Field {
  public static final String OUT_OF_RANGE = "a value is out of range: it is not below the modulus";

  final int limbs;
  final int width;
  final int byteLength;
  final long[] one;

  private final BigInteger modulus;
  private final long[] modulusLimbs;
  private final long[] radixSquared;
  private final long[] unit;

  /** Moves a residue up by the byteLength - 1 bytes that {@link #reduce} takes at a time. */
  private final long[] chunkShift;

  private final Divsteps inverter;

  PrimeField(String modulusHex, int limbs, int width) {
    this.limbs = limbs;
    this.width = width;
    modulus = new BigInteger(modulusHex, 16);
    byteLength = (modulus.bitLength() + 7) / 8;
    modulusLimbs = Limbs.of(modulus, limbs, width);
    BigInteger radix = radix().mod(modulus);
    one = Limbs.of(radix, limbs, width);
    radixSquared = Limbs.of(radix.pow(2).mod(modulus), limbs, width);
    unit = Limbs.of(BigInteger.ONE, limbs, width);
    chunkShift = Limbs.of(radix.shiftLeft(8 * (byteLength - 1)).mod(modulus), limbs, width);
    inverter = new Divsteps(modulus, radixSquared, width);
  }

  public final BigInteger modulus() {
    return modulus;
  }

  @Override
  public final PrimeField prime() {
    return this;
  }

  @Override
  public final int degree() {
    return 1;
  }

  @Override
  public final void frobenius(long[] r, long[] a) {
    set(r, a);
  }

  @Override
  public final void invert(long[] r, long[] a) {
    invert(r, a, inverter::divide);
  }

  /** The same in less time, which depends on a. */
  public final void invertPublic(long[] r, long[] a) {
    invert(r, a, inverter::dividePublic);
  }

  private void invert(long[] r, long[] a, UnaryOperator<long[]> division) {
    // The quotient is right modulo p but may be a few dozen p large; the product brings it back.
    long[] residue = a.clone();
    toLeastResidue(residue);
    multiply(r, division.apply(residue), one);
  }

  /** For public values only. */
  public final long[] valueOf(BigInteger value) {
    return product(Limbs.of(value.mod(modulus), limbs, width), radixSquared);
  }

  /** For public values only. */
  public final BigInteger number(long[] a) {
    return new BigInteger(1, encode(a));
  }

  public final long[] valueOf(long value) {
    return valueOf(BigInteger.valueOf(value));
  }

  /** Returns the residue of a big-endian integer of any length. */
  public final long[] reduce(byte[] bytes, int offset, int length) {
    int chunk = byteLength - 1;

    long[] r = zero();
    for (int done = 0; done < length; ) {
      int size = done == 0 ? (length - 1) % chunk + 1 : chunk;
      long[] next = Limbs.fromBytes(bytes, offset + done, size, limbs, width);
      multiply(next, next, radixSquared);
      multiply(r, r, chunkShift);
      add(r, r, next);
      Arrays.fill(next, 0);
      done += size;
    }
    return r;
  }

  /** Returns an element within 2^-128 of uniform in [1, p - 1], in a time that tells nothing. */
  public final long[] randomNonZero(SecureRandom random) {
    byte[] bytes = new byte[byteLength + 16];
    random.nextBytes(bytes);
    long[] r = reduce(bytes, 0, bytes.length);
    Arrays.fill(bytes, (byte) 0);
    if (isZero(r) != 0) {
      throw new IllegalStateException("the SecureRandom is broken: it produced the scalar zero");
    }
    return r;
  }

  /** Whether a exceeds (p - 1)/2, in which case doubling it wraps round to an odd number. */
  public final long isInUpperHalf(long[] a) {
    return sign(sum(a, a));
  }

  /** Returns R. */
  public final BigInteger radix() {
    return BigInteger.ONE.shiftLeft(limbs * width);
  }

  /** Cuts the integer that stores a coefficient into limbs of another width. */
  public final void split(long[] result, int newWidth, long[] a, int index) {
    long[] integer = coefficient(a, index);
    Limbs.repack(integer, width, result, newWidth);
    Arrays.fill(integer, 0);
  }

  /** Sets a coefficient to the product of a factor and what an integer of a few dozen p stores. */
  public final void join(long[] r, int index, long[] integer, int itsWidth, long[] factor) {
    long[] residue = Limbs.repack(integer, itsWidth, limbs, width);
    multiply(residue, residue, factor);
    System.arraycopy(residue, 0, r, index * limbs, limbs);
    Arrays.fill(residue, 0);
  }

  /** Within (-p, 2p), only 0 and p stand for zero. */
  final long isZeroAt(long[] a, int offset) {
    long unlikeZero = 0;
    long unlikeP = 0;
    for (int i = 0; i < limbs; i++) {
      unlikeZero |= a[offset + i];
      unlikeP |= a[offset + i] ^ modulusLimbs[i];
    }
    return Masks.isZero(unlikeZero) | Masks.isZero(unlikeP);
  }

  /** Moves r to its representative in [0, p). */
  private void toLeastResidue(long[] r) {
    Limbs.addMultiple(r, Masks.isNegative(r[limbs - 1]) & 1, modulusLimbs, width);
    Limbs.subtractIfNotLess(r, modulusLimbs, width);
  }

  /** Returns a copy, as a plain integer, of the coefficient at an index. */
  final long[] toInteger(long[] a, int index) {
    long[] integer = coefficient(a, index);
    multiply(integer, integer, unit);
    toLeastResidue(integer);
    return integer;
  }

  /** Encodes a coefficient at an offset. */
  public final void write(long[] a, int index, byte[] bytes, int offset) {
    long[] integer = toInteger(a, index);
    Limbs.toBytes(integer, width, bytes, offset, byteLength);
    Arrays.fill(integer, 0);
  }

  /** Decodes at an offset, as {@link #decode} does. */
  public final long[] read(byte[] bytes, int offset) {
    return readIfInRange(bytes, offset)
        .orElseThrow(() -> new IllegalArgumentException(OUT_OF_RANGE));
  }

  /** The same without the cost of an exception. */
  public final Optional<long[]> readIfInRange(byte[] bytes, int offset) {
    Optional<long[]> read = integerIfInRange(bytes, offset);
    read.ifPresent(r -> multiply(r, r, radixSquared));
    return read;
  }

  private Optional<long[]> integerIfInRange(byte[] bytes, int offset) {
    long[] r = Limbs.fromBytes(bytes, offset, byteLength, limbs, width);
    return Limbs.subtractIfNotLess(r, modulusLimbs, width) == 0 ? Optional.of(r) : Optional.empty();
  }

  /**
   * Decodes x as x/R, which saves a product. A linear map carries that factor through to {@link
   * #writeTimesRadix}.
   */
  public final long[] readOverRadix(byte[] bytes, int offset) {
    return integerIfInRange(bytes, offset)
        .orElseThrow(() -> new IllegalArgumentException(OUT_OF_RANGE));
  }

  /** Returns a R. */
  public final long[] timesRadix(long[] a) {
    return product(a, radixSquared);
  }

  /** Encodes a R, and overwrites a. */
  public final void writeTimesRadix(long[] a, byte[] bytes, int offset) {
    toLeastResidue(a);
    Limbs.toBytes(a, width, bytes, offset, byteLength);
  }

  /** Returns the least residue in so many limbs of another width, in constant time. */
  public final long[] toLimbs(long[] a, int count, int newWidth) {
    long[] integer = toInteger(a, 0);
    long[] result = Limbs.repack(integer, width, count, newWidth);
    Arrays.fill(integer, 0);
    return result;
  }
}
