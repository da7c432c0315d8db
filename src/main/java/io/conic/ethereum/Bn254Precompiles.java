package io.conic.ethereum;

import io.conic.internal.ethereum.precompiles.Eip196And197;

/**
 * The three precompiles of EIP-196 and EIP-197. Input and output are the call's bytes, and an
 * exception is the call's failure. Charge the gas beforehand.
 *
 * <p>A number has 32 bytes and is below p. A point is x and then y, or all zero for the identity:
 * 64 bytes in G1, and 128 in G2, where imaginary parts come first.
 */
public final class Bn254Precompiles {

  private Bn254Precompiles() {}

  /**
   * {@return the sum, as at the address 0x06}
   *
   * @param input two points; missing bytes count as zeros, and surplus ones are ignored
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] add(byte[] input) {
    return Eip196And197.add(input);
  }

  /**
   * {@return the multiple, as at the address 0x07}
   *
   * @param input a point and any scalar of 32 bytes; missing bytes count as zeros, and surplus ones
   *     are ignored
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] multiply(byte[] input) {
    return Eip196And197.multiply(input);
  }

  /**
   * {@return 1 in 32 bytes if the product of the pairings is one, and else 0, as at the address
   * 0x08}
   *
   * @param input any number of pairs of a point of G1 and a point of G2, up to 64 MiB
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] pairingCheck(byte[] input) {
    return Eip196And197.pairingCheck(input);
  }
}
