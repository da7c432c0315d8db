package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.testing.EveryCurve;
import io.conic.testing.Samples;
import java.io.StringReader;
import java.security.AlgorithmParameters;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.Provider;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKey;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.PBEParameterSpec;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.crypto.util.PBKDF2Config;
import org.bouncycastle.crypto.util.PBKDFConfig;
import org.bouncycastle.crypto.util.ScryptConfig;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfoBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEOutputEncryptorBuilder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class EncryptedPkcs8Test {
  private static final char[] PASSWORD = "p\u00e4ssword".toCharArray();
  private static final char[] ASCII = "password".toCharArray();
  private static final Provider BC = new BouncyCastleProvider();
  private final Samples samples = new Samples();

  private static byte[] der(String pem) {
    return Base64.getMimeDecoder().decode(pem.replaceAll("-----[A-Z ]+-----", ""));
  }

  private static byte[] encrypt(PrivateKey key, PBKDFConfig kdf, ASN1ObjectIdentifier cipher)
      throws Exception {
    return new PKCS8EncryptedPrivateKeyInfoBuilder(key.getEncoded())
        .build(new JcePKCSPBEOutputEncryptorBuilder(kdf, cipher).setProvider(BC).build(PASSWORD))
        .getEncoded();
  }

  @ParameterizedTest
  @EnumSource(KeyWriter.Kdf.class)
  void bouncyCastleReadsOurs(KeyWriter.Kdf kdf) throws Exception {
    PrivateKey key = samples.keys("Joux", "Ed6-201").getPrivate();
    String pem = KeyWriter.toEncryptedPem(key, PASSWORD, kdf);
    PKCS8EncryptedPrivateKeyInfo parsed =
        (PKCS8EncryptedPrivateKeyInfo) new PEMParser(new StringReader(pem)).readObject();
    assertArrayEquals(
        key.getEncoded(),
        parsed
            .decryptPrivateKeyInfo(
                new JcePKCSPBEInputDecryptorProviderBuilder().setProvider(BC).build(PASSWORD))
            .getEncoded());
    assertEquals(key, KeyReader.any().readPrivate(pem.getBytes(UTF_16LE), PASSWORD));
    assertRefused(
        InvalidKeyException.class, "needs a password", () -> KeyReader.any().readPrivate(pem));
    assertRefused(
        InvalidKeyException.class, "needs a password", () -> KeyReader.any().readPrivate(der(pem)));
  }

  @EveryCurve
  void weReadBouncyCastles(String curve) throws Exception {
    for (String algorithm : List.of("Joux", "BLS")) {
      PrivateKey key = samples.keys(algorithm, curve).getPrivate();
      PBKDFConfig kdf =
          algorithm.equals("BLS")
              ? new ScryptConfig.Builder(16, 8, 2).build()
              : new PBKDF2Config.Builder()
                  .withPRF(
                      List.of(
                              PBKDF2Config.PRF_SHA1,
                              PBKDF2Config.PRF_SHA256,
                              PBKDF2Config.PRF_SHA512)
                          .get(curve.length() % 3))
                  .build();
      for (ASN1ObjectIdentifier cipher :
          List.of(
              NISTObjectIdentifiers.id_aes128_CBC,
              NISTObjectIdentifiers.id_aes192_CBC,
              NISTObjectIdentifiers.id_aes256_GCM)) {
        byte[] der = encrypt(key, kdf, cipher);
        assertEquals(key, KeyReader.of(algorithm, curve).readPrivate(der, PASSWORD));
        assertRefused(
            InvalidKeyException.class,
            "wrong password",
            () -> KeyReader.any().readPrivate(der, ASCII));
      }
    }
  }

  @Test
  void bothWaysWithTheJdk() throws Exception {
    PrivateKey key = samples.keys("BLS", "BN254").getPrivate();
    String name = "PBEWithHmacSHA256AndAES_256";
    SecretKey secret = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec(ASCII));
    EncryptedPrivateKeyInfo ours =
        new EncryptedPrivateKeyInfo(der(KeyWriter.toEncryptedPem(key, ASCII)));
    Cipher cipher = Cipher.getInstance(name);
    cipher.init(Cipher.DECRYPT_MODE, secret, ours.getAlgParameters());
    assertArrayEquals(key.getEncoded(), ours.getKeySpec(cipher).getEncoded());

    cipher.init(
        Cipher.ENCRYPT_MODE,
        secret,
        new PBEParameterSpec(samples.bytes(16), 1000, new IvParameterSpec(samples.bytes(16))));
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("PBES2");
    parameters.init(cipher.getParameters().getEncoded());
    assertEquals(
        key,
        KeyReader.any()
            .readPrivate(
                new EncryptedPrivateKeyInfo(parameters, cipher.doFinal(key.getEncoded()))
                    .getEncoded(),
                ASCII));
  }

  @Test
  void otherSchemesLimitsAndDamageAreNamed() throws Exception {
    PrivateKey key = samples.keys("BLS", "BN254").getPrivate();
    PBKDFConfig kdf =
        new PBKDF2Config.Builder()
            .withIterationCount(0x1234)
            .withPRF(PBKDF2Config.PRF_SHA256)
            .build();
    String hex = HexFormat.of().formatHex(encrypt(key, kdf, NISTObjectIdentifiers.id_aes256_CBC));
    Map.of(
            "0d01050d",
            "0d010503 unknown scheme",
            "0d01050c",
            "0d01050b unknown key derivation",
            "0304012a",
            "0304012b unknown cipher",
            "0d0209",
            "0d0205 unknown function",
            "02021234",
            "02028234 at least one")
        .forEach(
            (good, change) ->
                assertRefused(
                    InvalidKeyException.class,
                    change.split(" ", 2)[1],
                    () ->
                        KeyReader.any()
                            .readPrivate(hex.replace(good, change.split(" ")[0]), PASSWORD)));
    assertRefused(
        InvalidKeyException.class,
        "damaged DER",
        () -> KeyReader.any().readPrivate(hex.substring(0, hex.length() - 2), PASSWORD));
  }
}
