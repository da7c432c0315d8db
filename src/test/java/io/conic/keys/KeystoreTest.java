package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EIP-2335. */
class KeystoreTest {
  private static final KeyReader READER = KeyReader.of("BLS", "BLS12-381");
  private static final char[] PASSWORD = "testpassword".toCharArray();

  /** Where Lighthouse refuses and other clients do not, Conic reads the key. */
  private static final Pattern READ_ALL_THE_SAME =
      Pattern.compile(".*additional.*|missing_pubkey|checksum_params|kdf_message|.*dklen_not_32");

  /** One iteration makes this quick to open. */
  static String quick() throws Exception {
    return Files.readString(Path.of("src/test/resources/inputs/keystore.json"));
  }

  @Test
  @Thorough
  void theEipsAndTheClientsKeystoresOpen() throws Exception {
    for (Json test : Vectors.external("eip2335/expected.json", 2)) {
      assertArrayEquals(
          test.bytes("secret"),
          Calls.raw(
              READER.readPrivate(
                  Vectors.EXTERNAL.resolve("eip2335/" + test.text("keystore")),
                  test.text("password").toCharArray())));
    }
    for (Json test : Vectors.external("validator/keystores.json", 21)) {
      Path file = Vectors.EXTERNAL.resolve("validator/" + test.text("file"));
      if (test.has("password")) {
        assertArrayEquals(
            test.bytes("secret"),
            Calls.raw(KeyReader.any().readPrivate(file, test.text("password").toCharArray())),
            test.text("file"));
      } else {
        assertRefused(
            InvalidKeyException.class, "wrong password", () -> READER.readPrivate(file, PASSWORD));
      }
    }
  }

  @Test
  @Thorough
  void lighthousesCasesOpenOrAreRefusedForTheSameCause() {
    for (Json test : Vectors.external("validator/lighthouse_verdicts.json", 33)) {
      if (test.text("lighthouse").equals("parses")
          || READ_ALL_THE_SAME.matcher(test.text("name")).matches()) {
        assertTrue(
            assertDoesNotThrow(
                    () ->
                        HexFormat.of()
                            .formatHex(Calls.raw(READER.readPrivate(test.text("text"), PASSWORD))),
                    test.text("name"))
                .startsWith("000000000019d668"));
      } else {
        String message =
            assertThrows(
                    InvalidKeyException.class,
                    () -> READER.readPrivate(test.text("text"), PASSWORD),
                    test.text("name"))
                .getMessage();
        assertEquals(
            test.text("lighthouse").equals("InvalidPassword"),
            message.contains("wrong password"),
            test.text("name"));
      }
    }
  }

  @Test
  void everyWayOfSavingOpens() throws Exception {
    ConicPrivateKey key = READER.readPrivate(quick(), PASSWORD);
    assertEquals(BigInteger.valueOf(7), new BigInteger(1, Calls.raw(key)));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String text :
          List.of(
              quick(),
              "\uFEFF" + quick().replace("\n", "\r\n") + "\u001a",
              quick().replace("\"path\"", "\"x\": [1.5, {\"y\": null}], \"path\""))) {
        assertEquals(
            key,
            READER.readPrivate(
                text.getBytes(Charset.forName(charset)), "test\tpassword\r\n".toCharArray()));
      }
    }
    assertArrayEquals("testpassword".toCharArray(), PASSWORD);
    assertRefused(InvalidKeyException.class, "needs a password", () -> READER.readPrivate(quick()));
    assertRefused(
        InvalidKeyException.class,
        "wrong password",
        () -> READER.readPrivate(quick(), "testpassword ".toCharArray()));
    assertRefused(
        InvalidKeyException.class,
        "surrogate",
        () -> READER.readPrivate(quick(), new char[] {'\ud800'}));
    assertRefused(
        InvalidKeyException.class,
        "expected a BLS BN254 key",
        () -> KeyReader.of("BLS", "BN254").readPrivate(quick(), PASSWORD));
    assertEquals(key, READER.readPrivate(KeyWriter.toPem(key), PASSWORD));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version": 4|"version": 3|unknown version 3
      "version": 4|"version": "4"|version is not a whole number
      "version": 4|"version": 4, "version": 4|"version" is repeated
      "version": 4|"version": 4}{|single JSON object
      "version": 4|"version": |not valid JSON
      "version": 4|"x": [[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]|nested too deeply
      "pbkdf2"|"argon2"|unknown crypto.kdf.function, "argon2"
      "sha256"|"md5"|unknown crypto.checksum.function
      aes-128-ctr|aes-256-gcm|unknown crypto.cipher.function
      hmac-sha256|hmac-sha1|unknown crypto.kdf.params.prf
      "c": 1|"c": 16777217|too many iterations
      "c": 1|"c": 99999999999999999999|too many iterations
      "c": 1|"c": 0|at least one
      "iv": "00|"iv": "|iv has 15 bytes
      "iv": "00|"iv": "zz|not whole bytes in hex
      "iv": "00|"iv": "01|damaged keystore
      "pubkey": "b|"pubkey": "a|pubkey does not match
      "salt"|"pepper"|salt is missing
      """)
  void eachFlawIsNamed(String good, String bad, String cause) throws Exception {
    String json = quick().replace(good, bad);
    assertRefused(InvalidKeyException.class, cause, () -> READER.readPrivate(json, PASSWORD));
  }

  @ParameterizedTest
  @CsvSource({
    "2097152, 8, 1, too much memory",
    "262144, 8, 9, too much work",
    "2, 1, 5000, too much work",
    "4, 513, 1, r is too large",
    "1024, 4096, 1, r is too large",
    "4, 512, 1, wrong password",
    "1000, 8, 1, power of two",
    "65536, 1, 1, below 65536",
    "4611686018427387904, 4, 1, too much memory"
  })
  void scryptsLimitsRefuseAtOnce(long n, int r, int p, String cause) throws Exception {
    String json =
        quick()
            .replace("pbkdf2", "scrypt")
            .replace("\"c\": 1", "\"n\": " + n + ", \"r\": " + r + ", \"p\": " + p);
    assertRefused(InvalidKeyException.class, cause, () -> READER.readPrivate(json, PASSWORD));
  }

  @Test
  @Tag("slow")
  void chainsafeOpensWhatConicWrites(@TempDir Path folder) throws Exception {
    PrivateKey key = Bls.deriveKeyPair(new Samples().bytes(32), "m/12381/3600/0/0/0").getPrivate();
    String password = "caf\u00e9 \u043f\u0430\u0440\u043e\u043b\u044c\uD83D\uDD11";
    List<String> keystores =
        List.of(
            KeyWriter.toEip2335(key, password.toCharArray()),
            KeyWriter.toEip2335(
                key, password.toCharArray(), "m/12381/3600/0/0/0", KeyWriter.Kdf.PBKDF2));
    JsonObject written = JsonParser.parseString(keystores.get(0)).getAsJsonObject();
    assertEquals(
        Set.of("crypto", "description", "pubkey", "path", "uuid", "version"), written.keySet());
    assertTrue(keystores.get(0).contains("\"n\": 262144, \"r\": 8, \"p\": 1, \"dklen\": 32"));

    Prerequisites.require(
        Files.exists(Path.of(".ci/chainsafe/node_modules")), "npm ci --prefix .ci/chainsafe");
    Path file =
        Files.writeString(
            folder.resolve("input.json"),
            new Gson().toJson(Map.of("password", password, "keystores", keystores)));
    assertEquals(
        Collections.nCopies(2, HexFormat.of().formatHex(Calls.raw(key))),
        Command.run(Path.of(""), Prerequisites.program("node"), ".ci/chainsafe/open.js", file)
            .success()
            .lines()
            .toList());
  }

  @Test
  void onlyBls12KeysAndValidPathsAreWritten() throws Exception {
    PrivateKey other = new Samples().keys("BLS", "BLS12-381-MinSig").getPrivate();
    assertRefused(
        InvalidKeyException.class, "as encrypted PEM", () -> KeyWriter.toEip2335(other, PASSWORD));
    assertRefused(
        IllegalArgumentException.class,
        "malformed path",
        () -> KeyWriter.toEip2335(other, PASSWORD, "m/\"", KeyWriter.Kdf.PBKDF2));
  }
}
