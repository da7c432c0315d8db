package io.conic.internal.math.field;

import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.arithmetic.Masks;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Modular division by Bernstein and Yang's divsteps, in constant time unless the divisor is public.
 *
 * <p>A divstep is one step of a binary gcd of (f, g) that looks only at their low bits, so 30 steps
 * run on single words and are then applied as one matrix. The same matrices carry (d, e), for which
 * d x = c f and e x = c g modulo p. After a fixed number of steps f is 1 or -1, and d is c/x.
 */
final class Divsteps {
  private static final int STEPS_TOGETHER = 30;
  private static final long MASK = (1L << STEPS_TOGETHER) - 1;

  private final int fieldWidth;
  private final int batches;
  private final long[] p;
  private final long[] c;
  private final long negativeInverse;

  /** For dividing the numerator c, whose limbs have the given width. */
  Divsteps(BigInteger modulus, long[] numerator, int fieldWidth) {
    this.fieldWidth = fieldWidth;
    // With delta starting at 1/2, the proved bound on the steps is (9437 bits + 1)/4096.
    batches = (9437 * modulus.bitLength() + 1) / 4096 / STEPS_TOGETHER + 1;
    // Each batch lets d and e grow by p, which eight more bits absorb.
    p = Limbs.of(modulus, (modulus.bitLength() + 8) / STEPS_TOGETHER + 1, STEPS_TOGETHER);
    c = Limbs.repack(numerator, fieldWidth, p.length, STEPS_TOGETHER);
    negativeInverse =
        modulus.negate().modInverse(BigInteger.ONE.shiftLeft(STEPS_TOGETHER)).longValue();
  }

  /** Returns a representative of c/x, for x in [0, p), or zero if x is zero. */
  long[] divide(long[] x) {
    long[] f = p.clone();
    long[] g = Limbs.repack(x, fieldWidth, p.length, STEPS_TOGETHER);
    long[] d = new long[p.length];
    long[] e = c.clone();
    long[] matrix = new long[4];
    long delta = 1; // in halves
    for (int i = 0; i < batches; i++) {
      delta = steps(delta, f[0], g[0], matrix);
      apply(matrix, f, g, p.length);
      apply(matrix, d, e, p.length);
    }
    return quotient(d, f[p.length - 1], x.length);
  }

  /** The same steps, until g is zero and on the limbs of f and g that are left. */
  long[] dividePublic(long[] x) {
    long[] f = p.clone();
    long[] g = Limbs.repack(x, fieldWidth, p.length, STEPS_TOGETHER);
    long[] d = new long[p.length];
    long[] e = c.clone();
    long[] matrix = new long[4];
    long delta = 1;
    int top = p.length - 1;
    while (g[0] != 0 || Arrays.stream(g).anyMatch(limb -> limb != 0)) {
      delta = publicSteps(delta, f[0], g[0], matrix);
      apply(matrix, f, g, top + 1);
      apply(matrix, d, e, p.length);
      if (top > 0 && f[top] == f[top] >> 1 && g[top] == g[top] >> 1) {
        // Both limbs hold only a sign.
        f[top - 1] += f[top] << STEPS_TOGETHER;
        g[top - 1] += g[top] << STEPS_TOGETHER;
        g[top--] = 0;
      }
    }
    return quotient(d, f[top], x.length);
  }

  private long[] quotient(long[] d, long topOfF, int limbs) {
    long[] quotient = new long[p.length];
    Limbs.addMultiple(quotient, Masks.isNegative(topOfF) | 1, d, STEPS_TOGETHER);
    return Limbs.repack(quotient, STEPS_TOGETHER, limbs, fieldWidth);
  }

  private static long steps(long startDelta, long lowF, long lowG, long[] matrix) {
    long delta = startDelta;
    long f = lowF;
    long g = lowG;
    // A matrix row is two entries of at most 2^30 in one word: left + right * 2^32.
    long top = 1;
    long bottom = 1L << 32;
    for (int i = 0; i < STEPS_TOGETHER; i++) {
      long positive = Masks.isNegative(-delta);
      long odd = Masks.isOdd(g);
      long swap = positive & odd;
      g += Masks.negateIf(positive, f) & odd;
      bottom += Masks.negateIf(positive, top) & odd;
      f += g & swap;
      top += bottom & swap;
      delta = Masks.negateIf(swap, delta) + 2;
      g >>= 1;
      top <<= 1;
    }
    unpack(matrix, top, bottom);
    return delta;
  }

  /** Takes a run of halvings at once, and then up to three steps that cannot swap. */
  private static long publicSteps(long startDelta, long lowF, long lowG, long[] matrix) {
    long delta = startDelta;
    long f = lowF;
    long g = lowG;
    long top = 1;
    long bottom = 1L << 32;
    for (int left = STEPS_TOGETHER; ; ) {
      int zeros = Long.numberOfTrailingZeros(g | 1L << left);
      g >>= zeros;
      top <<= zeros;
      delta += 2L * zeros;
      left -= zeros;
      if (left == 0) {
        unpack(matrix, top, bottom);
        return delta;
      }
      if (delta > 0) {
        long oldF = f;
        long oldTop = top;
        f = g;
        g = -oldF;
        top = bottom;
        bottom = -oldTop;
        delta = -delta;
      }
      // Modulo 8, f is its own inverse.
      long multiple = -g * f & 7 & (1L << Math.min(left, (int) (1 - delta) >> 1)) - 1;
      g += multiple * f;
      bottom += multiple * top;
    }
  }

  private static void unpack(long[] matrix, long top, long bottom) {
    matrix[0] = (int) top;
    matrix[1] = (top - matrix[0]) >> 32;
    matrix[2] = (int) bottom;
    matrix[3] = (bottom - matrix[2]) >> 32;
  }

  /** Sets (a, b) = matrix (a, b) / 2^30 modulo p. For (f, g) the division is exact. */
  private void apply(long[] matrix, long[] a, long[] b, int length) {
    long sumA = matrix[0] * a[0] + matrix[1] * b[0];
    long sumB = matrix[2] * a[0] + matrix[3] * b[0];
    long clearA = sumA * negativeInverse & MASK;
    long clearB = sumB * negativeInverse & MASK;
    sumA = (sumA + clearA * p[0]) >> STEPS_TOGETHER;
    sumB = (sumB + clearB * p[0]) >> STEPS_TOGETHER;
    for (int i = 1; i < length; i++) {
      sumA += matrix[0] * a[i] + matrix[1] * b[i] + clearA * p[i];
      sumB += matrix[2] * a[i] + matrix[3] * b[i] + clearB * p[i];
      a[i - 1] = sumA & MASK;
      b[i - 1] = sumB & MASK;
      sumA >>= STEPS_TOGETHER;
      sumB >>= STEPS_TOGETHER;
    }
    a[length - 1] = sumA;
    b[length - 1] = sumB;
  }
}
