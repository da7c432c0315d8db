package io.conic.internal.vector;

import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Moves elements between the scalar fields and residues, in constant time. */
final class Converter {
  /** Of the limbs in which an integer is put together. Its digits must have fewer bits. */
  private static final int LIMB = 56;

  private static final long MASK = (1L << LIMB) - 1;
  private static final double ROUNDER = 0x1.8p52;

  private final Bases bases;
  private final PrimeField prime;
  private final int limbs;

  /** A digit of a stored residue is as small as a tight residue. */
  private final int digitBits;

  private final int digits;

  /**
   * One over the power of two just above the moduli. A division's time would depend on a secret.
   */
  private final double perDigit;

  /** What each of those digits is worth, times M for the reduction that follows. */
  private final double[] weights;

  /** The limbs of N/n_j for each modulus, and then of -N, as far as a result has any. */
  private final long[][] cofactors;

  /** Turns the integer X into the stored form of X/M. */
  private final long[] outwards;

  Converter(Bases bases, PrimeField prime) {
    this.bases = bases;
    this.prime = prime;
    limbs = prime.zero().length;
    BigInteger p = bases.p;
    digitBits = Long.SIZE - 1 - Long.numberOfLeadingZeros(bases.moduli.tight());
    digits = (p.bitLength() + digitBits) / digitBits;
    perDigit = Math.scalb(0.5, -digitBits);
    BigInteger inwards = bases.baseM.pow(2).multiply(prime.radix().modInverse(p));
    weights =
        bases.residues(
            Lists.map(Lists.indices(digits), i -> inwards.shiftLeft(i * digitBits).mod(p)), 2);
    int count = (p.bitLength() + Byte.SIZE) / LIMB + 1;
    cofactors = new long[bases.n + 1][];
    for (int j = 0; j <= bases.n; j++) {
      long divisor = j < bases.n ? bases.moduli.primes()[bases.n + j] : -1;
      BigInteger cofactor = bases.baseN.divide(BigInteger.valueOf(divisor));
      cofactors[j] =
          Limbs.of(cofactor.mod(BigInteger.ONE.shiftLeft(LIMB * (count + 1))), count, LIMB);
    }
    outwards = prime.valueOf(prime.radix().multiply(bases.baseM.modInverse(p)));
  }

  /** Each coefficient is the dot product of its digits with their weights. */
  double[] load(List<long[]> elements) {
    int count = 0;
    for (long[] element : elements) {
      count += element.length / limbs;
    }
    int stride = bases.stride;
    int spread = Workspace.START + weights.length;
    int first = spread + weights.length;
    double[] w = Workspace.upTo(first + count * stride);
    System.arraycopy(weights, 0, w, Workspace.START, weights.length);
    int[] dot = new int[2 + 2 * digits];
    dot[1] = dot.length;
    for (int i = 0; i < digits; i++) {
      dot[2 + 2 * i] = Workspace.START + i * stride;
      dot[3 + 2 * i] = spread + i * stride;
    }
    int[] reductions = new int[2 * count];
    long[] integer = new long[digits];
    int done = 0;
    for (long[] element : elements) {
      for (int c = 0; c < element.length / limbs; c++, done++) {
        prime.split(integer, digitBits, element, c);
        for (int i = 0; i < digits; i++) {
          Arrays.fill(w, spread + i * stride, spread + (i + 1) * stride, (double) integer[i]);
        }
        dot[0] = first + done * stride;
        bases.kernels.dot(w, dot);
        reductions[2 * done] = dot[0];
        reductions[2 * done + 1] = dot[0];
      }
    }
    Arrays.fill(integer, 0);
    bases.kernels.toN(w, reductions);
    bases.kernels.toM(w, reductions);
    return Arrays.copyOfRange(w, first, first + count * stride);
  }

  void store(double[] values, List<long[]> elements) {
    long[] integer = new long[cofactors[0].length];
    int at = bases.moduli.half();
    for (long[] element : elements) {
      for (int c = 0; c < element.length / limbs; c++, at += bases.stride) {
        putTogether(integer, values, at);
        prime.join(element, c, integer, LIMB, outwards);
      }
    }
    Arrays.fill(integer, 0);
  }

  /** Puts an integer together from its residues in base N, by the Chinese remainder theorem. */
  private void putTogether(long[] integer, double[] values, int at) {
    Arrays.fill(integer, 0);
    double sum = 0;
    for (int j = 0; j < bases.n; j++) {
      sum += values[at + j];
      addMultiple(integer, whole(values[at + j]), cofactors[j]);
    }
    addMultiple(integer, whole(sum * perDigit), cofactors[bases.n]);
    for (int i = 1; i < integer.length; i++) {
      integer[i] += integer[i - 1] >> LIMB;
      integer[i - 1] &= MASK;
    }
  }

  /** Rounds to the nearest whole number. A cast would branch on the value. */
  private static long whole(double value) {
    return Double.doubleToRawLongBits(value + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
  }

  /** Leaves the carries for later. The top limb may wrap round, since the whole sum fits it. */
  private static void addMultiple(long[] sum, long digit, long[] cofactor) {
    int top = sum.length - 1;
    for (int i = 0; i < top; i++) {
      sum[i] += digit * cofactor[i] & MASK;
      sum[i + 1] += Math.multiplyHigh(digit << (Long.SIZE - LIMB), cofactor[i]);
    }
    sum[top] += digit * cofactor[top];
  }
}
