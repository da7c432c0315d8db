package io.conic.builder;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Galbraith, McKee and Valença's curves with k = 6 and a cofactor of 4. With X = t - 1, a curve has
 * 4 (X^2 - X + 1)/13 points, and p is that plus X. Then 4p - t^2 = D y^2 is the Pell equation (3X +
 * 5)^2 - 39 D y^2 = 16. The parameter is D, and n is the large prime factor of the number of
 * points.
 */
final class PellFamily implements CurveFamily {
  static final int K = 6;

  private static final int LEAST_DISCRIMINANT = 7;
  private static final int USUAL_LIMIT = 100_000;

  /** The class polynomial's size grows in step with D, and the work on it faster. */
  private static final int MOST_DISCRIMINANT = 1_000_000;

  private static final int REPORT_EVERY = 10_000;

  /** A search would rarely split a longer cofactor off. */
  private static final int LONGEST_COFACTOR = 64;

  private record Solution(int discriminant, BigInteger p, BigInteger order) {
    Optional<Blueprint> blueprint(Factoring effort) {
      return effort
          .largePrime(order)
          .filter(n -> n.bitLength() >= Entry.FEWEST_BITS && n.pow(2).compareTo(p.shiftLeft(4)) > 0)
          .map(n -> new Blueprint(K, p, n, order.divide(n), discriminant, List.of()));
    }
  }

  /** Takes the least p whose n is easy to find, or else the least whose n can be found at all. */
  @Override
  public Blueprint from(BigInteger parameter, PrintStream notes) {
    int discriminant = parameter.bitLength() < Integer.SIZE ? parameter.intValue() : 0;
    Refusal.require(
        discriminant >= LEAST_DISCRIMINANT && discriminant <= MOST_DISCRIMINANT,
        "the discriminant is out of reach: it must be from "
            + LEAST_DISCRIMINANT
            + " to "
            + MOST_DISCRIMINANT);
    Refusal.require(
        isSquareFree(discriminant), "the discriminant has a square factor; divide it out");
    List<Solution> solutions = solutions(discriminant, Entry.FEWEST_BITS, Entry.MOST_BITS);
    Refusal.require(
        !solutions.isEmpty(),
        "this parameter gives no curve: no solution of its Pell equation gives a prime p of a usable size");
    for (Factoring effort : Factoring.values()) {
      for (Solution solution : solutions) {
        notes.println(
            "p has "
                + solution.p.bitLength()
                + " bits; a "
                + effort.name().toLowerCase(Locale.ROOT)
                + " search for n");
        Optional<Blueprint> found = solution.blueprint(effort);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    throw new Refusal(
        "this parameter gives no curve: no large prime factor of the number of points was found");
  }

  @Override
  public Blueprint search(int bits, OptionalInt limit, PrintStream notes) {
    int last = limit.orElse(USUAL_LIMIT);
    Refusal.require(
        last <= MOST_DISCRIMINANT,
        "the limit is out of reach: discriminants end at " + MOST_DISCRIMINANT);
    for (int discriminant = LEAST_DISCRIMINANT; discriminant <= last; discriminant++) {
      List<Solution> solutions =
          isSquareFree(discriminant)
              ? solutions(discriminant, bits, Math.min(bits + LONGEST_COFACTOR, Entry.MOST_BITS))
              : List.of();
      for (Blueprint found :
          solutions.stream()
              .flatMap(solution -> solution.blueprint(Factoring.SHORT).stream())
              .toList()) {
        notes.println(
            "D = "
                + discriminant
                + " gives an n of "
                + found.n().bitLength()
                + " bits and a p of "
                + found.p().bitLength());
        if (found.n().bitLength() == bits) {
          return found;
        }
      }
      if (discriminant % REPORT_EVERY == 0) {
        notes.println("tried the discriminants up to " + discriminant + " of " + last);
      }
    }
    throw new Refusal(
        "no curve with an n of "
            + bits
            + " bits was found among the discriminants up to "
            + last
            + ". These curves are sparse: take a size that is listed above, or give a larger limit");
  }

  /** Returns those with a prime p in the range of sizes, the least first. */
  private static List<Solution> solutions(int discriminant, int fewestBits, int mostBits) {
    List<Solution> solutions = new ArrayList<>();
    for (BigInteger u : Pell.solutions(39L * discriminant, mostBits / 2 + 3)) {
      // Of u and -u, one is 3X + 5.
      BigInteger three = BigInteger.valueOf(3);
      BigInteger x =
          (u.mod(three).equals(BigInteger.TWO) ? u : u.negate())
              .subtract(BigInteger.valueOf(5))
              .divide(three);
      BigInteger[] order =
          x.pow(2)
              .subtract(x)
              .add(BigInteger.ONE)
              .shiftLeft(2)
              .divideAndRemainder(BigInteger.valueOf(13));
      BigInteger p = order[0].add(x);
      int size = p.bitLength();
      // A point's sign needs a spare bit.
      if (order[1].signum() == 0
          && size >= fewestBits
          && size <= mostBits
          && size % Byte.SIZE != 0
          && Entry.isPrime(p)) {
        solutions.add(new Solution(discriminant, p, order[0]));
      }
    }
    return solutions;
  }

  private static boolean isSquareFree(int number) {
    return IntStream.rangeClosed(2, (int) Math.sqrt(number))
        .noneMatch(factor -> number % (factor * factor) == 0);
  }
}
