package io.conic.internal.key.encrypted;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.scheme.bls.KeyTree;
import java.nio.CharBuffer;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.UUID;
import org.bouncycastle.util.encoders.Hex;

/** Writes keystores with the members and the costs that Ethereum's clients write. */
public final class Eip2335Writer {

  /** No value needs an escape: each is hex, a path or a UUID. */
  private static final String TEMPLATE =
      """
      {
        "crypto": {
          "kdf": {"function": %s, "message": ""},
          "checksum": {"function": "sha256", "params": {}, "message": "%s"},
          "cipher": {"function": "aes-128-ctr", "params": {"iv": "%s"}, "message": "%s"}
        },
        "description": "",
        "pubkey": "%s",
        "path": "%s",
        "uuid": "%s",
        "version": 4
      }
      """;

  private Eip2335Writer() {}

  /** Takes a path that may be empty. */
  public static String write(PrivateKeyImpl key, char[] password, String path, boolean scrypt)
      throws InvalidKeyException {
    if (!path.isEmpty()) {
      KeyTree.indices(path);
    }
    KeyType only = KeyAlgorithm.BLS.named("BLS12-381");
    if (!key.type().equals(only)) {
      throw new InvalidKeyException(
          "an EIP-2335 keystore holds only "
              + only
              + " keys; write this "
              + key.type()
              + " key as encrypted PEM");
    }
    byte[] salt = PasswordKdf.randomBytes(PasswordKdf.SALT_LENGTH);
    byte[] iv = PasswordKdf.randomBytes(Eip2335.HALF);
    PasswordKdf kdf =
        scrypt
            ? PasswordKdf.scrypt(salt, PasswordKdf.SCRYPT_COST, PasswordKdf.SCRYPT_BLOCK, 1)
            : PasswordKdf.pbkdf2(RuntimeSha256::new, salt, Eip2335.ITERATIONS);
    String function =
        scrypt
            ? "\"scrypt\", \"params\": {\"n\": "
                + PasswordKdf.SCRYPT_COST
                + ", \"r\": "
                + PasswordKdf.SCRYPT_BLOCK
                + ", \"p\": 1"
            : "\"pbkdf2\", \"params\": {\"c\": "
                + Eip2335.ITERATIONS
                + ", \"prf\": \"hmac-sha256\"";
    byte[] derived =
        kdf.derive(PasswordEncoding.EIP_2335.bytes(CharBuffer.wrap(password)), Eip2335.LENGTH);
    try {
      byte[] sealed = key.withRaw(raw -> Eip2335.counterMode(derived, iv, raw));
      return String.format(
          TEMPLATE,
          function + ", \"dklen\": 32, \"salt\": \"" + Hex.toHexString(salt) + "\"}",
          Hex.toHexString(Eip2335.checksum(derived, sealed)),
          Hex.toHexString(iv),
          Hex.toHexString(sealed),
          Hex.toHexString(key.getPublicKey().getRaw()),
          path,
          UUID.randomUUID());
    } finally {
      Arrays.fill(derived, (byte) 0);
    }
  }
}
