package io.conic.joux;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Meeting;
import io.conic.testing.Identities;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Alice, Bob and Carol meet. Carol may cheat, and Eve sits on the wire. */
class MeetingAttacksTest {
  private static final String CURVE = "Ed6-201";
  private static final int POSITION = 14 + 64;
  private static final int SIGNATURE = POSITION + 1 + 26 + 78;

  private List<KeyPair> identities;
  private KeyPair eve;
  private Meeting.Party alice;
  private Meeting.Party bob;
  private Meeting.Party carol;

  @BeforeEach
  void everyoneMakesAnOffer() throws Exception {
    identities =
        Stream.generate(KeyPairGenerator.getInstance("Ed25519")::generateKeyPair).limit(3).toList();
    eve = Identities.generate("Ed25519");
    List<Meeting.Party> parties = Identities.join(CURVE, "today", identities);
    alice = parties.get(0);
    bob = parties.get(1);
    carol = parties.get(2);
  }

  private void aliceRefuses(byte[] asCarols, String cause) {
    for (boolean first : List.of(true, false)) {
      String message =
          assertRefused(
              SignatureException.class,
              cause,
              () ->
                  alice.agree(
                      first ? asCarols : bob.offer(), first ? bob.offer() : asCarols, "AES"));
      assertTrue(message.contains(first ? "the first offer" : "the second offer"), message);
    }
  }

  private static byte[] withKeyOf(byte[] offer, byte[] other) {
    System.arraycopy(other, POSITION + 1, offer, POSITION + 1, SIGNATURE - POSITION - 1);
    return offer;
  }

  private static byte[] signedBy(KeyPair signer, byte[] offer) throws GeneralSecurityException {
    Signature signature = Signature.getInstance("Ed25519");
    signature.initSign(signer.getPrivate());
    signature.update(offer, 0, SIGNATURE);
    signature.sign(offer, SIGNATURE, 64);
    return offer;
  }

  private byte[] carolsOffer(String curve, String context, KeyPair third)
      throws GeneralSecurityException {
    return Identities.join(curve, context, List.of(identities.get(0), third, identities.get(2)))
        .get(2)
        .offer();
  }

  @Test
  void aSwappedKeyIsRefused() throws Exception {
    aliceRefuses(
        withKeyOf(carol.offer(), carolsOffer(CURVE, "other", eve)), "not signed by its sender");
  }

  @Test
  void aSwappedSenderIsRefused() {
    byte[] offer = bob.offer();
    offer[POSITION] = carol.offer()[POSITION];
    aliceRefuses(offer, "not signed by its sender");
  }

  @Test
  void anOfferOfAnotherContextCurveOrThirdPartyIsRefused() throws Exception {
    aliceRefuses(carolsOffer(CURVE, "yesterday", identities.get(1)), "another meeting");
    aliceRefuses(carolsOffer("BN254", "today", identities.get(1)), "another meeting");
    aliceRefuses(carolsOffer(CURVE, "today", eve), "another meeting");
  }

  @Test
  void aReflectedOrDoubledOfferIsRefused() {
    aliceRefuses(alice.offer(), "repeats the sender of one's own offer");
    aliceRefuses(bob.offer(), "repeats the sender");
  }

  @Test
  void anOfferThatAnotherSignedIsRefused() throws Exception {
    aliceRefuses(signedBy(eve, carol.offer()), "not signed by its sender");
    aliceRefuses(signedBy(identities.get(1), carol.offer()), "not signed by its sender");
  }

  @Test
  void aCopiedKeyIsRefused() throws Exception {
    aliceRefuses(
        signedBy(identities.get(2), withKeyOf(carol.offer(), alice.offer())),
        "repeats the Joux key of one's own");
    aliceRefuses(
        signedBy(identities.get(2), withKeyOf(carol.offer(), bob.offer())), "repeats the Joux key");
  }

  @Test
  void aBadKeyIsNotDecodedUntilItIsSigned() throws Exception {
    byte[] offer = carol.offer();
    System.arraycopy(bob.offer(), POSITION + 1, offer, POSITION + 1, 26);
    aliceRefuses(offer, "not signed by its sender");
    aliceRefuses(signedBy(identities.get(2), offer), "do not match");
  }

  /** Where a context is used again, a replay looks like a peer who sends two offers. */
  @Test
  void twoOffersOfOnePeerLeadToDifferentKeys() throws Exception {
    byte[] other = carolsOffer(CURVE, "today", identities.get(1));
    SecretKey alices = alice.agree(bob.offer(), other, "AES");
    SecretKey bobs = bob.agree(alice.offer(), carol.offer(), "AES");
    assertNotEquals(alices, bobs);
    assertEquals(bobs, carol.agree(alice.offer(), bob.offer(), "AES"));
  }

  @Test
  void noByteCanBeChangedAddedOrCut() throws Exception {
    byte[] offer = carol.offer();
    for (int at = 0; at < offer.length; at++) {
      byte[] changed = offer.clone();
      changed[at] ^= (byte) (1 << at % 8);
      byte[] cut = Arrays.copyOf(offer, at);
      assertRefused(
          SignatureException.class,
          "the first offer",
          () -> alice.agree(changed, bob.offer(), "AES"));
      assertRefused(
          SignatureException.class, "the first offer", () -> alice.agree(cut, bob.offer(), "AES"));
    }
    aliceRefuses(Arrays.copyOf(offer, offer.length + 1), "not signed");
    aliceRefuses(Arrays.copyOf(offer, 1 << 20), "too long");
    assertEquals(alice.agree(offer, bob.offer(), "AES"), bob.agree(offer, alice.offer(), "AES"));
  }
}
