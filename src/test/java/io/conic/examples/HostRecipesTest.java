package io.conic.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conic.conformance.Json;
import io.conic.ethereum.KzgVerifier;
import io.conic.internal.support.Digests;
import io.conic.internal.support.Lists;
import io.conic.pairing.G2Point;
import io.conic.pairing.InvalidPointException;
import io.conic.testing.Command;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web3j.crypto.Blob;
import org.web3j.crypto.RawTransaction;
import org.web3j.crypto.TransactionEncoder;
import supranational.blst.P1;
import supranational.blst.P2;
import supranational.blst.SecretKey;

class HostRecipesTest {
  private static final Web3jBlobs.Terms TERMS =
      new Web3jBlobs.Terms(
          1,
          BigInteger.ONE,
          BigInteger.TWO,
          BigInteger.TEN,
          BigInteger.valueOf(7),
          BigInteger.valueOf(21_000),
          "0x" + "ab".repeat(20));

  @ParameterizedTest
  @CsvSource({
    "6, bn254/eip196_197/bn256Add",
    "7, bn254/eip196_197/bn256ScalarMul",
    "8, bn254/eip196_197/bn256Pairing",
    "11, eip2537/add_G1_bls",
    "12, eip2537/msm_G1_bls",
    "13, eip2537/add_G2_bls",
    "14, eip2537/msm_G2_bls",
    "15, eip2537/pairing_check_bls",
    "16, eip2537/map_fp_to_G1_bls",
    "17, eip2537/map_fp2_to_G2_bls"
  })
  void theEvmFindsEachContractAtItsAddress(int address, String file) {
    EvmPrecompiles.start();
    Json test = Vectors.external(file + ".json").items().get(0);
    assertArrayEquals(
        test.bytes("Expected"), EvmPrecompiles.run(address, test.bytes("Input")).orElseThrow());
  }

  @Test
  void aRefusalIsTheCallsFailure() {
    byte[] ones = new byte[192];
    Arrays.fill(ones, (byte) 1);
    List<Integer> addresses = Lists.filter(Lists.indices(32), EvmPrecompiles::has);
    assertEquals(List.of(6, 7, 8, 10, 11, 12, 13, 14, 15, 16, 17), addresses);
    addresses.forEach(address -> assertEquals(Optional.empty(), EvmPrecompiles.run(address, ones)));
  }

  @Test
  void theClientVerifiesWhatBlstSigned() throws Exception {
    byte[] root = new byte[32];
    List<PublicKey> committee = new ArrayList<>();
    P2 sum = new P2();
    for (int i = 0; i < 3; i++) {
      SecretKey secret = new SecretKey();
      secret.keygen(new Samples().bytes(32 + i));
      committee.add(ConsensusBls.key(new P1(secret).compress()).orElseThrow());
      sum.add(
          new P2().hash_to(root, "BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_").sign_with(secret));
    }
    G2Point aggregate = ConsensusBls.signature(sum.compress()).orElseThrow();
    G2Point identity = ConsensusBls.signature(new P2().compress()).orElseThrow();
    List<ConsensusBls.Attestation> all =
        List.of(
            new ConsensusBls.Attestation(committee, root, aggregate),
            new ConsensusBls.Attestation(committee.subList(0, 2), root, aggregate),
            new ConsensusBls.Attestation(List.of(), root, identity));
    assertEquals(List.of(1, 2), ConsensusBls.invalid(all));
    assertEquals(List.of(), ConsensusBls.invalid(all.subList(0, 1)));
    assertEquals(
        List.of(true, false, true),
        List.of(
            ConsensusBls.verify(all.get(0)),
            ConsensusBls.verify(all.get(1)),
            ConsensusBls.verify(all.get(2))));
    assertEquals(Optional.empty(), ConsensusBls.key(new P1().compress()));
    assertEquals(Optional.empty(), ConsensusBls.key(new byte[48]));
    assertThrows(InvalidPointException.class, () -> ConsensusBls.signature(new byte[96]));
    assertEquals(
        Optional.empty(),
        ConsensusBls.signature(HexFormat.of().parseHex("80" + "00".repeat(94) + "02")));
  }

  /** A JVM holds one setup of c-kzg at a time, so web3j's own way runs in another. */
  @Test
  @Tag("slow")
  @Tag("any-jdk")
  void theWalletsTransactionIsTheOneThatWeb3jMakesWithNativeCode() throws Exception {
    assertEquals(
        Command.java(Command.SHORT_LIVED, HostRecipesTest.class).success().strip(),
        digest(new Web3jBlobs().transaction(blobs(), TERMS)));
  }

  public static void main(String[] arguments) {
    System.out.println(
        digest(
            RawTransaction.createTransaction(
                blobs(),
                TERMS.chainId(),
                TERMS.nonce(),
                TERMS.priorityFee(),
                TERMS.maxFee(),
                TERMS.gasLimit(),
                TERMS.to(),
                BigInteger.ZERO,
                "",
                TERMS.maxBlobFee())));
  }

  private static List<Blob> blobs() {
    byte[] blob = new byte[KzgVerifier.BYTES_PER_BLOB];
    for (int at = 0; at < blob.length; at++) {
      blob[at] = (byte) (at % 32 == 0 ? 0 : at * at / 7);
    }
    return List.of(new Blob(blob));
  }

  private static String digest(RawTransaction transaction) {
    byte[] signed =
        TransactionEncoder.signMessage(
            transaction, org.web3j.crypto.Credentials.create("01".repeat(32)));
    return signed.length + " " + HexFormat.of().formatHex(Digests.named("SHA-256").digest(signed));
  }
}
