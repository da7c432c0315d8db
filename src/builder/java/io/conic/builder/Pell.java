package io.conic.builder;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Solves u^2 - N y^2 = 16 by the continued fraction of the root of N. */
final class Pell {
  private Pell() {}

  /**
   * Returns every positive u below 2^bits, in order. With N above 16^2, a solution without its
   * common factor 1, 2 or 4 is a convergent, by Lagrange's theorem.
   */
  static List<BigInteger> solutions(long n, int bits) {
    long root = (long) Math.sqrt((double) n);
    SortedSet<BigInteger> found = new TreeSet<>();
    BigInteger before = BigInteger.ONE;
    BigInteger numerator = BigInteger.valueOf(root);
    long shift = root;
    long norm = n - root * root;
    // The convergents' norms are -norm and +norm in turn.
    for (boolean positive = false;
        norm != 0 && numerator.bitLength() <= bits;
        positive = !positive) {
      if (positive && (norm == 1 || norm == 4 || norm == 16)) {
        found.add(numerator.multiply(BigInteger.valueOf(4 / (long) Math.sqrt((double) norm))));
      }
      long quotient = (root + shift) / norm;
      BigInteger next = numerator.multiply(BigInteger.valueOf(quotient)).add(before);
      before = numerator;
      numerator = next;
      shift = quotient * norm - shift;
      norm = (n - shift * shift) / norm;
    }
    return List.copyOf(found.headSet(BigInteger.ONE.shiftLeft(bits)));
  }
}
