package io.conic.internal.ethereum.precompiles;

import io.conic.internal.ethereum.Input;
import io.conic.internal.support.Lazy;
import java.util.Arrays;
import java.util.function.Supplier;

/** The three precompiles on BN254, which those texts call alt_bn128. */
public final class Eip196And197 {
  private static final int WIDTH = 32;
  private static final Supplier<EvmCurve> CURVE =
      new Lazy<>(() -> EvmCurve.of("BN254", WIDTH, EvmPoints.Order.IMAGINARY_FIRST));

  private Eip196And197() {}

  /** EIP-196's ADD. */
  public static byte[] add(byte[] input) {
    return CURVE.get().g1().add(fitted(input, 4));
  }

  /** EIP-196's MUL. */
  public static byte[] multiply(byte[] input) {
    return CURVE.get().g1().sumOfMultiples(fitted(input, 3));
  }

  /** EIP-197's check. */
  public static byte[] pairingCheck(byte[] input) {
    return CURVE.get().pairingCheck(Items.anyNumber(input, CURVE.get().pairLength()));
  }

  /** EIP-196 pads a short input with zeros, and ignores the rest of a long one. */
  private static byte[] fitted(byte[] input, int numbers) {
    return Arrays.copyOf(Input.present("the input", input), numbers * WIDTH);
  }
}
