package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.conic.Bbs;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** JWK, Multikey and did:key. */
class WebKeysTest {
  private static final KeyReader ANY = KeyReader.any();
  private final KeyPair pair = Bbs.sha256().keyPairFromSeed(new byte[32], new byte[0]);

  private static List<Json> published(String format, int count) {
    List<Json> examples = Vectors.external("key-formats/examples.json").get(format).items();
    assertEquals(count, examples.size());
    return examples;
  }

  @Test
  void everyPublishedJwkGivesItsKey() throws Exception {
    for (Json example : published("jwk", 24)) {
      JsonObject jwk = example.get("jwk").value().getAsJsonObject();
      ConicPrivateKey key = ANY.readPrivate(jwk.toString());
      assertArrayEquals(example.bytes("secret_key"), Calls.raw(key));
      assertArrayEquals(example.bytes("public_key"), ANY.readPublic(jwk.toString()).getRaw());
      boolean newest = example.text("source").equals("cose-bls-editors-09");
      assertTrue(!newest || KeyWriter.toJwk(key).equals(jwk.toString()));
      jwk.remove("d");
      assertEquals(
          key.getPublicKey(), ANY.readPublic(new Gson().toJson(jwk.toString()).getBytes(UTF_16LE)));
      assertTrue(!newest || KeyWriter.toJwk(key.getPublicKey()).equals(jwk.toString()));
    }
  }

  @Test
  void everyPublishedMultikeyGivesItsKey() throws Exception {
    for (Json example : published("multikey", 9)) {
      String text = example.text("multibase");
      if (example.text("prefix").equals("ee01")) {
        assertRefused(InvalidKeyException.class, "two keys", () -> ANY.readPublic(text));
        continue;
      }
      KeyReader reader =
          KeyReader.of(
              "BLS", example.text("group").equals("G1") ? "BLS12-381" : "BLS12-381-MinSig");
      for (String form :
          List.of(text, "\"did:key:" + text + "\"\n", "did:key:" + text + "#" + text)) {
        assertArrayEquals(
            example.bytes("public_key"), reader.readPublic(form.getBytes(UTF_8)).getRaw());
      }
      assertEquals(text, KeyWriter.toMultikey(ANY.readPublic(text)));
    }
  }

  @Test
  void whatIsWrongIsNamed() throws Exception {
    String jwk = KeyWriter.toJwk(pair.getPrivate());
    String multikey = KeyWriter.toMultikey(pair.getPublic());
    String d = jwk.substring(jwk.length() - 45, jwk.length() - 2);
    Map.of(
            "{\"keys\": [" + jwk + "]}",
            "key set",
            "{\"publicKeyJwk\": " + jwk + "}",
            "JWK inside",
            jwk.replace("BLS12381G2", "Ed25519"),
            "another curve or type, \"Ed25519\"",
            "{\"kty\": \"RSA\", \"n\": \"AQAB\"}",
            "another curve or type, \"RSA\"",
            jwk.replace("G2", "G1"),
            "x has 96 bytes, not 48",
            jwk.replace(d, "A".repeat(42) + "E"),
            "either byte order",
            jwk.replace("\"x\"", "\"w\""),
            "x is missing",
            KeyWriter.toJwk(pair.getPublic()),
            "public JWK",
            multikey,
            "holds a public key",
            "did:key:z6MkhaXgBZDvotDkL5257faiztiGiC2QtKLGpbnnEGta2doK",
            "Ed25519")
        .forEach(
            (text, cause) ->
                assertFalse(
                    assertRefused(InvalidKeyException.class, cause, () -> ANY.readPrivate(text))
                        .contains(d)));
    assertRefused(
        InvalidKeyException.class,
        "damaged",
        () -> ANY.readPublic("did:key:" + multikey.substring(0, 99)));
    assertRefused(
        InvalidKeyException.class,
        "MinSig",
        () -> KeyReader.of("BLS", "BLS12-381").readPublic(multikey));
    KeyPair other = new Samples().keys("BLS", "BN254");
    assertRefused(InvalidKeyException.class, "as PEM", () -> KeyWriter.toJwk(other.getPrivate()));
    assertRefused(
        InvalidKeyException.class, "as PEM", () -> KeyWriter.toMultikey(other.getPublic()));
  }
}
