package io.conic.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.testing.Samples;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.crypto.util.PBKDF2Config;
import org.bouncycastle.crypto.util.PBKDFConfig;
import org.bouncycastle.crypto.util.ScryptConfig;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfoBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEOutputEncryptorBuilder;

/** Encrypted keys whose derivation is cheap enough to fuzz. */
final class EncryptedKeys {
  static final char[] PASSWORD = "testpassword".toCharArray();

  /** A long decimal number, or a long INTEGER in DER. */
  private static final Pattern COSTLY =
      Pattern.compile("(?s):\\s*\\d{4,8}\\D|\\x02\\x03[^\\x80-\\xff]|\\x02\\x04[\\x00\\x01]");

  private EncryptedKeys() {}

  static List<byte[]> seeds() throws Exception {
    String keystore = Files.readString(Path.of("src/test/resources/inputs/keystore.json"));
    List<byte[]> seeds =
        new ArrayList<>(
            List.of(
                keystore.getBytes(UTF_8),
                keystore
                    .replace("pbkdf2", "scrypt")
                    .replace("\"c\": 1", "\"n\": 2, \"r\": 1, \"p\": 1")
                    .getBytes(UTF_8)));
    byte[] key = new Samples().keys("BLS", "BN254").getPrivate().getEncoded();
    for (PBKDFConfig kdf :
        List.of(
            new ScryptConfig.Builder(2, 1, 1).build(),
            new PBKDF2Config.Builder()
                .withIterationCount(1)
                .withPRF(PBKDF2Config.PRF_SHA256)
                .build())) {
      for (ASN1ObjectIdentifier cipher :
          List.of(NISTObjectIdentifiers.id_aes128_CBC, NISTObjectIdentifiers.id_aes256_GCM)) {
        seeds.add(
            new PKCS8EncryptedPrivateKeyInfoBuilder(key)
                .build(
                    new JcePKCSPBEOutputEncryptorBuilder(kdf, cipher)
                        .setProvider(new BouncyCastleProvider())
                        .build(PASSWORD))
                .getEncoded());
      }
    }
    return seeds;
  }

  /** Costs just within the limits would use up a run, and find nothing. */
  static boolean isQuick(byte[] input) {
    return !COSTLY.matcher(new String(input, StandardCharsets.ISO_8859_1)).find();
  }
}
