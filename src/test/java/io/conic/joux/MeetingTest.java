package io.conic.joux;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Meeting;
import io.conic.testing.EveryCurve;
import io.conic.testing.Identities;
import io.conic.testing.Samples;
import io.conic.testing.Token;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.Security;
import java.security.SignatureException;
import java.security.spec.ECGenParameterSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.crypto.KeyAgreement;
import javax.crypto.SecretKey;
import org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeetingTest {
  private static final String SMALL = "Ed6-201";
  private static final char[] PASSWORD = {'p'};

  private static List<KeyPair> identities(String... kinds) throws GeneralSecurityException {
    List<KeyPair> identities = new ArrayList<>();
    for (String kind : kinds) {
      identities.add(Identities.generate(kind));
    }
    return identities;
  }

  private static Meeting meeting(String context, List<KeyPair> all) throws InvalidKeyException {
    return Meeting.of(
        SMALL,
        context.getBytes(UTF_8),
        all.get(0).getPublic(),
        all.get(1).getPublic(),
        all.get(2).getPublic());
  }

  private static void assertAllAgree(List<Meeting.Party> parties) throws GeneralSecurityException {
    Set<SecretKey> keys = new HashSet<>();
    for (int i = 0; i < 3; i++) {
      keys.add(
          parties
              .get(i)
              .agree(parties.get((i + 1) % 3).offer(), parties.get((i + 2) % 3).offer(), "AES"));
      assertTrue(parties.get(i).isDestroyed());
    }
    assertEquals(1, keys.size());
  }

  @EveryCurve
  void threePartiesAgree(String curve) throws Exception {
    assertAllAgree(Identities.join(curve, "c", identities("Ed25519", "P-256", "BLS12-381")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ed448", "P-384", "P-521", "RSA", "RSASSA-PSS", "BN254-MinSig"})
  void eachKindOfIdentitySigns(String kind) throws Exception {
    assertAllAgree(Identities.join(SMALL, "", identities(kind, "Ed25519", "Ed25519")));
  }

  @Test
  void theDefaultCurveIsEd10AndAKeyAgreementFinishesAlike() throws Exception {
    List<KeyPair> all = identities("Ed25519", "Ed25519", "Ed25519");
    Meeting.Party me =
        Meeting.of(
                new byte[0], all.get(0).getPublic(), all.get(1).getPublic(), all.get(2).getPublic())
            .join(all.get(0));
    List<Meeting.Party> peers = Identities.join("Ed10-491", "", all);
    Meeting.Exchange exchange = me.check(peers.get(1).offer(), peers.get(2).offer());
    KeyAgreement agreement = KeyAgreement.getInstance("Joux", Samples.CONIC);
    agreement.init(exchange.ephemeralKey(), new UserKeyingMaterialSpec(exchange.keyingMaterial()));
    agreement.doPhase(exchange.peer(), false);
    agreement.doPhase(exchange.otherPeer(), true);
    assertEquals(
        peers.get(1).agree(me.offer(), peers.get(2).offer(), "HmacSHA512"),
        agreement.generateSecret("HmacSHA512"));
    me.destroy();
    assertTrue(exchange.ephemeralKey().isDestroyed());
  }

  @Test
  void aRefusalLeavesThePartyUsableAndAKeyEndsIt() throws Exception {
    List<Meeting.Party> parties =
        Identities.join(SMALL, "", identities("Ed25519", "Ed25519", "Ed25519"));
    Meeting.Party me = parties.get(0);
    byte[] b = parties.get(1).offer();
    byte[] c = parties.get(2).offer();
    me.offer()[0] ^= 1;
    assertRefused(NoSuchAlgorithmException.class, "not bound", () -> me.agree(b, c, "generic"));
    assertRefused(NoSuchAlgorithmException.class, "DES", () -> me.agree(b, c, "DES"));
    assertRefused(SignatureException.class, "second offer", () -> me.agree(b, new byte[0], "AES"));
    assertAllAgree(parties);
    assertRefused(IllegalStateException.class, "destroyed", () -> me.agree(b, c, "AES"));
    assertRefused(IllegalStateException.class, "destroyed", () -> me.store(PASSWORD));
  }

  @Test
  void aStoredPartyGoesOnInItsOwnMeetingAlone() throws Exception {
    List<KeyPair> all = identities("Ed25519", "Ed25519", "Ed25519");
    List<Meeting.Party> parties = Identities.join(SMALL, "c", all);
    byte[] stored = parties.get(0).store(PASSWORD);
    Meeting meeting = meeting("c", all);
    assertRefused(
        InvalidKeyException.class,
        "wrong password",
        () -> meeting.resume(stored, new char[] {'q'}));
    assertRefused(
        InvalidKeyException.class,
        "another meeting",
        () -> meeting("d", all).resume(stored, PASSWORD));
    assertRefused(
        InvalidKeyException.class,
        "cut short",
        () -> meeting.resume(Arrays.copyOf(stored, 99), PASSWORD));
    byte[] swapped = stored.clone();
    ByteBuffer.wrap(swapped).put(18, parties.get(1).offer());
    assertRefused(
        InvalidKeyException.class,
        "not that of its offer",
        () -> meeting.resume(swapped, PASSWORD));
    assertAllAgree(List.of(meeting.resume(stored, PASSWORD), parties.get(1), parties.get(2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ed25519", "P-256", "RSA"})
  void bouncyCastlesKeysServeWithAndWithoutItsProvider(String kind) throws Exception {
    Provider theirs = new BouncyCastleProvider();
    List<KeyPair> all = identities("Ed25519");
    for (int i = 0; i < 2; i++) {
      all.add(
          Identities.generate(
              kind, KeyPairGenerator.getInstance(Identities.algorithm(kind), theirs)));
    }
    Meeting meeting = meeting("", all);
    assertAllAgree(
        List.of(
            meeting.join(all.get(0)), meeting.join(all.get(1)), meeting.join(all.get(2), theirs)));
  }

  @ParameterizedTest
  @CsvSource({"RSA, RSASSA-PSS", "P-256, SHA256withECDSA", "BLS12-381, BLS"})
  void aKeyThatCannotBeExportedIsUsedByItsProvider(String kind, String signature) throws Exception {
    List<KeyPair> all = identities(kind, "Ed25519", "Ed25519");
    Token token = new Token(signature, all.get(0).getPrivate());
    KeyPair locked = new KeyPair(all.get(0).getPublic(), token.handle());
    Meeting meeting = meeting("", all);
    assertThrows(InvalidKeyException.class, () -> meeting.join(locked));
    Security.addProvider(token);
    try {
      token.setLoggedOut(true);
      assertRefused(SignatureException.class, "logged in", () -> meeting.join(locked));
      token.setLoggedOut(false);
      assertAllAgree(
          List.of(meeting.join(locked), meeting.join(all.get(1)), meeting.join(all.get(2))));
    } finally {
      Security.removeProvider(token.getName());
    }
  }

  @Test
  void unfitIdentitiesAreRefused() throws Exception {
    List<KeyPair> all = identities("Ed25519", "Ed25519", "Ed25519", "Ed25519", "X25519");
    KeyPairGenerator rsa = KeyPairGenerator.getInstance("RSA");
    rsa.initialize(1024);
    KeyPairGenerator koblitz = KeyPairGenerator.getInstance("EC", new BouncyCastleProvider());
    koblitz.initialize(new ECGenParameterSpec("secp256k1"));
    Map.of(
            all.get(0), "the same key",
            all.get(4), "cannot be an identity",
            koblitz.generateKeyPair(), "cannot be an identity",
            new Samples().keys("Joux", SMALL), "cannot be an identity",
            rsa.generateKeyPair(), "needs 2048 bits")
        .forEach(
            (third, cause) ->
                assertRefused(
                    InvalidKeyException.class,
                    cause,
                    () -> meeting("", List.of(all.get(0), all.get(1), third))));
    assertRefused(InvalidKeyException.class, "none of", () -> meeting("", all).join(all.get(3)));
    KeyPair mixed = new KeyPair(all.get(0).getPublic(), all.get(1).getPrivate());
    assertRefused(InvalidKeyException.class, "does not belong", () -> meeting("", all).join(mixed));
  }
}
