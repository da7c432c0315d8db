package io.conic.joux;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Joux;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.Locale;
import javax.crypto.KeyAgreement;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JouxTest {
  private static final Json VECTOR = Vectors.edwards("Ed6-201").get("joux").items().get(0);

  private PrivateKey mine;
  private PublicKey peer;
  private PublicKey otherPeer;

  @BeforeEach
  void readKeys() throws GeneralSecurityException {
    mine = Calls.privateKey("Joux", "Ed6-201", VECTOR.byteStrings("privateKeys").get(0));
    peer = Calls.publicKey("Joux", "Ed6-201", VECTOR.byteStrings("publicKeys").get(1));
    otherPeer = Calls.publicKey("Joux", "Ed6-201", VECTOR.byteStrings("publicKeys").get(2));
  }

  @Test
  void thePlainCallGivesTheVectorsKeys() throws Exception {
    assertArrayEquals(
        VECTOR.bytes("secret"), Joux.agree(mine, peer, otherPeer, "generic").getEncoded());
    for (Json derived : VECTOR.get("derived").items()) {
      String name =
          derived.text("algorithm").toLowerCase(Locale.ROOT)
              + "["
              + 8 * derived.bytes("key").length
              + "]";
      assertEquals(
          new SecretKeySpec(derived.bytes("key"), derived.text("algorithm")),
          Joux.agree(mine, otherPeer, peer, name, derived.bytes("ukm")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AES, AES, 32",
    "aes[192], AES, 24",
    "CHACHA20, ChaCha20, 32",
    "ChaCha20[256], ChaCha20, 32",
    "HmacSHA256, HmacSHA256, 32",
    "HmacSHA384, HmacSHA384, 48",
    "HmacSHA256[128], HmacSHA256, 16",
    "HmacSHA512[1024], HmacSHA512, 128"
  })
  void namesOfDerivedKeys(String name, String algorithm, int length) throws Exception {
    SecretKey key = Joux.agree(mine, peer, otherPeer, name);
    assertEquals(algorithm, key.getAlgorithm());
    assertEquals(length, key.getEncoded().length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DES",
        "AES[64]",
        "AES[0]",
        "ChaCha20[128]",
        "HmacSHA256[120]",
        "HmacSHA256[129]",
        "HmacSHA256[1032]",
        "AES[99999999999]"
      })
  void otherNamesAreRefused(String name) {
    assertRefused(
        NoSuchAlgorithmException.class, "AES", () -> Joux.agree(mine, peer, otherPeer, name));
  }

  @Test
  void refusalsNameTheCause() throws Exception {
    PublicKey own = ((ConicPrivateKey) mine).getPublicKey();
    PublicKey elsewhere = new Samples().keys("Joux", "Ed6-283").getPublic();
    PublicKey signing = new Samples().keys("BLS", "Ed6-201").getPublic();
    assertRefused(InvalidKeyException.class, "twice", () -> Joux.agree(mine, peer, peer, "AES"));
    assertRefused(InvalidKeyException.class, "own", () -> Joux.agree(mine, peer, own, "AES"));
    assertRefused(
        InvalidKeyException.class, "curve Ed6-283", () -> Joux.agree(mine, elsewhere, peer, "AES"));
    assertRefused(
        InvalidKeyException.class,
        "found a BLS Ed6-201 key",
        () -> Joux.agree(mine, signing, peer, "AES"));
    assertRefused(
        InvalidKeyException.class, "found null", () -> Joux.agree(null, otherPeer, peer, "AES"));
    KeyAgreement agreement = KeyAgreement.getInstance("Joux", Samples.CONIC);
    assertRefused(
        InvalidKeyException.class, "found a public key of Joux", () -> agreement.init(peer));
    assertRefused(
        InvalidKeyException.class,
        "found a symmetric key of AES",
        () -> agreement.init(new SecretKeySpec(new byte[16], "AES")));
    assertRefused(
        InvalidAlgorithmParameterException.class,
        "salt",
        () -> agreement.init(mine, new UserKeyingMaterialSpec(new byte[1], new byte[1])));
  }
}
