package io.conic.bbs;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bbs;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the draft's fixtures do not cover. */
@Tag("both-back-ends")
class BbsTest {
  private static final Bbs BBS = Bbs.sha256();
  private static final PairingCurve CURVE = PairingCurve.named("BLS12-381");
  private static final byte[] HEADER = {1};
  private static final byte[] FRESH = {2};

  private final Samples samples = new Samples();
  private final KeyPair issuer = BBS.keyPairFromSeed(samples.bytes(32), new byte[0]);
  private final PublicKey key = issuer.getPublic();
  private final List<byte[]> messages = messages(3);
  private final byte[] signature =
      assertDoesNotThrow(() -> BBS.sign(issuer.getPrivate(), HEADER, messages));

  private List<byte[]> messages(int count) {
    return Lists.map(Lists.indices(count), i -> samples.bytes(i % 40));
  }

  private byte[] proveSecond(byte[] signed) throws GeneralSecurityException {
    return BBS.prove(key, HEADER, messages, signed, FRESH, Set.of(1));
  }

  private boolean showsSecond(byte[] proof) throws GeneralSecurityException {
    return BBS.verifyProof(key, HEADER, Map.of(1, messages.get(1)), FRESH, proof);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "1, 1", "40, 0", "40, 17", "40, 40"})
  void anyNumberOfMessagesMayBeDisclosed(int count, int shown) throws Exception {
    List<byte[]> all = messages(count);
    byte[] signed = BBS.sign(issuer.getPrivate(), HEADER, all);
    Map<Integer, byte[]> disclosed = new HashMap<>();
    IntStream.range(count - shown, count).forEach(i -> disclosed.put(i, all.get(i)));
    byte[] proof = BBS.prove(key, HEADER, all, signed, FRESH, disclosed.keySet());
    assertTrue(BBS.verify(key, HEADER, all, signed));
    assertFalse(Bbs.shake256().verify(key, HEADER, all, signed));
    assertEquals(272 + 32 * (count - shown), proof.length);
    assertTrue(BBS.verifyProof(key, HEADER, disclosed, FRESH, proof));
    assertFalse(BBS.verifyProof(key, HEADER, disclosed, HEADER, proof));
  }

  @Test
  @Thorough
  void theMostMessagesAreTaken() throws Exception {
    anyNumberOfMessagesMayBeDisclosed(4096, 1);
  }

  @Test
  void twoProofsShareNothing() throws Exception {
    byte[] first = proveSecond(signature);
    byte[] second = proveSecond(signature);
    for (int at = 0; at < first.length; at += 16) {
      assertFalse(Arrays.equals(first, at, at + 16, second, at, at + 16));
    }
  }

  @Test
  void everyBadPointOrScalarGivesFalse() throws Exception {
    byte[] ofOrderThree = new byte[48];
    ofOrderThree[0] = (byte) 0x80;
    byte[] offTheCurve = ofOrderThree.clone();
    offTheCurve[47] = 1;
    byte[] proof = proveSecond(signature);
    for (byte[] point :
        List.of(CURVE.g1().identity().encode(), ofOrderThree, offTheCurve, new byte[48])) {
      assertSignatureFails(with(signature, 0, point));
      for (int at = 0; at < 144; at += 48) {
        assertFalse(showsSecond(with(proof, at, point)));
      }
    }
    for (Function<BigInteger, BigInteger> change :
        List.<Function<BigInteger, BigInteger>>of(
            x -> BigInteger.ZERO, x -> CURVE.order(), CURVE.order()::add)) {
      assertSignatureFails(with(signature, 48, change));
      for (int at = 144; at < proof.length; at += 32) {
        assertFalse(showsSecond(with(proof, at, change)));
      }
    }
    assertTrue(showsSecond(proof));
  }

  private void assertSignatureFails(byte[] bad) throws GeneralSecurityException {
    assertFalse(BBS.verify(key, HEADER, messages, bad));
    assertRefused(SignatureException.class, "not this key's signature", () -> proveSecond(bad));
  }

  private static byte[] with(byte[] bytes, int at, byte[] part) {
    return ByteBuffer.wrap(bytes.clone()).put(at, part).array();
  }

  private static byte[] with(byte[] bytes, int at, Function<BigInteger, BigInteger> change) {
    return with(
        bytes,
        at,
        BigIntegers.asUnsignedByteArray(32, change.apply(new BigInteger(1, bytes, at, 32))));
  }

  @Test
  void noProofIsMadeOfOtherMessages() throws Exception {
    assertSignatureFails(BBS.sign(issuer.getPrivate(), HEADER, messages(3)));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 3, 4096, Integer.MAX_VALUE, Integer.MIN_VALUE})
  void aPlaceWithoutAMessage(int index) throws Exception {
    assertRefused(
        IllegalArgumentException.class,
        "no message " + index,
        () -> BBS.prove(key, HEADER, messages, signature, FRESH, Set.of(index)));
    assertFalse(
        BBS.verifyProof(
            key, HEADER, Map.of(index, messages.get(1)), FRESH, proveSecond(signature)));
  }

  @Test
  void impossibleLengthsAndLimitsAreNamed() {
    assertRefused(
        SignatureException.class,
        "expected 80 bytes",
        () -> BBS.verify(key, HEADER, messages, new byte[81]));
    assertRefused(SignatureException.class, "expected 80 bytes", () -> proveSecond(new byte[0]));
    for (int length : List.of(0, 240, 271, 273)) {
      assertRefused(
          SignatureException.class, "wrong length of proof", () -> showsSecond(new byte[length]));
    }
    assertRefused(
        SignatureException.class,
        "too many messages, 4097",
        () -> showsSecond(new byte[272 + 32 * 4096]));
    List<byte[]> tooMany = Collections.nCopies(4097, HEADER);
    assertRefused(
        IllegalArgumentException.class,
        "limit is 4096",
        () -> BBS.sign(issuer.getPrivate(), HEADER, tooMany));
    assertRefused(
        IllegalArgumentException.class,
        "limit is 4096",
        () -> BBS.verify(key, HEADER, tooMany, signature));
    assertRefused(
        IllegalArgumentException.class,
        "too short",
        () -> BBS.keyPairFromSeed(new byte[31], HEADER));
    assertRefused(
        IllegalArgumentException.class,
        "too long",
        () -> BBS.keyPairFromSeed(new byte[32], new byte[65_536]));
    assertRefused(
        IllegalArgumentException.class,
        "tag",
        () -> BBS.keyPairFromSeed(new byte[32], HEADER, new byte[256]));
  }

  @Test
  void keysAreBlsKeysInG2() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("BBS", Samples.CONIC);
    generator.initialize(381);
    KeyPair pair = generator.generateKeyPair();
    PrivateKey stored =
        KeyReader.of("BLS", "BLS12-381-MinSig").readPrivate(KeyWriter.toPem(pair.getPrivate()));
    assertTrue(BBS.verify(pair.getPublic(), HEADER, messages, BBS.sign(stored, HEADER, messages)));
    assertRefused(InvalidParameterException.class, "381", () -> generator.initialize(254));
    assertRefused(
        InvalidAlgorithmParameterException.class,
        "MinSig",
        () -> generator.initialize(new NamedParameterSpec("BN254")));
    KeyPair other = samples.keys("BLS", "BLS12-381");
    assertRefused(
        InvalidKeyException.class, "MinSig", () -> BBS.sign(other.getPrivate(), HEADER, messages));
    assertRefused(
        InvalidKeyException.class,
        "MinSig",
        () -> BBS.verify(other.getPublic(), HEADER, messages, signature));
    stored.destroy();
    assertRefused(InvalidKeyException.class, "destroyed", () -> BBS.sign(stored, HEADER, messages));
  }
}
