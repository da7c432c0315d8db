package io.conic.internal.ethereum.precompiles;

import io.conic.internal.support.Lazy;
import java.util.function.Supplier;

/** EIP-2537's seven precompiles on BLS12-381. Each method names its own in that text. */
public final class Eip2537 {
  /** A number is padded to so many bytes. */
  private static final int WIDTH = 64;

  private static final Supplier<EvmCurve> CURVE =
      new Lazy<>(() -> EvmCurve.of("BLS12-381", WIDTH, EvmPoints.Order.REAL_FIRST));

  private Eip2537() {}

  /** BLS12_G1ADD. */
  public static byte[] g1Add(byte[] input) {
    return CURVE.get().g1().add(input);
  }

  /** BLS12_G1MSM. */
  public static byte[] g1Msm(byte[] input) {
    return CURVE.get().g1().sumOfMultiples(input);
  }

  /** BLS12_G2ADD. */
  public static byte[] g2Add(byte[] input) {
    return CURVE.get().g2().add(input);
  }

  /** BLS12_G2MSM. */
  public static byte[] g2Msm(byte[] input) {
    return CURVE.get().g2().sumOfMultiples(input);
  }

  /** BLS12_PAIRING_CHECK. */
  public static byte[] pairingCheck(byte[] input) {
    return CURVE.get().pairingCheck(Items.oneOrMore(input, CURVE.get().pairLength()));
  }

  /** BLS12_MAP_FP_TO_G1. */
  public static byte[] mapToG1(byte[] input) {
    return CURVE.get().g1().map(input);
  }

  /** BLS12_MAP_FP2_TO_G2. */
  public static byte[] mapToG2(byte[] input) {
    return CURVE.get().g2().map(input);
  }
}
