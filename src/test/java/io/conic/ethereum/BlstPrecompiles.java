package io.conic.ethereum;

import io.conic.pairing.PairingCurve;
import java.math.BigInteger;
import supranational.blst.P1;
import supranational.blst.P1_Affine;
import supranational.blst.P2;
import supranational.blst.P2_Affine;
import supranational.blst.PT;

/** EIP-2537 on native blst, with the same checks. Its Java binding has no map without a hash. */
public final class BlstPrecompiles {
  private BlstPrecompiles() {}

  public static byte[] call(Precompile call, byte[] input) {
    return switch (call) {
      case G1_ADD ->
          Words.fromZcash(g1(input, 0, false).to_jacobian().add(g1(input, 128, false)).serialize());
      case G2_ADD ->
          Words.fromZcash(g2(input, 0, false).to_jacobian().add(g2(input, 256, false)).serialize());
      case G1_MSM -> {
        P1 sum = new P1();
        for (int at = 0; at < input.length; at += 160) {
          sum.add(g1(input, at, true).to_jacobian().mult(scalar(input, at + 128)));
        }
        yield Words.fromZcash(sum.serialize());
      }
      case G2_MSM -> {
        P2 sum = new P2();
        for (int at = 0; at < input.length; at += 288) {
          sum.add(g2(input, at, true).to_jacobian().mult(scalar(input, at + 256)));
        }
        yield Words.fromZcash(sum.serialize());
      }
      case PAIRING -> pairingCheck(input);
      default -> throw new UnsupportedOperationException(call.name());
    };
  }

  private static byte[] pairingCheck(byte[] input) {
    PT product = PT.one();
    for (int at = 0; at < input.length; at += 384) {
      P1_Affine p = g1(input, at, true);
      P2_Affine q = g2(input, at + 128, true);
      if (!p.is_inf() && !q.is_inf()) {
        product.mul(new PT(p, q));
      }
    }
    return Words.number(32, product.final_exp().is_one() ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** Reduced, since blst takes its faster way only for scalars below 2^255. */
  private static BigInteger scalar(byte[] input, int at) {
    return new BigInteger(1, input, at, 32).mod(PairingCurve.named("BLS12-381").order());
  }

  private static P1_Affine g1(byte[] input, int at, boolean member) {
    P1_Affine point = new P1_Affine(Words.toZcash(input, at, 1));
    require(!member || point.in_group());
    return point;
  }

  private static P2_Affine g2(byte[] input, int at, boolean member) {
    P2_Affine point = new P2_Affine(Words.toZcash(input, at, 2));
    require(!member || point.in_group());
    return point;
  }

  private static void require(boolean inGroup) {
    if (!inGroup) {
      throw new IllegalArgumentException("outside the subgroup");
    }
  }
}
