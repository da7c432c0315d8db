package io.conic.builder;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The three families of Freeman, Scott and Teske's taxonomy that the paper uses. */
enum PolynomialFamily implements CurveFamily {
  /** Example 6.10. Its final exponent has the smallest digits in the base 3x. */
  K8(8, 1, 3, 6) {
    @Override
    BigInteger scaledP(BigInteger x) {
      return at(x, 81, 54, 45, 12, 13, 6, 1);
    }

    @Override
    BigInteger n(BigInteger x) {
      return at(x, 9, 12, 8, 4, 1).shiftRight(1);
    }

    @Override
    BigInteger trace(BigInteger x) {
      return at(x, -9, -3, -2, 0);
    }
  },

  /** Construction 6.5, with n the 20th cyclotomic polynomial. */
  K10(10, 1, 1, 4) {
    @Override
    BigInteger scaledP(BigInteger x) {
      return at(x.pow(2), 1, -1, 1, -5, 5, -4, 4);
    }

    @Override
    BigInteger n(BigInteger x) {
      return at(x.pow(2), 1, -1, 1, -1, 1);
    }

    @Override
    BigInteger trace(BigInteger x) {
      return at(x.pow(2), -1, 1, -1, 2);
    }
  },

  /** Construction 6.6, with n the 66th cyclotomic polynomial. */
  K22(22, 3, 1, 3) {
    @Override
    BigInteger scaledP(BigInteger x) {
      return at(x.pow(3), 1, -1).pow(2).multiply(at(x.pow(11), 1, -1, 1)).add(at(x, 3, 0, 0, 0));
    }

    @Override
    BigInteger n(BigInteger x) {
      return at(x.pow(11), 1, -1, 1).divide(at(x, 1, -1, 1));
    }

    @Override
    BigInteger trace(BigInteger x) {
      return at(x, 1, 0, 0, 1);
    }
  };

  private static final int USUAL_LIMIT = 10_000_000;

  final int k;

  /** The D of complex multiplication. */
  private final int discriminant;

  private final int chainFactor;
  private final int chainDenominator;

  PolynomialFamily(int k, int discriminant, int chainFactor, int chainDenominator) {
    this.k = k;
    this.discriminant = discriminant;
    this.chainFactor = chainFactor;
    this.chainDenominator = chainDenominator;
  }

  @Override
  public Blueprint from(BigInteger x, PrintStream notes) {
    BigInteger p = p(x);
    BigInteger n = n(x);
    Refusal.require(
        n.bitLength() >= Entry.FEWEST_BITS && p.bitLength() <= Entry.MOST_BITS,
        "the size is out of reach: this parameter gives an n of "
            + n.bitLength()
            + " bits and a p of "
            + p.bitLength());
    Optional<String> flaw = flaw(x);
    Refusal.require(flaw.isEmpty(), "this parameter gives no curve: " + flaw.orElse(""));
    notes.println("x = " + x);
    return new Blueprint(k, p, n, order(x).divide(n), discriminant, chain(x));
  }

  @Override
  public Blueprint search(int bits, OptionalInt limit, PrintStream notes) {
    return from(new Search(this, bits, limit.orElse(USUAL_LIMIT), notes).run(), notes);
  }

  /** Returns p times 4 where D is 1, and times 3 where D is 3. */
  abstract BigInteger scaledP(BigInteger x);

  abstract BigInteger n(BigInteger x);

  abstract BigInteger trace(BigInteger x);

  BigInteger p(BigInteger x) {
    return scaledP(x).divide(denominator());
  }

  BigInteger order(BigInteger x) {
    return p(x).add(BigInteger.ONE).subtract(trace(x));
  }

  List<BigInteger> chain(BigInteger x) {
    return List.of(
        x.abs().multiply(BigInteger.valueOf(chainFactor)), BigInteger.valueOf(chainDenominator));
  }

  /** Names the first check that x fails, the cheap ones first. */
  Optional<String> flaw(BigInteger x) {
    if (scaledP(x).mod(denominator()).signum() != 0) {
      return Optional.of("p(x) is not a whole number");
    }
    if (order(x).getLowestSetBit() < 2) {
      return Optional.of("4 does not divide the number of points, as it does on an Edwards curve");
    }
    if (!Entry.isPrime(n(x))) {
      return Optional.of("n(x) is not prime");
    }
    return Entry.isPrime(p(x)) ? Optional.empty() : Optional.of("p(x) is not prime");
  }

  private BigInteger denominator() {
    return BigInteger.valueOf(discriminant == 1 ? 4 : 3);
  }

  /** Evaluates a polynomial, given from its leading coefficient down. */
  private static BigInteger at(BigInteger x, int... coefficients) {
    BigInteger value = BigInteger.ZERO;
    for (int c : coefficients) {
      value = value.multiply(x).add(BigInteger.valueOf(c));
    }
    return value;
  }
}
