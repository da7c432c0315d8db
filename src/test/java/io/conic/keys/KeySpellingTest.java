package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.conformance.Json;
import io.conic.conformance.KeyFiles;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.Scalar;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys as people spell and mistake them. A wrong key must never come out. */
class KeySpellingTest {
  private static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");
  private static final String BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
  private static final HexFormat HEX = HexFormat.of();

  private final Samples samples = new Samples();
  private final ConicPrivateKey key =
      (ConicPrivateKey) Bls.keyPairFromSeed("BLS12-381", samples.bytes(32)).getPrivate();

  static List<Named<Json>> reported() throws IOException {
    List<Json> inputs = Json.read(Path.of("src/test/resources/inputs/keys.json")).items();
    assertEquals(11, inputs.size());
    List<Json> foreign =
        Json.read(Path.of("src/test/resources/inputs/encrypted-and-foreign-keys.json")).items();
    assertEquals(22, foreign.size());
    List<Json> pasted =
        Json.read(Path.of("src/test/resources/inputs/web-and-pasted-keys.json")).items();
    assertEquals(12, pasted.size());
    return Lists.map(
        Lists.join(inputs, foreign, pasted), input -> Named.of(input.text("what"), input));
  }

  @ParameterizedTest
  @MethodSource("reported")
  void eachReportedInputGivesItsKeyOrItsRefusal(Json input) throws Exception {
    byte[] bytes = input.has("text") ? input.text("text").getBytes(UTF_8) : input.bytes("bytes");
    KeyReader reader = input.has("curve") ? KeyReader.of("BLS", input.text("curve")) : BLS;
    Callable<ConicPublicKey> read =
        () ->
            input.text("kind").equals("public")
                ? reader.readPublic(bytes)
                : (input.has("password")
                        ? reader.readPrivate(bytes, input.text("password").toCharArray())
                        : reader.readPrivate(bytes))
                    .getPublicKey();
    if (input.has("publicKey")) {
      assertArrayEquals(input.bytes("publicKey"), read.call().getRaw());
    } else {
      String message =
          assertRefused(InvalidKeyException.class, input.text("refusalNames"), read::call);
      assertFalse(
          input.has("password") && message.matches(".*(needs a password|damaged).*"), message);
    }
  }

  @Test
  void base58IsRefusedAndBase64Read() throws Exception {
    int ambiguous = 0;
    for (int i = 0; i < 300; i++) {
      BigInteger secret = samples.below(PairingCurve.named("BLS12-381").order()).shiftRight(i % 10);
      byte[] raw = BigIntegers.asUnsignedByteArray(32, secret);
      StringBuilder base58 = new StringBuilder();
      for (BigInteger rest = secret;
          rest.signum() > 0;
          rest = rest.divide(BigInteger.valueOf(58))) {
        base58.insert(0, BASE58.charAt(rest.mod(BigInteger.valueOf(58)).intValue()));
      }
      base58.insert(0, "1".repeat(32 - (secret.bitLength() + 7) / 8));
      ambiguous +=
          assertRefused(
                      InvalidKeyException.class, "Base58", () -> BLS.readPrivate(base58.toString()))
                  .contains("add its = padding")
              ? 1
              : 0;
      String base64 = Base64.getEncoder().encodeToString(raw);
      assertArrayEquals(
          raw,
          Calls.raw(
              BLS.readPrivate(base64.matches(".*[0OIl+/].*") ? base64.replace("=", "") : base64)));
    }
    assertTrue(ambiguous > 0);
  }

  @Test
  void quotesEscapesSeparatorsAndZerosMakeNoDifference() throws Exception {
    byte[] raw = Calls.raw(key);
    String hex = HEX.formatHex(raw);
    String base64 = Base64.getEncoder().encodeToString(raw);
    String pem = KeyWriter.toPem(key);
    for (String text :
        List.of(
            "'" + hex + "'",
            "\"0x" + hex + "\",\n",
            "\u201c" + hex + "\u201d",
            "\"\\\"" + hex + "\\\"\"",
            new Gson().toJson(base64),
            new Gson().toJson(pem),
            new Gson().toJson(new Gson().toJson(pem)),
            base64.replace("=", "\\="),
            pem.replace("/", "\\/"),
            "$'" + pem.replace("\n", "\\n") + "'",
            pem.replace(" ", "\\ ").replace("\n", "\\\n"),
            pem.replace("\n", "`r`n"),
            HexFormat.ofDelimiter(":").formatHex(raw),
            HexFormat.ofDelimiter("-").withUpperCase().formatHex(raw),
            hex.replaceAll("(.{8})(?=.)", "$1_"),
            "{" + HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(raw) + "}",
            HexFormat.of().withPrefix("\\x").formatHex(raw),
            "0" + hex,
            "0x0000" + hex,
            "00".repeat(16) + hex,
            Base64.getEncoder().encodeToString(HEX.parseHex("00" + hex)))) {
      assertEquals(key, BLS.readPrivate(text), text);
    }
    assertEquals(key, BLS.readPrivate(HEX.parseHex("00" + hex)));
  }

  @Test
  void editorsAndWindowsMakeNoDifference() throws Exception {
    for (String text : List.of(KeyWriter.toPem(key), HEX.formatHex(Calls.raw(key)) + "\n")) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        for (String saved :
            List.of(
                text,
                "\uFEFF" + text.replace("\n", " \r\n"),
                text + "\u001a",
                text + "\0\0",
                "\uFEFF\uFEFF" + text,
                "\u00ef\u00bb\u00bf" + text)) {
          assertEquals(key, BLS.readPrivate(saved.getBytes(Charset.forName(charset))), charset);
        }
      }
    }
    assertEquals(
        key,
        BLS.readPrivate(
            ("Schl\u00fcssel\r\n" + KeyWriter.toPem(key))
                .getBytes(Charset.forName("windows-1252"))));
  }

  @ParameterizedTest
  @CsvSource({
    "BLS, BLS12-381",
    "BLS, BLS12-381-MinSig",
    "BLS, BN254",
    "BLS, alt_bn128-MinSig",
    "BLS, Ed6-201",
    "Joux, BN254",
    "Joux, Ed6-201"
  })
  void uncompressedKeysAreReadAndChecked(String algorithm, String name) throws Exception {
    KeyPair pair = samples.keys(algorithm, name);
    PairingCurve curve = PairingCurve.named(name.replace("-MinSig", ""));
    Scalar secret = curve.decodeScalar(Calls.raw(pair.getPrivate()));
    byte[] inG1 = curve.g1().generator().multiply(secret).encodeUncompressed();
    byte[] inG2 = curve.g2().generator().multiply(secret).encodeUncompressed();
    byte[] raw =
        algorithm.equals("Joux")
            ? concatenate(inG1, inG2)
            : name.matches("Ed.*|.*MinSig") ? inG2 : inG1;
    KeyReader reader = KeyReader.of(algorithm, name);
    assertEquals(pair.getPublic(), reader.readPublic(raw));
    assertEquals(
        List.of(pair.getPublic()),
        reader.readAllPublic(List.of(HEX.formatHex(raw).getBytes(UTF_8))));
    assertRefused(
        InvalidKeyException.class,
        "prefix",
        () -> reader.readPublic(concatenate(new byte[] {4}, raw)));
    raw[raw.length - 1] ^= 1;
    assertRefused(InvalidKeyException.class, "not on the curve", () -> reader.readPublic(raw));
  }

  @Test
  void likelyCausesAreNamedWithoutTheSecret() throws Exception {
    byte[] raw = Calls.raw(key);
    String hex = HEX.formatHex(raw);
    String decimal = new BigInteger(1, raw).toString();
    Map<String, String> inputs = new LinkedHashMap<>();
    inputs.put(decimal, "decimal");
    inputs.put(decimal.substring(1), "decimal");
    inputs.put("0".repeat(70) + "12345678", "decimal");
    inputs.put(hex.substring(2), "leading zeros");
    inputs.put("01" + hex, "prefix");
    inputs.put(Arrays.toString(raw), "JSON");
    inputs.put("{\"sk\":\"" + hex + "\"}", "JSON");
    inputs.put("SECRET_KEY=" + hex, "value alone");
    inputs.put("did:key:z" + hex, "Base58");
    inputs.put("f" + hex.substring(1, 62) + "01", "byte order");
    inputs.forEach(
        (input, cause) -> {
          String message =
              assertRefused(InvalidKeyException.class, cause, () -> BLS.readPrivate(input));
          assertFalse(
              message.contains(hex.substring(8, 16)) || message.contains(decimal.substring(8, 16)));
        });
    raw[0] = 0;
    assertRefused(
        InvalidKeyException.class,
        "ambiguous",
        () -> BLS.readPrivate(concatenate(raw, new byte[] {'\n'})));
    assertRefused(
        InvalidKeyException.class,
        "byte order",
        () -> BLS.readPublic(org.bouncycastle.util.Arrays.reverse(key.getPublicKey().getRaw())));
  }

  @Test
  void derIsDerAtEveryLengthAndWithAnyAttribute() throws Exception {
    byte[] decoy = KeyWriter.toPem(samples.keys("BLS", "BLS12-381").getPrivate()).getBytes(UTF_8);
    List<ASN1Encodable> values =
        new ArrayList<>(
            List.of(
                new DERTaggedObject(false, 1000, new DEROctetString(decoy)),
                new DEROctetString(decoy)));
    IntStream.range(0, 200).forEach(length -> values.add(new DEROctetString(new byte[length])));
    for (ASN1Encodable value : values) {
      byte[] der = withAttribute(value);
      assertEquals(key, BLS.readPrivate(der));
      assertEquals(key, BLS.readPrivate(Base64.getEncoder().encodeToString(der)));
    }
    byte[] whole = withAttribute(values.get(1));
    assertRefused(
        InvalidKeyException.class,
        "cut short",
        () -> BLS.readPrivate(Arrays.copyOf(whole, whole.length - 1)));
  }

  private byte[] withAttribute(ASN1Encodable value) throws Exception {
    return new KeyFiles("BLS12-381")
        .pkcs8(
            KeyFiles.Kind.BLS_IN_G1,
            Calls.raw(key),
            new DERTaggedObject(
                false,
                0,
                new DERSet(
                    new DERSequence(
                        PKCSObjectIdentifiers.pkcs_9_at_friendlyName, new DERSet(value)))));
  }
}
