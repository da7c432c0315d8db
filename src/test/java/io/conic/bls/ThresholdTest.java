package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.Commitments;
import io.conic.KeyReader;
import io.conic.Threshold;
import io.conic.Threshold.Dealing;
import io.conic.Threshold.Partial;
import io.conic.Threshold.Share;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.nio.ByteBuffer;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
  private static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");
  private static final Bls POP = Bls.proofOfPossession();
  private static final byte[] MESSAGE = {1, 2, 3};
  private final Samples samples = new Samples();

  private static List<Partial> sign(List<Share> shares, byte[] message) {
    return Lists.map(
        shares,
        share ->
            new Partial(
                share.index(),
                assertDoesNotThrow(() -> Calls.sign("BLS-POP", share.key(), message))));
  }

  private static long index(Json share) {
    return share.number("x").longValueExact();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ed6-201",
        "Ed6-283",
        "Ed8-337",
        "Ed8-395",
        "Ed10-491",
        "Ed22-724",
        "BLS12-381",
        "BLS12-381-MinSig",
        "BN254",
        "BN254-MinSig"
      })
  void anyThresholdOfSharesGivesTheKeysOwnSignature(String name) throws Exception {
    KeyPair pair = samples.keys("BLS", name);
    byte[] expected = Calls.sign("BLS-POP", pair.getPrivate(), MESSAGE);
    for (int t : name.startsWith("Ed") ? List.of(2) : List.of(1, 2, 3, 4, 6)) {
      Dealing dealing =
          Threshold.split(
              pair.getPrivate(),
              t,
              Stream.generate(() -> samples.random().nextLong(1, Long.MAX_VALUE))
                  .limit(t + 2)
                  .toList());
      Commitments group = Commitments.decode(name, dealing.commitments().encode());
      assertEquals(
          List.of(pair.getPublic(), t, dealing.commitments()),
          List.of(group.publicKey(), group.threshold(), group));
      List<Share> shares = new ArrayList<>(dealing.shares());
      for (int round = 0; round < (name.startsWith("Ed") ? 1 : 4); round++) {
        Collections.shuffle(shares, samples.random());
        List<Partial> partials = sign(shares.subList(0, t), MESSAGE);
        assertArrayEquals(expected, group.combine(POP, MESSAGE, partials).signature());
        assertArrayEquals(expected, Threshold.combineUnverified(name, partials));
        assertTrue(
            group.verifyShare(shares.get(0)) && group.verifyPartial(POP, MESSAGE, partials.get(0)));
        Map<Long, PublicKey> keys =
            shares.stream()
                .collect(
                    Collectors.toMap(
                        Share::index, share -> ((ConicPrivateKey) share.key()).getPublicKey()));
        assertEquals(group, Commitments.fromShareKeys(t, keys));
        assertEquals(pair.getPublic(), Threshold.combineKeys(keys));
      }
    }
  }

  @Test
  void badPartialsAreSkippedAndNamedWhereverTheyAre() throws Exception {
    KeyPair pair = samples.keys("BLS", "BN254");
    Dealing dealing = Threshold.split(pair.getPrivate(), 3, 5);
    Commitments group = dealing.commitments();
    List<Partial> good = sign(dealing.shares(), MESSAGE);
    for (int pattern = 0; pattern < 32; pattern++) {
      List<Partial> partials = new ArrayList<>(good);
      List<Long> bad = BitSet.valueOf(new long[] {pattern}).stream().mapToObj(i -> i + 1L).toList();
      for (long x : bad) {
        partials.set(
            (int) x - 1,
            new Partial(
                x, x == 4 ? new byte[pattern % 2 * 64] : good.get((int) x % 5).signature()));
      }
      if (bad.size() <= 2) {
        Threshold.Combined combined = group.combine(POP, MESSAGE, partials);
        assertArrayEquals(Calls.sign("BLS-POP", pair.getPrivate(), MESSAGE), combined.signature());
        assertEquals(bad, combined.skipped());
      } else {
        assertRefused(
            SignatureException.class,
            "the bad ones have the indices " + bad,
            () -> group.combine(POP, MESSAGE, partials));
      }
    }
    assertRefused(
        SignatureException.class,
        "2 of the 3 needed",
        () -> group.combine(POP, MESSAGE, good.subList(0, 2)));
    assertRefused(
        SignatureException.class,
        "0 of the 3 needed",
        () -> group.combine(Bls.basic(), MESSAGE, good.subList(0, 3)));
    assertFalse(group.verifyShare(new Share(2, dealing.shares().get(0).key())));
    assertFalse(group.verifyPartial(POP, MESSAGE, new Partial(2, good.get(0).signature())));
  }

  @Test
  void badInputIsNamed() throws Exception {
    PrivateKey key = samples.keys("BLS", "BN254").getPrivate();
    Dealing dealing = Threshold.split(key, 2, 3);
    Commitments group = dealing.commitments();
    Partial partial = sign(dealing.shares(), MESSAGE).get(0);
    KeyPair other = samples.keys("BLS", "BLS12-381");
    assertRefused(
        IllegalArgumentException.class, "index 0", () -> Threshold.split(key, 1, List.of(1L, 0L)));
    assertRefused(IllegalArgumentException.class, "index 0", () -> group.publicKeyOf(0));
    assertRefused(
        IllegalArgumentException.class, "negative", () -> Threshold.split(key, 1, List.of(-1L)));
    assertRefused(
        IllegalArgumentException.class,
        "7 is repeated",
        () -> Threshold.split(key, 1, List.of(7L, 7L)));
    assertRefused(
        IllegalArgumentException.class,
        "1 is repeated",
        () ->
            group.combine(POP, MESSAGE, List.of(partial, new Threshold.Partial(1, new byte[96]))));
    assertRefused(
        IllegalArgumentException.class,
        "above the number of shares",
        () -> Threshold.split(key, 4, 3));
    assertRefused(IllegalArgumentException.class, "below 1", () -> Threshold.split(key, 0, 3));
    assertRefused(
        IllegalArgumentException.class,
        "BLS-AUG",
        () -> group.combine(Bls.augmented(), MESSAGE, List.of(partial)));
    assertRefused(
        InvalidKeyException.class,
        "mixed",
        () -> group.verifyShare(new Share(1, other.getPrivate())));
    assertRefused(
        InvalidKeyException.class,
        "mixed",
        () -> Threshold.combineKeys(Map.of(1L, group.publicKeyOf(1), 2L, other.getPublic())));
    assertRefused(
        InvalidKeyException.class,
        "index 3 does not fit",
        () ->
            Commitments.fromShareKeys(
                2,
                Map.of(
                    1L, group.publicKeyOf(1), 2L, group.publicKeyOf(2), 3L, group.publicKeyOf(4))));
    assertRefused(
        InvalidKeyException.class,
        "wrong length",
        () -> Commitments.decode("BLS12-381", group.encode()));
    assertRefused(
        InvalidKeyException.class,
        "commitment 2 is not",
        () -> Commitments.decode("BN254", Arrays.copyOf(group.encode(), 96)));
    assertRefused(
        InvalidKeyException.class,
        "identity",
        () ->
            Commitments.decode(
                "BN254",
                concatenate(group.encode(), PairingCurve.named("BN254").g1().identity().encode())));
    assertEquals("Share[index=1, key=BLS BN254 private key]", dealing.shares().get(0).toString());
  }

  @Test
  void herumisSharesCombine() throws Exception {
    List<Json> cases = Vectors.external("threshold/herumi_generated.json").get("cases").items();
    assertEquals(5, cases.size());
    for (Json test : cases) {
      Commitments group =
          Commitments.decode(
              "BLS12-381", concatenate(test.byteStrings("commitments").toArray(byte[][]::new)));
      List<Partial> partials = new ArrayList<>();
      for (Json share : test.get("shares").items()) {
        assertTrue(group.verifyShare(new Share(index(share), BLS.readPrivate(share.text("sk")))));
        assertArrayEquals(share.bytes("pk"), group.publicKeyOf(index(share)).getRaw());
        partials.add(new Partial(index(share), share.bytes("signature")));
      }
      assertCombined(
          test.get("recover").bytes("signature"),
          group.combine(POP, test.bytes("message"), partials));
    }
  }

  /** A partial signature has its index, which is x - 1, in two bytes before it. */
  @Test
  void kybersSharesCombine() throws Exception {
    for (Json test : Vectors.external("threshold/kyber_layout_computed.json", 2)) {
      Commitments group =
          Commitments.decode(
              test.text("dst").contains("G1_") ? "BLS12-381-MinSig" : "BLS12-381",
              concatenate(test.byteStrings("commitments").toArray(byte[][]::new)));
      List<Partial> partials =
          test.get("shares").items().stream()
              .map(share -> share.bytes("partial"))
              .map(
                  bytes ->
                      new Partial(
                          ByteBuffer.wrap(bytes).getChar() + 1,
                          Arrays.copyOfRange(bytes, 2, bytes.length)))
              .toList();
      assertCombined(
          test.bytes("signature"), group.combine(Bls.basic(), test.bytes("message"), partials));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssv", "charon"})
  void systemsThatPublishOnlyShares(String system) throws Exception {
    for (Json test : Vectors.external("threshold/" + system + ".json", 4)) {
      Map<Long, PublicKey> keys = new HashMap<>();
      for (Json share : test.get("shares").items()) {
        keys.put(
            index(share),
            share.has("pk")
                ? BLS.readPublic(share.text("pk"))
                : BLS.readPrivate(share.text("sk")).getPublicKey());
      }
      Commitments group = Commitments.fromShareKeys(test.number("threshold").intValue(), keys);
      assertArrayEquals(test.bytes("pk"), group.publicKey().getRaw());
      assertEquals(group.publicKey(), Threshold.combineKeys(keys));
      if (test.has("signing")) {
        Json signing = test.get("signing");
        assertCombined(
            signing.bytes("signature"),
            group.combine(
                POP,
                signing.bytes("message"),
                Lists.map(
                    signing.get("partials").items(),
                    p -> new Partial(index(p), p.bytes("signature")))));
      }
    }
  }

  private static void assertCombined(byte[] expected, Threshold.Combined combined) {
    assertArrayEquals(expected, combined.signature());
    assertEquals(List.of(), combined.skipped());
  }
}
