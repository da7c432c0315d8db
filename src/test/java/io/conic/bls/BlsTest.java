package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.pairing.PairingCurve;
import io.conic.spec.DomainTagSpec;
import io.conic.testing.Calls;
import io.conic.testing.EveryCurve;
import io.conic.testing.Samples;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("both-back-ends")
class BlsTest {
  private static final byte[] MESSAGE = {1, 2, 3};
  private static final Bls.ProofOfPossession POP = Bls.proofOfPossession();

  private final Samples samples = new Samples();

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"Ed6-201", "BLS12-381", "BLS12-381-MinSig"})
  @interface EveryVariant {}

  private record Signed(List<PublicKey> keys, List<byte[]> messages, List<byte[]> signatures) {}

  private Signed signed(String name, String scheme, List<byte[]> messages)
      throws GeneralSecurityException {
    Signed signed = new Signed(new ArrayList<>(), messages, new ArrayList<>());
    for (byte[] message : messages) {
      KeyPair pair = samples.keys("BLS", name);
      signed.keys.add(pair.getPublic());
      signed.signatures.add(Calls.sign(Calls.signatureName(scheme), pair.getPrivate(), message));
    }
    return signed;
  }

  private List<byte[]> messages(int count) {
    return Stream.generate(() -> samples.bytes(8)).limit(count).toList();
  }

  @EveryCurve
  void aggregatesAndBatchesOnEveryCurve(String name) throws Exception {
    Signed s = signed(name, "POP", List.of(MESSAGE, MESSAGE));
    byte[] sum = Bls.aggregate(name, s.signatures);
    assertTrue(POP.aggregateVerify(s.keys, s.messages, sum));
    assertTrue(POP.fastAggregateVerify(s.keys, MESSAGE, sum));
    assertTrue(POP.batchVerify(s.keys, s.messages, s.signatures));
    assertTrue(Calls.verify("BLS-POP", POP.aggregateKeys(s.keys), MESSAGE, sum));
    assertFalse(POP.fastAggregateVerify(s.keys.subList(0, 1), MESSAGE, sum));
  }

  @EveryVariant
  void everyPartOfAnAggregateMatters(String name) throws Exception {
    for (String scheme : List.of("NUL", "AUG", "POP")) {
      Signed s = signed(name, scheme, messages(3));
      byte[] sum = Bls.aggregate(name, s.signatures);
      Bls bls = Calls.scheme(scheme);
      assertTrue(bls.aggregateVerify(s.keys, s.messages, sum));
      assertFalse(
          bls.aggregateVerify(
              s.keys, List.of(s.messages.get(0), s.messages.get(2), s.messages.get(1)), sum));
      assertFalse(bls.aggregateVerify(s.keys.subList(0, 2), s.messages.subList(0, 2), sum));
      assertFalse(
          Calls.scheme(scheme.equals("NUL") ? "POP" : "NUL")
              .aggregateVerify(s.keys, s.messages, sum));
    }
  }

  @EveryVariant
  void onlyTheBasicSchemeRefusesRepeatedMessages(String name) throws Exception {
    for (String scheme : List.of("NUL", "AUG", "POP")) {
      Signed s = signed(name, scheme, List.of(new byte[1], MESSAGE, new byte[2], MESSAGE.clone()));
      assertEquals(
          !scheme.equals("NUL"),
          Calls.scheme(scheme)
              .aggregateVerify(s.keys, s.messages, Bls.aggregate(name, s.signatures)));
      assertTrue(Calls.scheme(scheme).batchVerify(s.keys, s.messages, s.signatures));
    }
  }

  @EveryVariant
  void errorsInABatchCannotCancel(String name) throws Exception {
    Signed s = signed(name, "NUL", messages(2));
    List<byte[]> swapped = List.of(s.signatures.get(1), s.signatures.get(0));
    assertTrue(Bls.basic().aggregateVerify(s.keys, s.messages, Bls.aggregate(name, swapped)));
    assertFalse(Bls.basic().batchVerify(s.keys, s.messages, swapped));
  }

  @EveryVariant
  void oneBadSignatureAnywhereFailsALongBatch(String name) throws Exception {
    Signed s = signed(name, "AUG", messages(81));
    assertTrue(
        Bls.augmented().aggregateVerify(s.keys, s.messages, Bls.aggregate(name, s.signatures)));
    assertTrue(Bls.augmented().batchVerify(s.keys, s.messages, s.signatures));
    for (int place : new int[] {0, 63, 64, 80}) {
      List<byte[]> signatures = new ArrayList<>(s.signatures);
      signatures.set(place, signatures.get(1));
      assertFalse(Bls.augmented().batchVerify(s.keys, s.messages, signatures));
    }
    Arrays.fill(s.signatures.get(0), (byte) -1);
    s.signatures.set(80, MESSAGE);
    assertRefused(
        SignatureException.class,
        "wrong length",
        () -> Bls.augmented().batchVerify(s.keys, s.messages, s.signatures));
  }

  @EveryVariant
  void keysThatCancelNeverVerify(String name) throws Exception {
    KeyPair pair = samples.keys("BLS", name);
    PairingCurve curve = PairingCurve.named(name.replace("-MinSig", ""));
    ConicPrivateKey opposite =
        Calls.privateKey(
            "BLS", name, curve.decodeScalar(Calls.raw(pair.getPrivate())).negate().encode());
    List<PublicKey> keys = List.of(pair.getPublic(), opposite.getPublicKey());
    byte[] identity =
        Bls.aggregate(
            name,
            List.of(
                Calls.sign("BLS-POP", pair.getPrivate(), MESSAGE),
                Calls.sign("BLS-POP", opposite, MESSAGE)));
    assertArrayEquals(
        (name.equals("BLS12-381") ? curve.g2() : curve.g1()).identity().encode(), identity);
    assertFalse(POP.fastAggregateVerify(keys, MESSAGE, identity));
    assertFalse(POP.aggregateVerify(keys, List.of(MESSAGE, MESSAGE), identity));
    assertFalse(POP.batchVerify(keys, List.of(MESSAGE, MESSAGE), List.of(identity, identity)));
    assertFalse(Calls.verify("BLS-POP", pair.getPublic(), MESSAGE, identity));
    assertRefused(InvalidKeyException.class, "identity", () -> POP.aggregateKeys(keys));
    assertRefused(
        SignatureException.class,
        "wrong length",
        () -> POP.fastAggregateVerify(keys, MESSAGE, MESSAGE));
  }

  @EveryVariant
  void aKeyMayOccurTwiceInASum(String name) throws Exception {
    Signed s = signed(name, "POP", List.of(MESSAGE));
    byte[] thrice = Bls.aggregate(name, Collections.nCopies(3, s.signatures.get(0)));
    assertTrue(POP.fastAggregateVerify(Collections.nCopies(3, s.keys.get(0)), MESSAGE, thrice));
    assertFalse(POP.fastAggregateVerify(Collections.nCopies(2, s.keys.get(0)), MESSAGE, thrice));
  }

  @EveryVariant
  void aProofIsNoSignatureAndFitsOneKey(String name) throws Exception {
    KeyPair pair = samples.keys("BLS", name);
    byte[] proof = POP.prove(pair.getPrivate());
    byte[] raw = Calls.raw(pair.getPublic());
    assertTrue(POP.verifyProof(pair.getPublic(), proof));
    assertFalse(POP.verifyProof(samples.keys("BLS", name).getPublic(), proof));
    assertFalse(POP.verifyProof(pair.getPublic(), Calls.sign("BLS-POP", pair.getPrivate(), raw)));
    assertFalse(Calls.verify("BLS-POP", pair.getPublic(), raw, proof));
  }

  @Test
  void aTagSeparatesDomainsAndOutlivesInit() throws Exception {
    KeyPair pair = samples.keys("BLS", "Ed6-201");
    byte[] bytes = {'T'};
    DomainTagSpec tag = new DomainTagSpec(bytes);
    bytes[0]++;
    tag.getTag()[0]++;
    assertArrayEquals(new byte[] {'T'}, tag.getTag());
    Signature signer = Signature.getInstance("BLS-POP", Samples.CONIC);
    signer.setParameter(tag);
    signer.initSign(pair.getPrivate());
    signer.update(MESSAGE);
    byte[] tagged = signer.sign();
    List<PublicKey> keys = List.of(pair.getPublic());
    assertTrue(POP.withTag(tag).fastAggregateVerify(keys, MESSAGE, tagged));
    assertTrue(Bls.basic().withTag(tag).aggregateVerify(keys, List.of(MESSAGE), tagged));
    assertFalse(POP.fastAggregateVerify(keys, MESSAGE, tagged));
    signer.setParameter(null);
    signer.update(MESSAGE);
    assertTrue(POP.fastAggregateVerify(keys, MESSAGE, signer.sign()));
    assertRefused(IllegalArgumentException.class, "empty", () -> new DomainTagSpec(new byte[0]));
  }

  @Test
  void badListsAreRefusedOrFalse() throws Exception {
    Signed s = signed("BLS12-381", "POP", messages(2));
    byte[] one = s.signatures.get(0);
    assertFalse(POP.aggregateVerify(List.of(), List.of(), one));
    assertFalse(POP.fastAggregateVerify(List.of(), MESSAGE, one));
    assertFalse(POP.batchVerify(List.of(), List.of(), List.of()));
    assertRefused(IllegalArgumentException.class, "empty", () -> POP.aggregateKeys(List.of()));
    assertRefused(
        IllegalArgumentException.class, "empty", () -> Bls.aggregate("BLS12-381", List.of()));
    assertRefused(
        IllegalArgumentException.class,
        "2 keys and 1 messages",
        () -> POP.aggregateVerify(s.keys, List.of(MESSAGE), one));
    assertRefused(
        IllegalArgumentException.class,
        "2 keys and 1 messages",
        () -> POP.batchVerify(s.keys, List.of(MESSAGE), s.signatures));
    assertRefused(
        IllegalArgumentException.class,
        "2 keys and 1 signatures",
        () -> POP.batchVerify(s.keys, s.messages, List.of(one)));
    for (KeyPair other :
        List.of(
            samples.keys("BLS", "BLS12-381-MinSig"),
            samples.keys("BLS", "Ed6-201"),
            samples.keys("Joux", "BLS12-381"))) {
      List<PublicKey> mixed = List.of(s.keys.get(0), other.getPublic());
      assertRefused(
          InvalidKeyException.class,
          "mixed: key 1",
          () -> POP.aggregateVerify(mixed, s.messages, one));
      assertRefused(
          InvalidKeyException.class,
          "mixed: key 1",
          () -> POP.batchVerify(mixed, s.messages, s.signatures));
      assertRefused(InvalidKeyException.class, "mixed: key 1", () -> POP.aggregateKeys(mixed));
    }
  }

  @Test
  void badSignaturesAndSeeds() throws Exception {
    Signed s = signed("BLS12-381", "POP", messages(2));
    byte[] one = s.signatures.get(0);
    byte[] noPoint = new byte[96];
    assertFalse(POP.aggregateVerify(s.keys, s.messages, noPoint));
    assertFalse(POP.batchVerify(s.keys, s.messages, List.of(one, noPoint)));
    assertRefused(
        SignatureException.class,
        "expected 96 bytes, found 3",
        () -> POP.batchVerify(s.keys, s.messages, List.of(noPoint, MESSAGE)));
    assertRefused(
        SignatureException.class,
        "signature 1 is not",
        () -> Bls.aggregate("BLS12-381", List.of(one, noPoint)));
    assertRefused(
        SignatureException.class,
        "wrong length",
        () -> Bls.aggregate("BLS12-381-MinSig", List.of(one)));
    assertRefused(
        IllegalArgumentException.class,
        "too short",
        () -> Bls.keyPairFromSeed("BLS12-381", new byte[31]));
    assertRefused(
        IllegalArgumentException.class,
        "valid names",
        () -> Bls.keyPairFromSeed("P-256", new byte[32]));
    assertRefused(
        InvalidKeyException.class,
        "expected a BLS key",
        () -> POP.prove(samples.keys("Joux", "Ed6-201").getPrivate()));
  }
}
