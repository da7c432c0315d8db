package io.conic.ethereum;

import io.conic.internal.ethereum.precompiles.Eip2537;

/**
 * The seven precompiles of EIP-2537. Input and output are the call's bytes, and an exception is the
 * call's failure. Charge the gas beforehand.
 *
 * <p>A number has 64 bytes and is below p. A point is x and then y, or all zero for the identity:
 * 128 bytes in G1 and 256 in G2. A scalar is any 32 bytes. Lengths are exact, and at most 64 MiB.
 */
public final class Bls12Precompiles {

  private Bls12Precompiles() {}

  /**
   * {@return the sum, as at the address 0x0b}
   *
   * @param input two points of the curve, which need not lie in G1
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] g1Add(byte[] input) {
    return Eip2537.g1Add(input);
  }

  /**
   * {@return the sum of multiples, as at the address 0x0c}
   *
   * @param input one or more points of G1, each followed by its scalar
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] g1Msm(byte[] input) {
    return Eip2537.g1Msm(input);
  }

  /**
   * {@return the sum, as at the address 0x0d}
   *
   * @param input two points of the twist, which need not lie in G2
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] g2Add(byte[] input) {
    return Eip2537.g2Add(input);
  }

  /**
   * {@return the sum of multiples, as at the address 0x0e}
   *
   * @param input one or more points of G2, each followed by its scalar
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] g2Msm(byte[] input) {
    return Eip2537.g2Msm(input);
  }

  /**
   * {@return 1 in 32 bytes if the product of the pairings is one, and else 0, as at the address
   * 0x0f}
   *
   * @param input one or more pairs of a point of G1 and a point of G2
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] pairingCheck(byte[] input) {
    return Eip2537.pairingCheck(input);
  }

  /**
   * {@return a point of G1, as at the address 0x10}
   *
   * @param input one number
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] mapToG1(byte[] input) {
    return Eip2537.mapToG1(input);
  }

  /**
   * {@return a point of G2, as at the address 0x11}
   *
   * @param input an element of F_p^2: two numbers, the real part first
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] mapToG2(byte[] input) {
    return Eip2537.mapToG2(input);
  }
}
