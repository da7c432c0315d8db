package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Bls;
import io.conic.conformance.Json;
import io.conic.examples.Mnemonic;
import io.conic.examples.ValidatorDeposit;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.testing.Calls;
import io.conic.testing.Installed;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Installed.class)
class KeyTreeTest {
  @Test
  void derivationsMatchEip2333() throws Exception {
    List<Json> cases = Vectors.external("eip2333.json").get("cases").items();
    assertEquals(4, cases.size());
    for (Json test : cases) {
      PrivateKey master = Bls.deriveKeyPair(test.bytes("seed"), "m").getPrivate();
      PrivateKey child =
          Bls.deriveChild(master, test.number("child_index").longValueExact()).getPrivate();
      assertArrayEquals(test.bytes("master_SK_hex"), Calls.raw(master));
      assertArrayEquals(test.bytes("child_SK_hex"), Calls.raw(child));
      assertEquals(
          child,
          Bls.deriveKeyPair(test.bytes("seed"), "m/" + test.text("child_index")).getPrivate());
    }
  }

  /** The example's seed. */
  private static byte[] seed(Json test) {
    return Mnemonic.toSeed(test.text("mnemonic"), test.text("passphrase"));
  }

  @Test
  void aMnemonicMayBeTypedInManyWays() {
    Json test = Vectors.external("validator/mnemonics.json", 7).get(0);
    String words = test.text("mnemonic");
    for (String typed :
        List.of(
            words + "\r\n",
            "\uFEFF " + words.replace(" ", "\n  "),
            words.toUpperCase(Locale.ROOT),
            words.replace(' ', '\u00a0'),
            words.replaceAll("(\\w{4})\\w+", "$1"))) {
      assertArrayEquals(test.bytes("seed"), Mnemonic.toSeed(typed, ""));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "junc, word 12 is not",
    "jun, word 12 is not",
    "test, checksum",
    "'', checksum",
    "junk junk, checksum"
  })
  void aWrongWordIsRefused(String last, String cause) {
    assertRefused(
        IllegalArgumentException.class,
        cause,
        () -> Mnemonic.toSeed("test ".repeat(11) + last, ""));
  }

  @Test
  void mnemonicsGiveThePublishedKeys() throws Exception {
    for (Json test : Vectors.external("validator/mnemonics.json", 7)) {
      assertArrayEquals(test.bytes("seed"), seed(test));
      for (Json key : test.get("keys").items()) {
        KeyPair pair = Bls.deriveKeyPair(test.bytes("seed"), key.text("path"));
        assertArrayEquals(key.bytes("sk"), Calls.raw(pair.getPrivate()));
        assertArrayEquals(key.bytes("pk"), Calls.raw(pair.getPublic()));
      }
    }
  }

  @Test
  void depositSignaturesMatchTheDepositTool() throws Exception {
    Json expected = Vectors.external("validator/deposit_data_expected.json");
    assertEquals(22, expected.get("deposits").items().size());
    for (Json test : expected.get("deposits").items()) {
      Json deposit =
          Vectors.external("validator/" + test.text("file"))
              .items()
              .get(test.number("entry").intValue());
      ConicPrivateKey key =
          (ConicPrivateKey) Bls.deriveKeyPair(seed(expected), test.text("path")).getPrivate();
      assertArrayEquals(
          deposit.bytes("signature"),
          ValidatorDeposit.signDeposit(
              key,
              deposit.bytes("withdrawal_credentials"),
              deposit.number("amount").longValueExact(),
              deposit.bytes("fork_version")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "\"\", begin with m",
        "M/0, begin with m",
        "12381/0, begin with m",
        "m/, not a decimal",
        "m//1, not a decimal",
        "m/-1, not a decimal",
        "m/+1, not a decimal",
        "m/\u0663, not a decimal",
        "m/12381'/0, hardening",
        "m/1/2h, level 2 of the path has a hardening",
        "m/4294967296, above 2^32 - 1",
        "m/99999999999999999999, above 2^32 - 1"
      })
  void aBadPathIsNamed(String path, String cause) {
    assertRefused(
        IllegalArgumentException.class, cause, () -> Bls.deriveKeyPair(new byte[32], path));
  }

  @Test
  void badSeedsIndicesAndParentsAreRefused() throws Exception {
    PrivateKey parent = Bls.deriveKeyPair(new byte[32], "m").getPrivate();
    assertRefused(
        IllegalArgumentException.class, "too short", () -> Bls.deriveKeyPair(new byte[31], "m/0"));
    assertRefused(
        IllegalArgumentException.class, "out of range", () -> Bls.deriveChild(parent, 1L << 32));
    assertRefused(
        IllegalArgumentException.class, "out of range", () -> Bls.deriveChild(parent, -1));
    assertRefused(
        InvalidKeyException.class,
        "only BLS12-381",
        () -> Bls.deriveChild(new Samples().keys("BLS", "BN254").getPrivate(), 0));
  }
}
