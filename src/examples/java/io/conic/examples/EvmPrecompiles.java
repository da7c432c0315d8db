package io.conic.examples;

import io.conic.ethereum.Bls12Precompiles;
import io.conic.ethereum.Bn254Precompiles;
import io.conic.ethereum.KzgVerifier;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What an EVM's precompiled contracts call, in the place of native code. The EVM keeps the prices.
 */
public final class EvmPrecompiles {
  private static final Map<Integer, UnaryOperator<byte[]>> BY_ADDRESS =
      Map.ofEntries(
          at(0x06, Bn254Precompiles::add),
          at(0x07, Bn254Precompiles::multiply),
          at(0x08, Bn254Precompiles::pairingCheck),
          at(0x0a, KzgVerifier.mainnet()::pointEvaluation),
          at(0x0b, Bls12Precompiles::g1Add),
          at(0x0c, Bls12Precompiles::g1Msm),
          at(0x0d, Bls12Precompiles::g2Add),
          at(0x0e, Bls12Precompiles::g2Msm),
          at(0x0f, Bls12Precompiles::pairingCheck),
          at(0x10, Bls12Precompiles::mapToG1),
          at(0x11, Bls12Precompiles::mapToG2));

  private EvmPrecompiles() {}

  /** Whether Conic has the contract at an address. */
  public static boolean has(int address) {
    return BY_ADDRESS.containsKey(address);
  }

  /** Runs a call whose gas is paid. It returns nothing if the call fails, which uses up its gas. */
  public static Optional<byte[]> run(int address, byte[] input) {
    UnaryOperator<byte[]> contract =
        Objects.requireNonNull(BY_ADDRESS.get(address), "no such contract");
    try {
      return Optional.of(contract.apply(input));
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }

  /** Loads both curves, so that the first block does not wait for that. */
  public static void start() {
    Bn254Precompiles.pairingCheck(new byte[192]);
    Bls12Precompiles.pairingCheck(new byte[384]);
  }

  private static Map.Entry<Integer, UnaryOperator<byte[]>> at(
      int address, UnaryOperator<byte[]> contract) {
    return Map.entry(address, contract);
  }
}
