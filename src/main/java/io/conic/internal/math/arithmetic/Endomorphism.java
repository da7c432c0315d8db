package io.conic.internal.math.arithmetic;

import java.math.BigInteger;

/**
 * What {@link GroupLaw#endomorphism} multiplies a group by. Writing a scalar in that base turns one
 * long multiplication into several short ones with shared doublings.
 *
 * @param parts how many digits in that base any scalar has
 */
public record Endomorphism(BigInteger eigenvalue, int parts) {
  /** For a group of order n. */
  public static Endomorphism of(BigInteger eigenvalue, BigInteger n) {
    int parts = 1;
    while (n.divide(eigenvalue.pow(parts - 1)).bitLength() > eigenvalue.bitLength()) {
      parts++;
    }
    return new Endomorphism(eigenvalue, parts);
  }
}
