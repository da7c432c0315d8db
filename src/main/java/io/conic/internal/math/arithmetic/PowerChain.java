package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The sum of m_i map^i(base), for public m_i and a cheap endomorphism, by Horner's rule in a short
 * number x. It gains where each m_i is a polynomial in x with small coefficients.
 *
 * <p>The coefficients may have a denominator D. With x = D y + e, a round turns each m into (D m +
 * q) y + e m + r, for small q and r, and so costs little more than one multiplication by y. The
 * result is right for any x and D.
 */
public final class PowerChain {
  /** Every m_i has a table of its own, so wider windows cost much memory. */
  private static final int WINDOW = 5;

  private static final Digits NONE = Digits.binary(BigInteger.ZERO);

  /** The multipliers of (sum, images ...), and then of (that result, sum, images ...). */
  private record Round(List<Digits> inner, List<Digits> outer) {}

  private final List<Round> rounds = new ArrayList<>();
  private final int images;
  private final Digits y;
  private int tableSize = 1;

  /** An x above all multipliers makes this Straus's method. */
  public PowerChain(List<BigInteger> multipliers, BigInteger x, BigInteger denominator) {
    images = multipliers.size();
    BigInteger part = nearestQuotient(x, denominator);
    BigInteger e = x.subtract(part.multiply(denominator));
    y = Digits.signed(part, WINDOW);
    List<BigInteger> rest = multipliers;
    while (!areZero(rest)) {
      List<BigInteger> higher = Lists.map(rest, m -> nearestQuotient(m, x));
      List<BigInteger> digits = Lists.zip(rest, higher, (m, h) -> m.subtract(h.multiply(x)));
      List<BigInteger> qs = Lists.map(digits, digit -> nearestQuotient(digit, part));
      List<BigInteger> rs = Lists.zip(digits, qs, (digit, q) -> digit.subtract(q.multiply(part)));
      boolean first = areZero(higher);
      rounds.add(
          0,
          new Round(
              Lists.join(
                  List.of(first ? NONE : Digits.nonAdjacent(denominator)),
                  Lists.map(qs, this::windows)),
              Lists.join(
                  List.of(first && areZero(qs) ? NONE : y, first ? NONE : Digits.nonAdjacent(e)),
                  Lists.map(rs, this::windows))));
      rest = higher;
    }
  }

  /**
   * Returns the digits of a number in a base, least significant first, each as near zero as may be.
   */
  public static List<BigInteger> balancedDigits(BigInteger number, BigInteger base) {
    List<BigInteger> digits = new ArrayList<>();
    for (BigInteger rest = number; rest.signum() != 0; rest = nearestQuotient(rest, base)) {
      digits.add(rest.subtract(nearestQuotient(rest, base).multiply(base)));
    }
    return digits;
  }

  public <E> E apply(GroupLaw<E> law, E base, BiConsumer<E, E> map) {
    List<List<E>> tables =
        Multiples.images(law, PublicMultiplier.oddMultiples(law, base, tableSize), map, images);
    List<E> inner = Lists.generate(y.tableSize(), law::identity);
    E sum = law.identity();
    E next = law.identity();
    E spare = law.identity();
    for (Round round : rounds) {
      PublicMultiplier.accumulate(
          law, inner.get(0), spare, Lists.join(List.of(List.of(sum)), tables), round.inner);
      if (inner.size() > 1 && round.outer.get(0).length() > 0) {
        law.twice(spare, inner.get(0));
        for (int i = 1; i < inner.size(); i++) {
          law.add(inner.get(i), inner.get(i - 1), spare);
        }
      }
      PublicMultiplier.accumulate(
          law, next, spare, Lists.join(List.of(inner, List.of(sum)), tables), round.outer);
      law.set(sum, next);
    }
    return sum;
  }

  private Digits windows(BigInteger multiplier) {
    Digits digits = Digits.signed(multiplier, WINDOW);
    tableSize = Math.max(tableSize, digits.tableSize());
    return digits;
  }

  private static boolean areZero(List<BigInteger> numbers) {
    return numbers.stream().allMatch(number -> number.signum() == 0);
  }

  private static BigInteger nearestQuotient(BigInteger a, BigInteger b) {
    BigInteger size = a.abs().add(b.shiftRight(1)).divide(b);
    return a.signum() < 0 ? size.negate() : size;
  }
}
