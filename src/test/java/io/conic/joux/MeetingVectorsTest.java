package io.conic.joux;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Meeting;
import io.conic.conformance.Json;
import io.conic.internal.support.Lists;
import io.conic.testing.Calls;
import io.conic.testing.EncryptedFiles;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Identities;
import io.conic.testing.Vectors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Meetings and sessions as PARI/GP and OpenSSL compute them. */
@Tag("both-back-ends")
class MeetingVectorsTest {
  private static final char[] PASSWORD = {'p'};

  private Json known;
  private Json session;
  private List<Json> parties;
  private List<PublicKey> keys;

  /** A key that is nothing but its encoding, as another provider's is to us. */
  private record Encoded(byte[] getEncoded) implements PublicKey {
    @Override
    public String getAlgorithm() {
      return "other";
    }

    @Override
    public String getFormat() {
      return "X.509";
    }
  }

  private void use(String curve) throws IOException {
    known =
        Json.read(Vectors.OWN.resolve("meetings.json")).items().stream()
            .filter(test -> test.text("curve").equals(curve))
            .findFirst()
            .orElseThrow();
    session = Json.read(Vectors.OWN.resolve("sessions.json")).get(curve);
    parties = known.get("parties").items();
    keys = Lists.map(parties, party -> new Encoded(party.bytes("identity")));
  }

  private Meeting meeting(List<PublicKey> all) throws InvalidKeyException {
    return Meeting.of(
        known.text("curve").toLowerCase(Locale.ROOT),
        known.bytes("context"),
        all.get(2),
        all.get(0),
        all.get(1));
  }

  private byte[] offer(int position) {
    return parties.get(position).bytes("offer");
  }

  /** The oracle's ephemeral keys come in through the documented form of a stored party. */
  private Meeting.Party second() throws Exception {
    byte[] stored =
        org.bouncycastle.util.Arrays.concatenate(
            "CONIC-PARTY-V1".getBytes(UTF_8),
            ByteBuffer.allocate(4).putInt(offer(1).length).array(),
            offer(1),
            EncryptedFiles.pkcs8(
                Calls.privateKey("Joux", known.text("curve"), parties.get(1).bytes("privateKey")),
                new byte[] {'p'}));
    return meeting(keys).resume(stored, PASSWORD);
  }

  @EveryEdwardsCurve
  void theOraclesOffersGiveItsKeys(String curve) throws Exception {
    use(curve);
    assertArrayEquals(
        known.bytes("aesKey"), second().agree(offer(2), offer(0), "AES").getEncoded());
    Meeting.Session found = second().finish(offer(0), offer(2));
    assertArrayEquals(session.bytes("id"), found.id());
    assertArrayEquals(known.bytes("aesKey"), found.key("AES").getEncoded());
    for (Json key : session.get("keys").items()) {
      assertArrayEquals(
          key.bytes("key"), found.key(key.text("algorithm"), key.bytes("label")).getEncoded());
    }
  }

  @Test
  void aSessionEndsItsPartyAndGivesKeysUntilItIsDestroyed() throws Exception {
    use("Ed6-201");
    Meeting.Party me = second();
    assertRefused(SignatureException.class, "repeats", () -> me.finish(offer(0), offer(0)));
    Meeting.Session found = me.finish(offer(0), offer(2));
    assertRefused(IllegalStateException.class, "destroyed", () -> me.finish(offer(0), offer(2)));
    assertRefused(
        NoSuchAlgorithmException.class, "not bound", () -> found.key("Generic", new byte[0]));
    assertFalse(found.isDestroyed());
    found.destroy();
    assertTrue(found.isDestroyed());
    assertRefused(IllegalStateException.class, "destroyed", () -> found.key("AES"));
    assertArrayEquals(session.bytes("id"), found.id());
  }

  @EveryEdwardsCurve
  void anyoneCanVerifyAnOffer(String curve) throws Exception {
    use(curve);
    Meeting meeting = meeting(keys);
    meeting.id()[0] ^= 1;
    assertArrayEquals(known.bytes("id"), meeting.id());
    for (int position = 0; position < 3; position++) {
      byte[] offer = offer(position);
      assertSame(keys.get(position), meeting.verifyOffer(offer));
      offer[99] ^= 1;
      assertRefused(SignatureException.class, "not signed", () -> meeting.verifyOffer(offer));
    }
  }

  @ParameterizedTest
  @CsvSource({"Ed6-201, 3", "Ed6-283, 3", "Ed8-337, 3", "Ed22-724, 6"})
  void anEcIdentityCountsInItsUsualEncoding(String curve, int encodings) throws Exception {
    use(curve);
    int tried = 0;
    for (int position = 0; position < 3; position++) {
      for (Json encoding : session.get("otherEncodings").items().get(position).items()) {
        List<PublicKey> all = new ArrayList<>(keys);
        all.set(position, new Encoded(encoding.bytes()));
        assertArrayEquals(known.bytes("id"), meeting(all).id());
        assertSame(all.get(position), meeting(all).verifyOffer(offer(position)));
        all.set((position + 1) % 3, keys.get(position));
        assertRefused(InvalidKeyException.class, "the same key", () -> meeting(all));
        tried++;
      }
    }
    assertEquals(encodings, tried);
  }

  @Test
  void oneRsaKeyNeverTakesTwoPositionsAndMustAllowOurPss() throws Exception {
    use("Ed6-201");
    RSAPublicKey rsa = (RSAPublicKey) Identities.generate("RSA").getPublic();
    MGF1ParameterSpec mask = MGF1ParameterSpec.SHA256;
    Function<PSSParameterSpec, PublicKey> limited =
        limits ->
            assertDoesNotThrow(
                () ->
                    KeyFactory.getInstance("RSASSA-PSS")
                        .generatePublic(
                            new RSAPublicKeySpec(
                                rsa.getModulus(), rsa.getPublicExponent(), limits)));
    PublicKey fitting = limited.apply(new PSSParameterSpec("SHA-256", "MGF1", mask, 32, 1));
    assertEquals(64, meeting(List.of(fitting, keys.get(0), keys.get(1))).id().length);
    assertRefused(
        InvalidKeyException.class,
        "the same key",
        () -> meeting(List.of(fitting, rsa, keys.get(0))));
    for (PSSParameterSpec limits :
        List.of(
            new PSSParameterSpec("SHA-512", "MGF1", mask, 32, 1),
            new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA1, 32, 1),
            new PSSParameterSpec("SHA-256", "MGF1", mask, 33, 1))) {
      assertRefused(
          InvalidKeyException.class,
          "other PSS parameters",
          () -> meeting(List.of(limited.apply(limits), keys.get(0), keys.get(1))));
    }
  }

  @Test
  void aPartyOfFormatVersion3WithACompressedIdentityStillFinishes() throws Exception {
    Json old =
        Json.read(Path.of("src/test/resources/stored/party-with-a-compressed-identity.json"));
    List<PublicKey> all = Lists.map(old.byteStrings("identities"), Encoded::new);
    SecretKey key =
        Meeting.of("Ed6-201", new byte[0], all.get(0), all.get(1), all.get(2))
            .resume(old.bytes("party"), PASSWORD)
            .agree(old.bytes("peerOffer"), old.bytes("otherPeerOffer"), "AES");
    assertArrayEquals(old.bytes("aesKey"), key.getEncoded());
  }
}
