package io.conic.bls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.Joux;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.crypto.bls.BLS12_381Aggregation;
import org.bouncycastle.crypto.bls.BLS12_381BasicScheme;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381G2Point;
import org.bouncycastle.crypto.bls.BLS12_381MessageAugmentation;
import org.bouncycastle.crypto.bls.BLS12_381Pairing;
import org.bouncycastle.crypto.bls.BLS12_381ProofOfPossession;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.crypto.bls.Fp12Element;
import org.bouncycastle.math.ec.ECPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ways against Bouncy Castle's BLS, which has the MinPk suites, on fresh random input. */
class BouncyCastleInteropTest {
  private final Samples samples = Samples.fresh();

  @ParameterizedTest
  @ValueSource(strings = {"NUL", "AUG", "POP"})
  void signaturesAndAggregatesMatchBouncyCastle(String scheme) throws Exception {
    List<PublicKey> keys = new ArrayList<>();
    List<byte[]> ours = new ArrayList<>();
    ECPoint[] points = new ECPoint[3];
    byte[][] messages = new byte[3][];
    BLS12_381G2Point[] theirs = new BLS12_381G2Point[3];
    for (int i = 0; i < 3; i++) {
      byte[] seed = samples.bytes(32);
      byte[] info = samples.bytes(i);
      messages[i] = samples.bytes(50 * i);
      BigInteger secret = BLS12_381BasicScheme.keyGen(seed, info);
      KeyPair pair = Bls.keyPairFromSeed("BLS12-381", seed, info);
      points[i] = BLS12_381BasicScheme.skToPk(secret);
      keys.add(Calls.publicKey("BLS", "BLS12-381", BLS12_381Serialization.compressG1(points[i])));
      assertEquals(pair.getPublic(), keys.get(i));
      theirs[i] = sign(scheme, secret, messages[i]);
      ours.add(Calls.sign(Calls.signatureName(scheme), pair.getPrivate(), messages[i]));
      assertTrue(
          Calls.verify(
              Calls.signatureName(scheme),
              keys.get(i),
              messages[i],
              BLS12_381Serialization.compressG2(theirs[i])));
      assertTrue(
          verify(scheme, new ECPoint[] {points[i]}, new byte[][] {messages[i]}, ours.get(i)));
      assertArrayEquals(
          BLS12_381Serialization.compressG2(BLS12_381ProofOfPossession.popProve(secret)),
          Bls.proofOfPossession().prove(pair.getPrivate()));
    }
    assertTrue(verify(scheme, points, messages, Bls.aggregate("BLS12-381", ours)));
    byte[] aggregate = BLS12_381Serialization.compressG2(BLS12_381Aggregation.aggregate(theirs));
    assertTrue(Calls.scheme(scheme).aggregateVerify(keys, List.of(messages), aggregate));
  }

  @Test
  void theJouxSecretIsTheCubeOfTheirPairing() throws Exception {

    KeyPair a = samples.keys("Joux", "BLS12-381");
    KeyPair b = samples.keys("Joux", "BLS12-381");
    KeyPair c = samples.keys("Joux", "BLS12-381");
    ECPoint a1 =
        BLS12_381Serialization.decompressG1(
            Arrays.copyOf(Calls.raw(a.getPublic()), 48), BLS12_381G1.createCurve());
    BLS12_381G2Point b2 =
        BLS12_381Serialization.decompressG2(Arrays.copyOfRange(Calls.raw(b.getPublic()), 48, 144));
    Fp12Element theirs =
        BLS12_381Pairing.pair(a1, b2)
            .modPow(new BigInteger(1, Calls.raw(c.getPrivate())).multiply(BigInteger.valueOf(3)));
    String expected =
        Stream.of(theirs.c0(), theirs.c1())
            .flatMap(half -> Stream.of(half.c0(), half.c1(), half.c2()))
            .map(pair -> "%096x%096x".formatted(pair.c0(), pair.c1()))
            .collect(Collectors.joining());
    assertEquals(
        expected,
        HexFormat.of()
            .formatHex(
                Joux.agree(a.getPrivate(), b.getPublic(), c.getPublic(), "Generic").getEncoded()));
  }

  private static BLS12_381G2Point sign(String scheme, BigInteger secret, byte[] message) {
    return switch (scheme) {
      case "NUL" -> BLS12_381BasicScheme.sign(secret, message);
      case "AUG" -> BLS12_381MessageAugmentation.sign(secret, message);
      default -> BLS12_381ProofOfPossession.sign(secret, message);
    };
  }

  private static boolean verify(
      String scheme, ECPoint[] keys, byte[][] messages, byte[] signature) {
    BLS12_381G2Point point = BLS12_381Serialization.decompressG2(signature);
    return switch (scheme) {
      case "NUL" -> BLS12_381BasicScheme.aggregateVerify(keys, messages, point);
      case "AUG" -> BLS12_381MessageAugmentation.aggregateVerify(keys, messages, point);
      default -> BLS12_381ProofOfPossession.aggregateVerify(keys, messages, point);
    };
  }
}
