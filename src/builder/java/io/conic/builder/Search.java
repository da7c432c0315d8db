package io.conic.builder;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.function.Predicate;

/** Looks for a family's least parameter that gives a curve with an n of so many bits. */
record Search(PolynomialFamily family, int bits, long limit, PrintStream progress) {
  private static final int REPORT_EVERY = 5_000;

  BigInteger run() {
    BigInteger x = least(candidate -> family.n(candidate).bitLength() >= bits);
    for (long tried = 1; tried <= limit; tried++) {
      int size = family.p(x).bitLength();
      if (size % Byte.SIZE == 0) {
        // A point's sign needs a spare bit.
        x = least(candidate -> family.p(candidate).bitLength() > size);
      }
      Refusal.require(
          size <= Entry.MOST_BITS,
          "the size is out of reach: p would have over " + Entry.MOST_BITS + " bits");
      Refusal.require(
          family.n(x).bitLength() == bits,
          "the size is out of reach: no parameter gives a curve with an n of " + bits + " bits");
      if (family.flaw(x).isEmpty()) {
        return x;
      }
      if (tried % REPORT_EVERY == 0) {
        progress.println("tried " + tried + " of at most " + limit + " parameters");
      }
      x = x.add(BigInteger.ONE);
    }
    throw new Refusal(
        "the search stopped at its limit of " + limit + " parameters; give a larger one");
  }

  /** Bisects, for a condition that holds from some positive number on. */
  private BigInteger least(Predicate<BigInteger> holds) {
    BigInteger fails = BigInteger.ONE;
    for (int bit = bits; bit >= 0; bit--) {
      BigInteger candidate = fails.add(BigInteger.ONE.shiftLeft(bit));
      fails = holds.test(candidate) ? fails : candidate;
    }
    return fails.add(BigInteger.ONE);
  }
}
