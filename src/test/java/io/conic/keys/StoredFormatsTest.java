package io.conic.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bbs;
import io.conic.Commitments;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.Meeting;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Installed;
import io.conic.testing.Samples;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PublicKey;
import java.security.Security;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Map;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users have stored must open in every later release. Never edit the samples. */
@ExtendWith(Installed.class)
public class StoredFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/stored");
  private static final char[] PASSWORD = "password".toCharArray();
  private static final byte[] MESSAGE = "stored".getBytes(US_ASCII);

  static List<Named<Json>> keys() throws IOException {
    List<Json> keys = Json.read(STORED.resolve("keys.json")).items();
    assertEquals(15, keys.size());
    return keys.stream()
        .map(key -> Named.of(key.text("algorithm") + " " + key.text("name"), key))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("keys")
  void everyFormOpensAsTheSameKey(Json stored) throws Exception {
    String algorithm = stored.text("algorithm");
    ConicPrivateKey secret =
        Calls.privateKey(algorithm, stored.text("name"), stored.bytes("rawPrivate"));
    ConicPublicKey key = secret.getPublicKey();
    assertArrayEquals(stored.bytes("rawPublic"), key.getRaw());
    assertEquals(secret, KeyReader.any().readPrivate(stored.text("pemPrivate")));
    assertEquals(key, KeyReader.any().readPublic(stored.text("pemPublic")));
    assertEquals(
        stored.text("pemPrivate") + stored.text("pemPublic"),
        KeyWriter.toPem(secret) + KeyWriter.toPem(key));
    KeyReader reader = KeyReader.of(algorithm, stored.text("name"));
    assertEquals(secret, reader.readPrivate(secret.getEncoded()));
    assertEquals(key, reader.readPublic(key.getEncoded()));
    assertEquals(secret, Calls.deserialise(stored.bytes("serialisedPrivate")));
    assertEquals(key, Calls.deserialise(stored.bytes("serialisedPublic")));
    for (String scheme :
        algorithm.equals("BLS") ? List.of("BLS", "BLS-AUG", "BLS-POP") : List.<String>of()) {
      assertTrue(Calls.verify(scheme, key, MESSAGE, stored.bytes(scheme)));
    }
  }

  /** The two JDKs write a certificate's signature algorithm differently. */
  @ParameterizedTest
  @ValueSource(strings = {"keytool-17.p12", "keytool-25.p12"})
  void keystoresOpen(String file) throws Exception {
    KeyStore store = KeyStore.getInstance(STORED.resolve(file).toFile(), PASSWORD);
    for (String alias : List.of("bls", "joux")) {
      Certificate certificate = store.getCertificate(alias);
      assertEquals(
          certificate.getPublicKey(),
          ((ConicPrivateKey) store.getKey(alias, PASSWORD)).getPublicKey());
      certificate.verify(store.getCertificate("bls").getPublicKey());
    }
  }

  @Test
  void keysOnBn254AndEncryptedKeysAndValuesOpen() throws Exception {
    Json stored = Json.read(STORED.resolve("passwords-and-values.json"));
    for (Json key : stored.get("keys").items()) {
      everyFormOpensAsTheSameKey(key);
    }
    ConicPrivateKey key = Calls.privateKey("BLS", "BLS12-381", stored.bytes("rawPrivate"));
    for (String form : List.of("eip2335Scrypt", "eip2335Pbkdf2", "pemScrypt", "pemPbkdf2")) {
      assertEquals(key, KeyReader.any().readPrivate(stored.text(form), PASSWORD), form);
    }
    assertEquals(
        key.getPublicKey(),
        Commitments.decode("BLS12-381", stored.bytes("commitments")).publicKey());
    PairingCurve curve = PairingCurve.named("BN254");
    assertEquals(
        List.of(
            curve.g1().generator(),
            curve.g2().generator(),
            curve.gt().generator(),
            curve.scalar(BigInteger.TEN)),
        Calls.deserialise(stored.bytes("serialisedValues")));
  }

  @Test
  void aStoredPartyACredentialAndWebKeysOpen() throws Exception {
    Json stored = Json.read(STORED.resolve("parties-and-credentials.json"));
    ConicPrivateKey issuer = KeyReader.any().readPrivate(stored.text("jwk"));
    PublicKey key = KeyReader.any().readPublic(stored.text("multikey"));
    assertEquals(key, issuer.getPublicKey());
    assertTrue(
        Bbs.sha256().verify(key, MESSAGE, List.of(MESSAGE, MESSAGE), stored.bytes("bbsSignature")));
    assertTrue(
        Bbs.sha256()
            .verifyProof(key, MESSAGE, Map.of(1, MESSAGE), MESSAGE, stored.bytes("bbsProof")));
    List<ConicPublicKey> identities =
        KeyReader.any().readAllPublic(stored.byteStrings("identities"));
    Meeting.Party party =
        Meeting.of(MESSAGE, identities.get(0), identities.get(1), identities.get(2))
            .resume(stored.bytes("party"), PASSWORD);
    List<byte[]> offers = stored.byteStrings("offers");
    assertArrayEquals(
        stored.bytes("key"), party.agree(offers.get(0), offers.get(1), "AES").getEncoded());
  }

  /** Opens all samples beside whichever Bouncy Castle is on the class path. */
  public static void main(String[] arguments) throws Exception {
    Security.addProvider(Samples.CONIC);
    StoredFormatsTest test = new StoredFormatsTest();
    for (Named<Json> key : keys()) {
      test.everyFormOpensAsTheSameKey(key.getPayload());
    }
    test.keystoresOpen("keytool-17.p12");
    test.keystoresOpen("keytool-25.p12");
    test.keysOnBn254AndEncryptedKeysAndValuesOpen();
    test.aStoredPartyACredentialAndWebKeysOpen();
    System.out.println("BC " + new BouncyCastleProvider().getVersionStr() + ": every sample opens");
  }
}
