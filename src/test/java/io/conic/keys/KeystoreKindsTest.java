package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.EncryptedFiles;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keystores that people bring, and the files that they mistake for one. */
class KeystoreKindsTest {
  private static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");
  private static final char[] PASSWORD = {'p'};
  private final Samples samples = new Samples();
  private final PrivateKey key = Bls.keyPairFromSeed("BLS12-381", new byte[32]).getPrivate();

  private static String keystore(byte[] secret, String members) throws Exception {
    return EncryptedFiles.keystore(secret, new byte[] {'p'}, 1, members);
  }

  private static String pubkey(byte[] raw) {
    return "\"pubkey\": \"" + HexFormat.of().formatHex(raw) + "\",";
  }

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BLS12-381-MinSig", "BN254", "BN254-MinSig"})
  void thePublicKeyTellsTheType(String name) throws Exception {
    KeyPair pair = samples.keys("BLS", name);
    byte[] secret = Calls.raw(pair.getPrivate());
    PairingCurve curve = PairingCurve.named(name.replace("-MinSig", ""));
    byte[] raw = Calls.raw(pair.getPublic());
    for (byte[] point :
        List.of(
            raw,
            (name.endsWith("MinSig") ? curve.g2() : curve.g1()).decode(raw).encodeUncompressed())) {
      String json = keystore(secret, pubkey(point));
      assertEquals(pair.getPrivate(), KeyReader.any().readPrivate(json, PASSWORD));
      assertEquals(pair.getPublic(), KeyReader.any().readPublic(json));
      assertEquals(
          List.of(pair.getPublic()),
          KeyReader.of("BLS", name).readAllPublic(List.of(json.getBytes(UTF_16LE))));
      assertRefused(
          InvalidKeyException.class,
          "found a BLS " + name + " key",
          () -> KeyReader.of("Joux", "BN254").readPrivate(json, PASSWORD));
    }
    assertEquals(
        pair.getPrivate(), KeyReader.of("BLS", name).readPrivate(keystore(secret, ""), PASSWORD));
    assertRefused(
        InvalidKeyException.class, "no pubkey", () -> BLS.readPublic(keystore(secret, "")));
  }

  @Test
  void aCurveThatIsNamedCounts() throws Exception {
    String json =
        keystore(Calls.raw(samples.keys("BLS", "BN254").getPrivate()), "\"curve\": \"bn254\",");
    assertEquals("BN254", KeyReader.any().readPrivate(json, PASSWORD).getParameterName());
    assertRefused(
        InvalidKeyException.class, "found a BLS BN254 key", () -> BLS.readPrivate(json, PASSWORD));
    assertRefused(
        InvalidKeyException.class,
        "unknown curve",
        () -> BLS.readPrivate(json.replace("bn254", "secp256k1"), PASSWORD));
  }

  @Test
  void leadingZerosMayBeAddedOrDropped() throws Exception {
    byte[] secret = Calls.raw(key);
    byte[] padded = org.bouncycastle.util.Arrays.concatenate(new byte[16], secret);
    assertEquals(key, BLS.readPrivate(keystore(padded, ""), PASSWORD));
    padded[0] = 1;
    assertRefused(
        InvalidKeyException.class,
        "overlong",
        () -> BLS.readPrivate(keystore(padded, ""), PASSWORD));
    secret[0] = 0;
    assertArrayEquals(
        secret,
        Calls.raw(BLS.readPrivate(keystore(Arrays.copyOfRange(secret, 1, 32), ""), PASSWORD)));
  }

  @Test
  void wrappingMakesNoDifference() throws Exception {
    String json =
        keystore(
            Calls.raw(key),
            "\"description\": \"a \\\"b\\\"\\n C:\\\\new\\\\ `n \\u00e4 -----BEGIN PRIVATE KEY-----\",");
    String plain = keystore(Calls.raw(key), "");
    Gson gson = new Gson();
    Properties settings = new Properties();
    settings.put("k", json);
    StringWriter stored = new StringWriter();
    settings.store(stored, null);
    for (String text :
        List.of(
            json,
            "'" + json + "'",
            "\"" + json + "\";",
            gson.toJson(json) + ",",
            gson.toJson(gson.toJson(gson.toJson(json))),
            gson.toJson(json).replaceAll("^\"|\"$", ""),
            stored.toString().substring(stored.toString().indexOf("k=") + 2),
            "\"" + json.replace("\"", "\"\"") + "\"",
            "b'" + plain.replace("\n", "\\n") + "'",
            plain.replace("\"", "`\""),
            plain.replace("\"", "\\u0022"))) {
      assertEquals(key, BLS.readPrivate(text, PASSWORD), text);
      assertEquals(key, BLS.readPrivate(text.getBytes(UTF_16BE), PASSWORD), text);
    }
    assertEquals(key, BLS.readPrivate(gson.toJson(Map.of("key", KeyWriter.toPem(key))), PASSWORD));
  }

  @Test
  void whatIsFoundIsNamed() throws Exception {
    String json = keystore(Calls.raw(key), "");
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    ByteArrayOutputStream pkcs12 = new ByteArrayOutputStream();
    store.store(pkcs12, PASSWORD);
    Base64.Encoder base64 = Base64.getEncoder();
    Map.of(
            "KEYSTORE=" + json,
            "its JSON alone",
            new Gson().toJson(Map.of("keystores", List.of(json))),
            "value of the member",
            "{\"version\": 3, \"Crypto\": {\"ciphertext\": \"00\"}}",
            "version 3",
            "{\"name\": \"w\", \"type\": \"non-deterministic\", \"uuid\": \"\", \"version\": 1}",
            "wallet",
            base64.encodeToString(KeyWriter.toPem(key).getBytes(UTF_8)),
            "PEM file in Base64",
            base64.encodeToString(pkcs12.toByteArray()),
            "PKCS#12",
            "feedfeed00000002",
            "JKS",
            "keys/keystore-m_12381_3600_0_0_0-1700000000.json",
            "Path",
            "/etc/keys/validator",
            "Path",
            "C:\\new\\key",
            "Path")
        .forEach(
            (text, found) -> {
              String message =
                  assertRefused(
                      InvalidKeyException.class, found, () -> BLS.readPrivate(text, PASSWORD));
              assertFalse(
                  message.contains("needs a password") || message.contains("damaged"), message);
            });
    String line = HexFormat.of().formatHex(((ConicPrivateKey) key).getPublicKey().getRaw()) + "\n";
    assertRefused(InvalidKeyException.class, "several keys", () -> BLS.readPublic(line + line));
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"hmacWithSHA512-224", "hmacWithSHA512-256"})
  void openSslsTruncatedHashesAreRead(String function, @TempDir Path folder) throws Exception {
    String openssl = Prerequisites.program("openssl");
    // OpenSSL encrypts only keys that it knows, so the refusal of the contents shows that they
    // opened.
    Command.run(folder, openssl, "genpkey", "-algorithm", "ed25519", "-out", "plain.pem").success();
    String pem =
        Command.run(
                folder,
                openssl,
                "pkcs8",
                "-topk8",
                "-in",
                "plain.pem",
                "-v2",
                "aes-256-cbc",
                "-v2prf",
                function,
                "-passout",
                "pass:p")
            .success();
    assertRefused(
        InvalidKeyException.class, "algorithm is Ed25519", () -> BLS.readPrivate(pem, PASSWORD));
  }
}
