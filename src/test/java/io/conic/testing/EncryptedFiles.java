package io.conic.testing;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.EncryptionScheme;
import org.bouncycastle.asn1.pkcs.KeyDerivationFunc;
import org.bouncycastle.asn1.pkcs.PBES2Parameters;
import org.bouncycastle.asn1.pkcs.PBKDF2Params;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;

/**
 * Encrypted keys as other programs write them, under a password's exact bytes. No Conic code writes
 * them.
 */
public final class EncryptedFiles {
  private static final byte[] SALT = new byte[16];
  private static final String KEYSTORE =
      """
      {"crypto": {
        "kdf": {"function": "pbkdf2", "params": {"dklen": 32, "c": %d, "prf": "hmac-sha256", "salt": "%2$s"}},
        "checksum": {"function": "sha256", "message": "%3$s"},
        "cipher": {"function": "aes-128-ctr", "params": {"iv": "%2$s"}, "message": "%4$s"}},
       %5$s "version": 4}
      """;

  private EncryptedFiles() {}

  /** Takes further members, each with its comma. */
  public static String keystore(byte[] secret, byte[] password, int iterations, String members)
      throws GeneralSecurityException {
    byte[] key = derive(new SHA256Digest(), password, iterations);
    byte[] sealed = encrypt("CTR/NoPadding", Arrays.copyOf(key, 16), secret);
    MessageDigest checksum = MessageDigest.getInstance("SHA-256");
    checksum.update(key, 16, 16);
    HexFormat hex = HexFormat.of();
    return KEYSTORE.formatted(
        iterations,
        hex.formatHex(SALT),
        hex.formatHex(checksum.digest(sealed)),
        hex.formatHex(sealed),
        members);
  }

  public static byte[] pkcs8(PrivateKey key, byte[] password)
      throws GeneralSecurityException, IOException {
    PBES2Parameters parameters =
        new PBES2Parameters(
            new KeyDerivationFunc(PKCSObjectIdentifiers.id_PBKDF2, new PBKDF2Params(SALT, 1)),
            new EncryptionScheme(NISTObjectIdentifiers.id_aes256_CBC, new DEROctetString(SALT)));
    return new EncryptedPrivateKeyInfo(
            new AlgorithmIdentifier(PKCSObjectIdentifiers.id_PBES2, parameters),
            encrypt("CBC/PKCS5Padding", derive(new SHA1Digest(), password, 1), key.getEncoded()))
        .getEncoded();
  }

  private static byte[] derive(Digest digest, byte[] password, int iterations) {
    PKCS5S2ParametersGenerator generator = new PKCS5S2ParametersGenerator(digest);
    generator.init(password, SALT, iterations);
    return ((KeyParameter) generator.generateDerivedParameters(256)).getKey();
  }

  private static byte[] encrypt(String mode, byte[] key, byte[] plain)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/" + mode);
    cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(SALT));
    return cipher.doFinal(plain);
  }
}
