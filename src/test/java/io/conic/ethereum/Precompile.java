package io.conic.ethereum;

import io.conic.pairing.PairingCurve;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The ten calls, for tests and benchmarks that treat them alike. */
public enum Precompile {
  G1_ADD(Bls12Precompiles::g1Add),
  G2_ADD(Bls12Precompiles::g2Add),
  G1_MSM(Bls12Precompiles::g1Msm),
  G2_MSM(Bls12Precompiles::g2Msm),
  PAIRING(Bls12Precompiles::pairingCheck),
  MAP_TO_G1(Bls12Precompiles::mapToG1),
  MAP_TO_G2(Bls12Precompiles::mapToG2),
  BN_ADD(Bn254Precompiles::add),
  BN_MULTIPLY(Bn254Precompiles::multiply),
  BN_PAIRING(Bn254Precompiles::pairingCheck);

  private final UnaryOperator<byte[]> call;

  Precompile(UnaryOperator<byte[]> call) {
    this.call = call;
  }

  public byte[] call(byte[] input) {
    return call.apply(input);
  }

  /** Returns the output in hex, or "refused". */
  public String outcome(byte[] input) {
    try {
      return HexFormat.of().formatHex(call(input));
    } catch (IllegalArgumentException e) {
      return "refused";
    }
  }

  /**
   * Returns valid input: a list has so many items, and a pairing check is one if that number is
   * even.
   */
  public byte[] input(Random random, int items) {
    PairingCurve curve = PairingCurve.named(name().startsWith("BN") ? "BN254" : "BLS12-381");
    Supplier<BigInteger> scalar = () -> new BigInteger(256, random);
    Supplier<byte[]> inGroup =
        () ->
            Words.point(
                (name().startsWith("G2") ? curve.g2() : curve.g1())
                    .generator()
                    .multiply(scalar.get()));
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    switch (this) {
      case G1_ADD, G2_ADD, BN_ADD -> Stream.generate(inGroup).limit(2).forEach(input::writeBytes);
      case MAP_TO_G1, MAP_TO_G2 ->
          Stream.generate(() -> Words.number(64, new BigInteger(380, random)))
              .limit(this == MAP_TO_G1 ? 1 : 2)
              .forEach(input::writeBytes);
      case PAIRING, BN_PAIRING -> {
        BigInteger a = scalar.get();
        BigInteger b = scalar.get();
        for (int i = 0; i < items; i++) {
          input.writeBytes(
              Words.point(curve.g1().generator().multiply(i % 2 == 0 ? a : b.negate())));
          input.writeBytes(Words.point(curve.g2().generator().multiply(i % 2 == 0 ? b : a)));
          a = i % 2 == 0 ? a : scalar.get();
        }
      }
      default -> {
        for (int i = 0; i < (this == BN_MULTIPLY ? 1 : items); i++) {
          input.writeBytes(inGroup.get());
          input.writeBytes(Words.number(32, scalar.get()));
        }
      }
    }
    return input.toByteArray();
  }
}
