package io.conic.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The two bases of small moduli in which the vector back end holds a value, and the matrices of
 * Montgomery's reduction between them. An integer X is held as X s_i modulo each m_i of base M, and
 * as X t_j modulo each n_j of base N. The scales s and t spare the reduction two products.
 */
final class ResidueBases {
  /** A base exceeds p by so many bits, which is the room that sums of products have. */
  private static final int SPARE_BITS = 11;

  /** Below this, the double nearest 1/m is too far from it. */
  private static final int NARROWEST = 42;

  /** Above this, a sum holds too few products. */
  private static final int WIDEST = 49;

  private static final int CERTAINTY = 64;

  final BigInteger p;

  /** The number of moduli in each base. */
  final int n;

  /** Each modulus is just below 2^width. */
  final int width;

  /** Base M, then base N. */
  final List<BigInteger> moduli = new ArrayList<>();

  /** The s_i, then the t_j. */
  final List<BigInteger> scales = new ArrayList<>();

  /** A row for each digit of the quotient, then one for the product's own residues in base N. */
  final List<long[]> toN = new ArrayList<>();

  /** A row for each digit in base N, then one for each N that their sum has too many. */
  final List<long[]> toM = new ArrayList<>();

  ResidueBases(BigInteger p, int n, int width) {
    this.p = p;
    this.n = n;
    this.width = width;
    // Modulo a prime that is 3 mod 4, either x or -x has a root.
    for (long m = (1L << width) - 1; moduli.size() < 2 * n; m -= 4) {
      if (BigInteger.valueOf(m).isProbablePrime(CERTAINTY)) {
        moduli.add(BigInteger.valueOf(m));
      }
    }
    BigInteger baseM = product(0);
    BigInteger baseN = product(n);
    List<BigInteger> signs = new ArrayList<>();
    for (BigInteger m : moduli.subList(0, n)) {
      // With this square, a product's residues are the digits of the quotient, up to their sign.
      BigInteger square = p.negate().multiply(baseM.divide(m)).modInverse(m);
      BigInteger s = square.modPow(m.add(BigInteger.ONE).shiftRight(2), m);
      scales.add(s);
      signs.add(BigInteger.valueOf(s.pow(2).mod(m).equals(square) ? 1 : -1));
    }
    moduli.subList(n, 2 * n).forEach(m -> scales.add(baseN.divide(m).modInverse(m)));
    for (int i = 0; i < n; i++) {
      BigInteger m = moduli.get(i);
      BigInteger signedP = p.multiply(signs.get(i));
      BigInteger others = baseN.divide(moduli.get(n + i));
      toN.add(row(n, j -> signedP.multiply(m.modInverse(moduli.get(j))).multiply(scales.get(j))));
      toM.add(row(0, j -> others.multiply(scales.get(j))));
    }
    toN.add(row(n, j -> scales.get(j).multiply(baseM).modInverse(moduli.get(j))));
    toM.add(row(0, j -> baseN.negate().multiply(scales.get(j))));
  }

  /** Returns the fewest moduli with which one sum holds a coefficient of a product in F_p^k. */
  static ResidueBases of(BigInteger p, int k) {
    int bits = p.bitLength() + SPARE_BITS;
    for (int n = (bits + WIDEST - 1) / WIDEST; ; n++) {
      int width = Math.max(NARROWEST, (bits + n - 1) / n);
      if (1L << (ResidueBounds.PRECISION - width) > Math.max(k, n + 1)) {
        return new ResidueBases(p, n, width);
      }
    }
  }

  private BigInteger product(int first) {
    return moduli.subList(first, first + n).stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns the residues nearest zero, in the base that starts at a place. */
  private long[] row(int first, IntFunction<BigInteger> entry) {
    return IntStream.range(first, first + n)
        .mapToLong(
            j -> {
              long m = moduli.get(j).longValueExact();
              long residue = entry.apply(j).mod(moduli.get(j)).longValueExact();
              return 2 * residue > m ? residue - m : residue;
            })
        .toArray();
  }
}
