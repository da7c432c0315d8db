package io.conic.internal.math.field;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds and reads stored elements limb by limb, so that tests reach the edges of their range. */
final class Operands {
  private final Samples samples = new Samples();
  private final PrimeField prime;
  private final BigInteger p;
  private final BigInteger inverseRadix;
  private final List<BigInteger> extremes = new ArrayList<>();

  Operands(PrimeField prime) {
    this.prime = prime;
    p = prime.modulus();
    inverseRadix = BigInteger.ONE.shiftLeft(prime.limbs * prime.width).modInverse(p);
    BigInteger one = BigInteger.ONE;
    int low = (prime.limbs - 1) * prime.width;
    BigInteger highest = p.shiftLeft(1).subtract(one);
    BigInteger lowest = one.subtract(p);
    BigInteger alternating = BigInteger.ZERO;
    for (int i = 0; i < prime.limbs - 1; i += 2) {
      alternating =
          alternating.add(one.shiftLeft(prime.width).subtract(one).shiftLeft(i * prime.width));
    }
    extremes.addAll(
        List.of(
            highest, lowest, BigInteger.ZERO, one, one.negate(), p, p.subtract(one), p.add(one)));
    // The highest and lowest values whose lower limbs are all ones, or all zeros.
    for (BigInteger top : List.of(highest.shiftRight(low), lowest.shiftRight(low).add(one))) {
      extremes.add(top.shiftLeft(low));
      extremes.add(top.shiftLeft(low).subtract(one).max(lowest));
    }
    extremes.addAll(List.of(alternating, alternating.negate().subtract(one)));
  }

  /** By turns: random coefficients, extreme ones, and the two extremes that stretch sums most. */
  long[] next(Field field, int round) {
    long[][] parts = new long[field.degree()][];
    Arrays.setAll(
        parts,
        i ->
            limbs(
                switch (round % 4) {
                  case 0 ->
                      samples
                          .below(p.multiply(BigInteger.valueOf(3)).subtract(BigInteger.ONE))
                          .subtract(p)
                          .add(BigInteger.ONE);
                  case 1 -> extremes.get(samples.random().nextInt(extremes.size()));
                  case 2 -> extremes.get(samples.random().nextInt(2));
                  default -> extremes.get(samples.random().nextBoolean() ? 9 : 2);
                }));
    return field.embed(parts);
  }

  /** Returns the coefficients, and asserts that each is stored within its bounds. */
  BigInteger[] read(long[] element) {
    return Polynomials.build(
        element.length / prime.limbs,
        c -> {
          BigInteger value = BigInteger.ZERO;
          for (int i = prime.limbs - 1; i >= 0; i--) {
            long limb = element[c * prime.limbs + i];
            assertTrue(i == prime.limbs - 1 || limb >>> prime.width == 0, "a limb is carried");
            value = value.shiftLeft(prime.width).add(BigInteger.valueOf(limb));
          }
          assertTrue(
              value.compareTo(p.negate()) > 0 && value.compareTo(p.shiftLeft(1)) < 0,
              "in (-p, 2p)");
          return value.multiply(inverseRadix).mod(p);
        });
  }

  private long[] limbs(BigInteger value) {
    long[] limbs = new long[prime.limbs];
    Arrays.setAll(
        limbs,
        i ->
            value.shiftRight(i * prime.width).longValue()
                & (i < prime.limbs - 1 ? (1L << prime.width) - 1 : -1));
    return limbs;
  }
}
