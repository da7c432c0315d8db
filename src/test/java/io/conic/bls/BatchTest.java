package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.internal.support.Lists;
import io.conic.pairing.BadItemsException;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.testing.Calls;
import io.conic.testing.Lengths;
import io.conic.testing.Samples;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The list calls on keys and signatures against their one-by-one forms. */
@Tag("both-back-ends")
class BatchTest {
  private static final Bls BLS = Bls.proofOfPossession();
  private final Samples samples = new Samples();
  private final List<PublicKey> keys = new ArrayList<>();
  private final List<byte[]> messages = new ArrayList<>();
  private final List<byte[]> signatures = new ArrayList<>();

  private void sign(String name, int count) throws GeneralSecurityException {
    for (int i = 0; i < count; i++) {
      KeyPair pair = samples.keys("BLS", name);
      keys.add(pair.getPublic());
      messages.add(samples.bytes(i % 40));
      signatures.add(Calls.sign("BLS-POP", pair.getPrivate(), messages.get(i)));
    }
  }

  @ParameterizedTest
  @CsvSource({"BLS12-381, 65", "BN254-MinSig, 17", "Ed6-283, 9"})
  void everyBadSignatureIsNamedAndNoOther(String name, int longest) throws Exception {
    sign(name, longest + 1);
    for (int length :
        Lengths.AROUND_EDGES.stream().filter(length -> length > 0 && length <= longest).toList()) {
      List<PublicKey> signers = keys.subList(0, length);
      List<byte[]> signed = messages.subList(0, length);
      assertTrue(BLS.batchVerify(signers, signed, signatures.subList(0, length)));
      assertTrue(
          BLS.aggregateVerify(signers, signed, Bls.aggregate(name, signatures.subList(0, length))));
      for (List<Integer> places :
          length == 63 || length == 64 ? List.of(List.of(length - 1)) : Lengths.badPlaces(length)) {
        List<byte[]> list = new ArrayList<>(signatures.subList(0, length));
        for (int place : places) {
          list.set(
              place,
              (place + length) % 3 == 0
                  ? samples.bytes(list.get(0).length)
                  : signatures.get(longest));
          assertFalse(
              Calls.verify("BLS-POP", keys.get(place), messages.get(place), list.get(place)));
        }
        assertEquals(places, BLS.findInvalid(signers, signed, list));
        assertFalse(length <= 9 && BLS.batchVerify(signers, signed, list));
      }
    }
    assertEquals(List.of(), BLS.findInvalid(keys, messages, signatures));
    assertEquals(List.of(), BLS.findInvalid(List.of(), List.of(), List.of()));
  }

  @Test
  void errorsThatCancelAreBothNamed() throws Exception {
    sign("BLS12-381", 7);
    PointGroup<G2Point> g2 = PairingCurve.named("BLS12-381").g2();
    List<G2Point> points = new ArrayList<>(g2.decodeAll(signatures));
    assertTrue(BLS.batchVerifyPoints(keys, messages, points));
    points.set(1, points.get(1).add(g2.generator()));
    points.set(2, points.get(2).subtract(g2.generator()));
    List<byte[]> encoded = Lists.map(points, G2Point::encode);
    assertTrue(BLS.aggregateVerify(keys, messages, Bls.aggregate("BLS12-381", encoded)));
    assertFalse(
        BLS.batchVerify(keys, messages, encoded) || BLS.batchVerifyPoints(keys, messages, points));
    assertEquals(List.of(1, 2), BLS.findInvalid(keys, messages, encoded));
    assertEquals(List.of(1, 2), BLS.findInvalidPoints(keys, messages, points));
    assertRefused(
        SignatureException.class,
        "signature 0 is a point of BN254 G2, not of BLS12-381 G2",
        () ->
            BLS.batchVerifyPoints(
                keys,
                messages,
                Collections.nCopies(7, PairingCurve.named("BN254").g2().generator())));
    encoded.set(4, new byte[1]);
    assertRefused(
        SignatureException.class,
        "wrong length of signature 4",
        () -> BLS.findInvalid(keys, messages, encoded));
  }

  @Test
  void threadsChangeNoResult() throws Exception {
    sign("BN254", 140);
    byte[] aggregate = Bls.aggregate("BN254", signatures);
    List<byte[]> swapped = new ArrayList<>(signatures);
    Collections.swap(swapped, 3, 139);
    for (int threads : List.of(1, 4)) {
      ExecutorService pool = Executors.newFixedThreadPool(threads);
      try {
        Bls shared = BLS.withExecutor(pool);
        assertArrayEquals(aggregate, Bls.aggregate("BN254", signatures, pool));
        assertTrue(
            shared.aggregateVerify(keys, messages, aggregate)
                && shared.batchVerify(keys, messages, signatures));
        assertEquals(
            List.of(3, 139), pool.submit(() -> shared.findInvalid(keys, messages, swapped)).get());
        assertEquals(
            keys, KeyReader.any().readAllPublic(Lists.map(keys, PublicKey::getEncoded), pool));
      } finally {
        pool.shutdown();
      }
      assertThrows(
          RejectedExecutionException.class,
          () -> BLS.withExecutor(pool).batchVerify(keys, messages, signatures));
    }
    swapped.set(70, new byte[64]);
    swapped.set(130, new byte[1]);
    assertTrue(
        assertRefused(
                SignatureException.class,
                "signature 70 is not",
                () -> Bls.aggregate("BN254", swapped))
            .contains("; signature 130 is not"));
  }

  @ParameterizedTest
  @CsvSource({"BLS, BLS12-381, 65", "BLS, BLS12-381-MinSig, 17", "Joux, Ed6-283, 5"})
  void aListOfKeysIsCheckedAsEachAlone(String algorithm, String name, int longest)
      throws Exception {
    KeyReader reader = KeyReader.of(algorithm, name);
    List<byte[]> inputs = new ArrayList<>();
    for (int i = 0; i < longest; i++) {
      keys.add(samples.keys(algorithm, name).getPublic());
      inputs.add(
          i % 4 == 3 ? KeyWriter.toPem(keys.get(i)).getBytes(UTF_8) : Calls.raw(keys.get(i)));
    }
    byte[] altered = inputs.get(0).clone();
    altered[algorithm.equals("Joux") ? 0 : altered.length - 1] ^= (byte) 0x80;
    byte[] identity = new byte[altered.length];
    identity[0] = (byte) 0xc0;
    List<byte[]> bad =
        List.of(
            altered, identity, new byte[0], samples.keys("BLS", "BN254").getPublic().getEncoded());
    for (int length : Lengths.AROUND_EDGES.stream().filter(length -> length <= longest).toList()) {
      assertEquals(keys.subList(0, length), reader.readAllPublic(inputs.subList(0, length)));
      for (List<Integer> places : Lengths.badPlaces(length)) {
        List<byte[]> list = new ArrayList<>(inputs.subList(0, length));
        SortedMap<Integer, String> expected = new TreeMap<>();
        for (int place : places) {
          list.set(place, bad.get((place + length) % bad.size()));
          expected.put(
              place,
              "refused: "
                  + assertThrows(
                          InvalidKeyException.class, () -> reader.readPublic(list.get(place)))
                      .getMessage());
        }
        assertEquals(
            expected,
            ((BadItemsException)
                    assertThrows(InvalidKeyException.class, () -> reader.readAllPublic(list))
                        .getCause())
                .getFlaws());
      }
    }
  }
}
