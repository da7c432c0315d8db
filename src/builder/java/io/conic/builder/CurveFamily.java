package io.conic.builder;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A construction of pairing-friendly curves, each of which has a parameter. */
interface CurveFamily {
  static CurveFamily of(BigInteger k) {
    return k.equals(BigInteger.valueOf(PellFamily.K))
        ? new PellFamily()
        : Stream.of(PolynomialFamily.values())
            .filter(family -> k.equals(BigInteger.valueOf(family.k)))
            .findFirst()
            .orElseThrow(
                () -> new Refusal("no family has k = " + k + "; they have 6, 8, 10 and 22"));
  }

  /** Refuses a parameter that gives no curve. */
  Blueprint from(BigInteger parameter, PrintStream notes);

  /**
   * Finds the first parameter that gives an n of so many bits, among so many or the family's usual
   * number.
   */
  Blueprint search(int bits, OptionalInt limit, PrintStream notes);
}
