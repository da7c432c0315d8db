package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.BouncyCastleKeys;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.conformance.KeyFiles;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Provider;
import java.util.List;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.PKCS8Generator;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8EncryptorBuilder;
import org.bouncycastle.operator.OutputEncryptor;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our keys in Bouncy Castle's provider and bcpkix. Conic itself is not installed here. */
class BouncyCastleKeysTest {
  private static final BouncyCastleProvider BC = new BouncyCastleProvider();

  private final Samples samples = new Samples();

  @BeforeAll
  static void register() {
    BouncyCastleKeys.register(BC);
    BouncyCastleKeys.register(BC);
  }

  @ParameterizedTest
  @CsvSource({"Joux, Ed6-201", "BLS, BLS12-381", "BLS, BLS12-381-MinSig"})
  void itsConvertersAndPemCarryOurKeys(String algorithm, String name) throws Exception {
    KeyPair pair = samples.keys(algorithm, name);
    assertEquals(
        pair.getPublic(),
        BouncyCastleProvider.getPublicKey(
            SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded())));
    assertEquals(
        pair.getPrivate(),
        BouncyCastleProvider.getPrivateKey(
            PrivateKeyInfo.getInstance(pair.getPrivate().getEncoded())));
    for (Provider provider : List.of(BC, Samples.CONIC)) {
      JcaPEMKeyConverter converter = new JcaPEMKeyConverter().setProvider(provider);
      assertEquals(
          pair.getPublic(),
          converter.getPublicKey((SubjectPublicKeyInfo) parse(KeyWriter.toPem(pair.getPublic()))));
      assertEquals(
          pair.getPrivate(),
          converter.getPrivateKey((PrivateKeyInfo) parse(KeyWriter.toPem(pair.getPrivate()))));
    }
    assertEquals(KeyWriter.toPem(pair.getPublic()), write(pair.getPublic()));
    assertEquals(KeyWriter.toPem(pair.getPrivate()), write(pair.getPrivate()));
  }

  @Test
  void convertersCheckKeys() throws Exception {
    byte[] der = new KeyFiles("BLS12-381").x509(KeyFiles.Kind.BLS_IN_G1, new byte[48]);
    assertRefused(
        IOException.class,
        "compression flag",
        () -> BouncyCastleProvider.getPublicKey(SubjectPublicKeyInfo.getInstance(der)));
    byte[] zero = new KeyFiles("BLS12-381").pkcs8(KeyFiles.Kind.JOUX, new byte[32]);
    assertRefused(
        IOException.class,
        "zero",
        () -> BouncyCastleProvider.getPrivateKey(PrivateKeyInfo.getInstance(zero)));
  }

  @Test
  void itsEncryptedPkcs8CarriesOurKeys() throws Exception {
    PrivateKey key = samples.keys("BLS", "BLS12-381").getPrivate();
    char[] password = "a test's password".toCharArray();
    OutputEncryptor encryptor =
        new JceOpenSSLPKCS8EncryptorBuilder(PKCS8Generator.AES_256_CBC)
            .setProvider(BC)
            .setPassword(password)
            .build();
    String pem = write(new JcaPKCS8Generator(key, encryptor));
    PKCS8EncryptedPrivateKeyInfo encrypted = (PKCS8EncryptedPrivateKeyInfo) parse(pem);
    PrivateKeyInfo info =
        encrypted.decryptPrivateKeyInfo(
            new JceOpenSSLPKCS8DecryptorProviderBuilder().setProvider(BC).build(password));
    assertEquals(key, new JcaPEMKeyConverter().setProvider(BC).getPrivateKey(info));
    assertRefused(
        InvalidKeyException.class, "encrypted private key", () -> KeyReader.any().readPrivate(pem));
    assertRefused(
        InvalidKeyException.class,
        "encrypted private key",
        () -> KeyReader.any().readPrivate(encrypted.getEncoded()));
  }

  @Test
  void opensslReadsOurFiles(@TempDir Path folder) throws Exception {
    String openssl = Prerequisites.program("openssl");
    KeyPair pair = samples.keys("Joux", "Ed10-491");
    for (String pem :
        List.of(KeyWriter.toPem(pair.getPublic()), KeyWriter.toPem(pair.getPrivate()))) {
      Files.writeString(folder.resolve("key.pem"), pem);
      String parsed = Command.run(folder, openssl, "asn1parse", "-in", "key.pem").success();
      assertTrue(
          parsed.contains(KeyFiles.ARC + ".1.1") && parsed.contains(KeyFiles.ARC + ".3.5"), parsed);
    }
  }

  private static Object parse(String pem) throws IOException {
    return new PEMParser(new StringReader(pem)).readObject();
  }

  private static String write(Object object) throws IOException {
    StringWriter text = new StringWriter();
    try (JcaPEMWriter writer = new JcaPEMWriter(text)) {
      writer.writeObject(object);
    }
    return text.toString().replace("\r", "");
  }
}
