package io.conic.builder;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Splits small factors off a number, by trial division and then by the first stage of Lenstra's
 * elliptic curve method.
 */
enum Factoring {
  /** Finds most factors of up to 30 bits. */
  SHORT(1_000, 8),
  /** Finds most factors of up to 55 bits. */
  LONG(20_000, 250);

  private static final int FIRST_SIGMA = 6;

  /** The least common multiple of the numbers up to the bound. */
  private final BigInteger smooth;

  private final int curves;

  Factoring(int bound, int curves) {
    this.curves = curves;
    BigInteger multiple = BigInteger.ONE;
    for (int i = 2; i <= bound; i++) {
      BigInteger next = BigInteger.valueOf(i);
      multiple = multiple.multiply(next.divide(multiple.mod(next).gcd(next)));
    }
    smooth = multiple;
  }

  /**
   * Returns the prime that is left once the smaller factors are gone, if this effort gets there.
   */
  Optional<BigInteger> largePrime(BigInteger number) {
    BigInteger rest = number;
    for (BigInteger small = smooth.mod(rest).gcd(rest);
        !small.equals(BigInteger.ONE);
        small = small.gcd(rest)) {
      rest = rest.divide(small);
    }
    for (int curve = 0;
        curve < curves && !Entry.isPrime(rest) && rest.bitLength() >= Entry.FEWEST_BITS;
        curve++) {
      BigInteger factor = new Ladder(rest, FIRST_SIGMA + curve).times(smooth).gcd(rest);
      rest = factor.max(rest.divide(factor));
    }
    return Optional.of(rest).filter(Entry::isPrime);
  }

  /** Montgomery's ladder modulo m, on Suyama's curve for sigma. A point is its X and its Z. */
  private static final class Ladder {
    private final BigInteger m;
    private final BigInteger[] start;

    /** The curve's (A + 2)/4 is the first over the second. */
    private final BigInteger above;

    private final BigInteger below;

    Ladder(BigInteger m, long sigma) {
      this.m = m;
      BigInteger u = BigInteger.valueOf(sigma * sigma - 5);
      BigInteger v = BigInteger.valueOf(4 * sigma);
      start = new BigInteger[] {u.pow(3), v.pow(3)};
      above = v.subtract(u).pow(3).multiply(u.multiply(BigInteger.valueOf(3)).add(v));
      below = u.pow(3).multiply(v).shiftLeft(4);
    }

    /**
     * Returns the multiple's Z, which is zero modulo each prime where the point's order divides the
     * multiplier.
     */
    BigInteger times(BigInteger multiplier) {
      BigInteger[][] pair = {start, twice(start)};
      for (int bit = multiplier.bitLength() - 2; bit >= 0; bit--) {
        int doubled = multiplier.testBit(bit) ? 1 : 0;
        pair[1 - doubled] = sum(pair[0], pair[1]);
        pair[doubled] = twice(pair[doubled]);
      }
      return pair[0][1];
    }

    private BigInteger[] twice(BigInteger[] a) {
      BigInteger plus = a[0].add(a[1]).pow(2);
      BigInteger minus = a[0].subtract(a[1]).pow(2);
      BigInteger cross = plus.subtract(minus);
      BigInteger scaled = minus.multiply(below);
      return new BigInteger[] {
        plus.multiply(scaled).mod(m), cross.multiply(scaled.add(cross.multiply(above))).mod(m)
      };
    }

    /** The two differ by the start. */
    private BigInteger[] sum(BigInteger[] a, BigInteger[] b) {
      BigInteger xx = a[0].multiply(b[0]).subtract(a[1].multiply(b[1]));
      BigInteger xz = a[0].multiply(b[1]).subtract(a[1].multiply(b[0]));
      return new BigInteger[] {
        xx.pow(2).multiply(start[1]).mod(m), xz.pow(2).multiply(start[0]).mod(m)
      };
    }
  }
}
