package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.key.text.Base58;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.net.URL;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys as they come out of mail, chats and DID documents. */
class PastedKeysTest {
  private static final Base64.Encoder URL = Base64.getUrlEncoder().withoutPadding();

  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource({"BLS12-381, ea01", "BLS12-381-MinSig, eb01"})
  void wrappingsAreUndone(String name, String prefix) throws Exception {
    ConicPublicKey key = (ConicPublicKey) samples.keys("BLS", name).getPublic();
    String pem = KeyWriter.toPem(key);
    String jwk = KeyWriter.toJwk(key);
    String z = KeyWriter.toMultikey(key);
    String hex = HexFormat.of().formatHex(key.getRaw());
    String u = "u" + URL.encodeToString(HexFormat.of().parseHex(prefix + hex));
    for (String text :
        List.of(
            u,
            "did:key:" + u + "#" + z,
            "<did:key:" + z + "#key-1>",
            "did:key:" + z + "#" + z + " (the issuer)",
            "did:key:" + z + "#" + z.substring(0, 50) + "\n" + z.substring(50),
            "did:jwk:" + URL.encodeToString(jwk.getBytes(UTF_8)) + "#0",
            pem.replace("-----", "\u2014\u2014-"),
            pem.replace("-----", "\u2013"),
            "Bob wrote:\r\n" + pem.replaceAll("(?m)^", "> > "),
            pem.replaceAll("(?m)^-", "- -"),
            "Here it is:\n```\n" + hex + "\n```\nThanks",
            "~~~text\r\n" + z + "\r\n~~~",
            "```" + hex + "```",
            jwk.replaceAll("\"([^\"]*)\"", "\u201c$1\u201d"),
            "```json\n{\"publicKeyMultibase\": \"" + u + "\"}\n```")) {
      assertEquals(key, KeyReader.of("BLS", name).readPublic(text.getBytes(UTF_8)), text);
    }
    assertEquals(
        key,
        KeyReader.any().readPublic(pem.replace("-----", "\u2014\u2013").getBytes("windows-1252")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BLS12-381-MinSig"})
  void noKeyIsPickedFromTwo(String name) throws Exception {
    ConicPublicKey first = (ConicPublicKey) samples.keys("BLS", name).getPublic();
    ConicPublicKey second = (ConicPublicKey) samples.keys("BLS", name).getPublic();
    String a = KeyWriter.toMultikey(first);
    String b = KeyWriter.toMultikey(second);
    String hex = HexFormat.of().formatHex(second.getRaw());
    KeyReader reader = KeyReader.of("BLS", name);
    for (String between : List.of("\n", " ", ", ")) {
      for (String one :
          List.of(a, "did:key:" + a, "did:key:" + a + "#0", "did:key:" + a + "#" + a)) {
        for (String other : List.of(b, "did:key:" + b, hex, KeyWriter.toJwk(second))) {
          assertRefused(
              InvalidKeyException.class, "several", () -> reader.readPublic(one + between + other));
        }
      }
    }
    assertRefused(
        InvalidKeyException.class,
        "several",
        () -> reader.readPublic(KeyWriter.toJwk(first) + "\n" + KeyWriter.toJwk(second)));
    assertRefused(
        InvalidKeyException.class,
        "several",
        () -> reader.readPublic(hex + "\n```\n" + a + "\n```"));
    assertRefused(
        InvalidKeyException.class, "fragment", () -> reader.readPublic("did:key:" + a + "#" + b));
    assertRefused(
        InvalidKeyException.class,
        "fragment",
        () ->
            reader.readPublic(
                "{\"id\": \"did:key:"
                    + b
                    + "#"
                    + b
                    + "\", \"publicKeyMultibase\": \""
                    + a
                    + "\"}"));
  }

  @Test
  void aDocumentsSecretCountsInTheOrderThatGivesItsPublicKey() throws Exception {
    KeyPair pair = samples.keys("BLS", "BLS12-381-MinSig");
    byte[] raw = Calls.raw(pair.getPrivate());
    Function<byte[], String> document =
        secret ->
            assertDoesNotThrow(
                () ->
                    "{\"publicKeyMultibase\": \""
                        + KeyWriter.toMultikey(pair.getPublic())
                        + "\", \"secretKeyMultibase\": \"u"
                        + URL.encodeToString(
                            HexFormat.of().parseHex("8a26" + HexFormat.of().formatHex(secret)))
                        + "\"}");
    assertEquals(pair.getPrivate(), KeyReader.any().readPrivate(document.apply(raw)));
    assertEquals(
        pair.getPrivate(),
        KeyReader.any().readPrivate(document.apply(org.bouncycastle.util.Arrays.reverse(raw))));
    assertEquals(pair.getPublic(), KeyReader.any().readPublic(document.apply(raw)));
    raw[9] ^= 1;
    assertRefused(
        InvalidKeyException.class,
        "either byte order",
        () -> KeyReader.any().readPublic(document.apply(raw)));
  }

  @Test
  void keysOfOtherKindsAreNamed() throws Exception {
    KeyReader reader = KeyReader.of("BLS", "BLS12-381");
    byte[] raw = ((ConicPublicKey) samples.keys("BLS", "BLS12-381").getPublic()).getRaw();
    Map.of(
            "did:ethr:0xb9c5714089478a327f09197987f16f9e5d936e8a",
            "did:ethr",
            "z" + Base58.encode(raw),
            "multicodec",
            "did:key:u" + URL.encodeToString(raw),
            "multicodec",
            "a30101200d215830" + HexFormat.of().formatHex(raw),
            "COSE",
            "ssh-rsa AAAAB3NzaC1yc2EAAAADAQAB",
            "OpenSSH",
            "ecdsa-sha2-nistp256 AAAAE2VjZHNhLXNoYTItbmlzdHAyNTY=",
            "OpenSSH",
            "-----BEGIN OPENSSH PRIVATE KEY-----\nAAAA\n-----END OPENSSH PRIVATE KEY-----",
            "OpenSSH",
            "{\"verificationMethod\": [{\"publicKeyMultibase\": \"z\"}]}",
            "DID document")
        .forEach(
            (text, cause) ->
                assertRefused(InvalidKeyException.class, cause, () -> reader.readPublic(text)));
  }

  @Test
  void everyPublishedCoseKeyIsNamed() {
    List<Json> examples = Vectors.external("key-formats/examples.json").get("cose_key").items();
    assertEquals(16, examples.size());
    for (Json example : examples) {
      assertRefused(
          InvalidKeyException.class,
          "COSE",
          () -> KeyReader.any().readPrivate(example.bytes("cbor")));
    }
  }
}
