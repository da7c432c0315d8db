package io.conic.ethereum;

import io.conic.internal.facade.ethereum.Input;
import io.conic.internal.facade.ethereum.Precompiles;
import io.conic.internal.support.Lazy;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The three precompiles of EIP-196 and EIP-197. Input and output are the call's bytes, and an
 * exception is the call's failure. Charge the gas beforehand.
 *
 * <p>A number has 32 bytes and is below p. A point is x and then y, or all zero for the identity:
 * 64 bytes in G1, and 128 in G2, where imaginary parts come first.
 */
public final class Bn254Precompiles {
  private static final int NUMBER = 32;
  private static final Supplier<Precompiles> CALLS =
      new Lazy<>(() -> new Precompiles("BN254", NUMBER, false));

  private Bn254Precompiles() {}

  /**
   * {@return the sum, as at the address 0x06}
   *
   * @param input two points; missing bytes count as zeros, and surplus ones are ignored
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] add(byte[] input) {
    return CALLS.get().g1().add(fitted(input, 4));
  }

  /**
   * {@return the multiple, as at the address 0x07}
   *
   * @param input a point and any scalar of 32 bytes; missing bytes count as zeros, and surplus ones
   *     are ignored
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] multiply(byte[] input) {
    return CALLS.get().g1().sumOfMultiples(fitted(input, 3));
  }

  /**
   * {@return 1 in 32 bytes if the product of the pairings is one, and else 0, as at the address
   * 0x08}
   *
   * @param input any number of pairs of a point of G1 and a point of G2, up to 64 MiB
   * @throws IllegalArgumentException if the call fails
   */
  public static byte[] pairingCheck(byte[] input) {
    return CALLS.get().pairingCheck(input, true);
  }

  private static byte[] fitted(byte[] input, int numbers) {
    return Arrays.copyOf(Input.present("the input", input), numbers * NUMBER);
  }
}
