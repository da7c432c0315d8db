package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyReaderTest {
  private static final KeyReader BLS = KeyReader.of("bls", "BLS12-381");

  private final Samples samples = new Samples();

  private static List<byte[]> spellings(String text) {
    String marked = "\uFEFF" + text;
    return List.of(
        text.getBytes(UTF_8),
        marked.getBytes(UTF_8),
        marked.getBytes(UTF_16LE),
        marked.getBytes(UTF_16BE),
        text.getBytes(UTF_16LE),
        text.getBytes(UTF_16BE));
  }

  private static List<String> pemForms(String pem) {
    return List.of(
        pem,
        pem.strip(),
        pem.replace("\n", "\r\n"),
        pem.replace("\n", "\r"),
        pem.indent(4),
        pem.replace("\n", ""),
        pem.replace("\n", " "),
        pem.replace("\n", "\\n"),
        "Bag Attributes\n  friendlyName: cl\u00e9\n" + pem + "\nthe end",
        "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n" + pem);
  }

  private static List<String> bareForms(byte[] bytes) {
    String hex = HexFormat.of().formatHex(bytes);
    return List.of(
        hex,
        "0x" + hex,
        "0X" + hex.toUpperCase(Locale.ROOT),
        " \t0x" + hex + "\r\n\r\n",
        HexFormat.ofDelimiter(" ").formatHex(bytes),
        Base64.getEncoder().encodeToString(bytes),
        Base64.getMimeEncoder().encodeToString(bytes) + "\n",
        Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
  }

  @ParameterizedTest
  @CsvSource({"Joux, Ed6-201", "BLS, BLS12-381", "BLS, BLS12-381-MinSig"})
  void everyFormGivesTheSameKey(String algorithm, String name, @TempDir Path folder)
      throws Exception {
    KeyPair pair = samples.keys(algorithm, name);
    KeyReader reader = KeyReader.of(algorithm, name);
    for (String text : texts(pair.getPublic(), KeyWriter.toPem(pair.getPublic()))) {
      assertEquals(pair.getPublic(), reader.readPublic(text), text);
      for (byte[] bytes : spellings(text)) {
        assertEquals(pair.getPublic(), reader.readPublic(bytes), text);
      }
    }
    for (String text : texts(pair.getPrivate(), KeyWriter.toPem(pair.getPrivate()))) {
      assertEquals(pair.getPrivate(), reader.readPrivate(text), text);
      for (byte[] bytes : spellings(text)) {
        assertEquals(pair.getPrivate(), reader.readPrivate(bytes), text);
      }
    }
    byte[] scalar = Calls.raw(pair.getPrivate());
    assertEquals(pair.getPrivate(), reader.readPrivate(scalar));
    assertArrayEquals(Calls.raw(pair.getPrivate()), scalar, "the caller's array is left alone");
    assertEquals(pair.getPublic(), reader.readPublic(Calls.raw(pair.getPublic())));
    assertEquals(
        pair.getPublic(),
        KeyReader.any()
            .readPublic(Files.write(folder.resolve("a"), pair.getPublic().getEncoded())));
    assertEquals(
        pair.getPrivate(),
        KeyReader.any()
            .readPrivate(Files.write(folder.resolve("b"), pair.getPrivate().getEncoded())));
  }

  private static List<String> texts(Key key, String pem) throws GeneralSecurityException {
    return Stream.of(pemForms(pem), bareForms(Calls.raw(key)), bareForms(key.getEncoded()))
        .flatMap(List::stream)
        .toList();
  }

  @Test
  void theWrongThingIsNamed() throws Exception {
    KeyPair pair = samples.keys("BLS", "BLS12-381");
    KeyPair minSig = samples.keys("BLS", "BLS12-381-MinSig");
    KeyPair rsa = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    String pem = KeyWriter.toPem(pair.getPublic());
    Map<String, String> inputs = new LinkedHashMap<>();
    inputs.put(KeyWriter.toPem(pair.getPrivate()), "expected a public key, found a private key");
    inputs.put(hex(pair.getPrivate().getEncoded()), "expected a public key, found a private key");
    inputs.put(hex(Calls.raw(pair.getPrivate())), "32 bytes is the length of a private key");
    inputs.put(
        hex(Calls.raw(minSig.getPublic())),
        "96 bytes is the length of a BLS BLS12-381-MinSig public key");
    inputs.put(KeyWriter.toPem(minSig.getPublic()), "found a BLS BLS12-381-MinSig key");
    inputs.put(hex(rsa.getPublic().getEncoded()), "RSA, not Joux or BLS");
    inputs.put(pem.replace("PUBLIC KEY", "RSA PUBLIC KEY"), "labelled RSA PUBLIC KEY");
    inputs.put(pem.replace("PUBLIC KEY", "CERTIFICATE"), "a certificate");
    inputs.put(pem + pem, "ambiguous: it holds 2 public keys");
    inputs.put(pem.substring(0, 100), "END line is missing");
    inputs.put(pem.substring(30), "BEGIN line is missing");
    inputs.put(pem.replaceFirst("\n", "\n!"), "not Base64");
    inputs.put(" \n", "empty");
    inputs.put("0x123", "odd number");
    inputs.put("0xyz", "not PEM, hex or Base64");
    inputs.put("0x", "public key: expected 48 bytes, found 0");
    inputs.put("a".repeat(64), "only as Base64; 32 bytes is the length of a private key");
    inputs.forEach(
        (input, cause) ->
            assertRefused(InvalidKeyException.class, cause, () -> BLS.readPublic(input)));

    assertTrue(
        assertRefused(InvalidKeyException.class, "wrong length", () -> BLS.readPublic(new byte[78]))
            .endsWith("found 78"),
        "another curve's length is no hint");
    assertRefused(
        InvalidKeyException.class,
        "raw key is ambiguous",
        () -> KeyReader.any().readPublic(Calls.raw(pair.getPublic())));
    assertRefused(InvalidKeyException.class, "found a public key", () -> BLS.readPrivate(pem));
    assertRefused(
        InvalidKeyException.class, "RSA", () -> BLS.readPrivate(rsa.getPrivate().getEncoded()));
    assertRefused(InvalidKeyException.class, "empty", () -> BLS.readPrivate(new byte[0]));
    assertRefused(InvalidKeyException.class, "RSA", () -> KeyWriter.toPem(rsa.getPublic()));
    assertRefused(
        IllegalArgumentException.class, "Joux and BLS", () -> KeyReader.of("RSA", "BLS12-381"));
  }

  @Test
  void noRefusalQuotesASecret() throws Exception {
    String secret = hex(Calls.raw(samples.keys("BLS", "BLS12-381").getPrivate()));
    for (String input :
        List.of(secret + "0", secret + "00", secret + "!", "ff" + secret.substring(2))) {
      for (Throwable e = assertThrows(InvalidKeyException.class, () -> BLS.readPrivate(input));
          e != null;
          e = e.getCause()) {
        assertFalse(e.getMessage().contains(secret.substring(4, 12)), e.getMessage());
      }
    }
  }

  @Test
  void limitsHoldToTheByte() throws Exception {
    PublicKey key = samples.keys("BLS", "BLS12-381").getPublic();
    String pem = KeyWriter.toPem(key);
    String full = pem + " ".repeat((1 << 20) - pem.length());
    assertEquals(key, BLS.readPublic(full));
    assertRefused(InvalidKeyException.class, "too large", () -> BLS.readPublic(full + " "));
    assertRefused(
        InvalidKeyException.class, "too large", () -> BLS.readPublic(new byte[(1 << 20) + 1]));
    byte[] largest = new DERSequence(new DEROctetString(new byte[16 * 1024 - 8])).getEncoded();
    assertRefused(InvalidKeyException.class, "structure", () -> BLS.readPublic(largest));
    assertRefused(
        InvalidKeyException.class,
        "too large",
        () -> BLS.readPublic(Arrays.copyOf(largest, 16 * 1024 + 1)));
    assertRefused(
        InvalidKeyException.class,
        "canonical",
        () -> KeyReader.any().readPublic(LimitsTest.nested(16)));
    assertRefused(
        InvalidKeyException.class,
        "nested too deeply",
        () -> KeyReader.any().readPublic(LimitsTest.nested(17)));
  }

  private static String hex(byte[] bytes) {
    return "0x" + HexFormat.of().formatHex(bytes);
  }
}
