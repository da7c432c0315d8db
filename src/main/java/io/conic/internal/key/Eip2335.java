package io.conic.internal.key;

import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** Ethereum's keystores, version 4. */
public final class Eip2335 {
  private static final int VERSION = 4;
  private static final int ITERATIONS = 1 << 18;
  private static final int LENGTH = 32;
  private static final int HALF = LENGTH / 2;
  private static final HexFormat HEX = HexFormat.of();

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

  private Eip2335() {}

  static KeyType keyType() {
    return KeyAlgorithm.BLS.named("BLS12-381");
  }

  static boolean occursIn(String text) {
    return text.contains("\"kdf\"") && text.contains("\"cipher\"");
  }

  /** Takes a path that is empty or valid. */
  public static String write(PrivateKeyImpl key, char[] password, String path, boolean scrypt)
      throws InvalidKeyException {
    if (!key.type().equals(keyType())) {
      throw new InvalidKeyException(
          "an EIP-2335 keystore holds only "
              + keyType()
              + " keys; write this "
              + key.type()
              + " key as encrypted PEM");
    }
    byte[] salt = PasswordKdf.randomBytes(PasswordKdf.SALT_LENGTH);
    byte[] iv = PasswordKdf.randomBytes(HALF);
    PasswordKdf kdf =
        scrypt
            ? PasswordKdf.scrypt(salt, PasswordKdf.SCRYPT_COST, PasswordKdf.SCRYPT_BLOCK, 1)
            : PasswordKdf.pbkdf2(SHA256Digest::new, salt, ITERATIONS);
    String function =
        scrypt
            ? "\"scrypt\", \"params\": {\"n\": "
                + PasswordKdf.SCRYPT_COST
                + ", \"r\": "
                + PasswordKdf.SCRYPT_BLOCK
                + ", \"p\": 1"
            : "\"pbkdf2\", \"params\": {\"c\": " + ITERATIONS + ", \"prf\": \"hmac-sha256\"";
    byte[] derived = kdf.derive(Passwords.normalised(password, Passwords.Rule.EIP_2335), LENGTH);
    try {
      byte[] sealed = key.withRaw(raw -> counterMode(derived, iv, raw));
      return TEMPLATE.formatted(
          function + ", \"dklen\": 32, \"salt\": \"" + HEX.formatHex(salt) + "\"}",
          HEX.formatHex(checksum(derived, sealed)),
          HEX.formatHex(iv),
          HEX.formatHex(sealed),
          HEX.formatHex(key.getPublicKey().getRaw()),
          path,
          UUID.randomUUID());
    } finally {
      Arrays.fill(derived, (byte) 0);
    }
  }

  /** Checks all of the file before it derives anything. Some tools keep the crypto object alone. */
  static PrivateKeyImpl read(String text, char[] password) throws InvalidKeyException {
    JsonMembers file =
        JsonMembers.parse(
            text.substring(text.indexOf('{')).replaceFirst("[\\x00\\x1A]{1,64}\\s{0,2}$", ""));
    boolean bare = !file.has("version") && !file.has("crypto") && file.has("kdf");
    if (!bare && file.number("version") != VERSION) {
      throw new InvalidKeyException(
          "the keystore has the unknown version "
              + file.number("version")
              + "; Conic reads EIP-2335's version 4");
    }
    JsonMembers crypto = bare ? file : file.object("crypto");
    PasswordKdf kdf = kdf(crypto.object("kdf"));
    crypto.object("checksum").oneOf("function", "sha256");
    byte[] checksum = crypto.object("checksum").bytes("message", LENGTH);
    JsonMembers cipher = crypto.object("cipher");
    cipher.oneOf("function", "aes-128-ctr");
    byte[] iv = cipher.object("params").bytes("iv", HALF);
    byte[] sealed = cipher.bytes("message", LENGTH);
    byte[] publicKey =
        file.has("pubkey") && !file.text("pubkey").isEmpty()
            ? file.bytes("pubkey", keyType().scheme().publicLength())
            : null;

    byte[] derived = unlock(kdf, password, sealed, checksum);
    byte[] raw = counterMode(derived, iv, sealed);
    Arrays.fill(derived, (byte) 0);
    PrivateKeyImpl key = decode(raw);
    if (publicKey != null && !Arrays.equals(publicKey, key.getPublicKey().getRaw())) {
      key.destroy();
      throw file.damaged("pubkey", "does not match the key that it holds");
    }
    return key;
  }

  private static PrivateKeyImpl decode(byte[] raw) throws InvalidKeyException {
    try {
      return PrivateKeyImpl.decode(keyType(), raw);
    } catch (InvalidKeyException e) {
      throw new InvalidKeyException(
          "damaged keystore: the password is right, but it opens as an " + e.getMessage(), e);
    }
  }

  private static PasswordKdf kdf(JsonMembers kdf) throws InvalidKeyException {
    boolean scrypt = kdf.oneOf("function", "scrypt", "pbkdf2").equals("scrypt");
    JsonMembers params = kdf.object("params");
    // A longer key begins with the same bytes, and no more of it is used.
    if (params.number("dklen") < LENGTH) {
      throw params.damaged("dklen", "is below " + LENGTH);
    }
    if (scrypt) {
      return PasswordKdf.scrypt(
          params.bytes("salt"), params.number("n"), params.number("r"), params.number("p"));
    }
    params.oneOf("prf", "hmac-sha256");
    return PasswordKdf.pbkdf2(SHA256Digest::new, params.bytes("salt"), params.number("c"));
  }

  /** Tries each rule that makes other bytes of the password than the rule before it. */
  private static byte[] unlock(PasswordKdf kdf, char[] password, byte[] sealed, byte[] checksum)
      throws InvalidKeyException {
    byte[] previous = null;
    try {
      for (Passwords.Rule rule : Passwords.Rule.values()) {
        byte[] bytes = Passwords.normalised(password, rule);
        boolean isNew = previous == null || !MessageDigest.isEqual(bytes, previous);
        org.bouncycastle.util.Arrays.clear(previous);
        previous = bytes;
        if (isNew) {
          byte[] derived = kdf.derive(bytes.clone(), LENGTH);
          if (MessageDigest.isEqual(checksum, checksum(derived, sealed))) {
            return derived;
          }
          Arrays.fill(derived, (byte) 0);
        }
      }
    } finally {
      org.bouncycastle.util.Arrays.clear(previous);
    }
    throw new InvalidKeyException(
        "wrong password, or else the keystore's encrypted part was altered");
  }

  private static byte[] checksum(byte[] derived, byte[] sealed) {
    Digest digest = new SHA256Digest();
    digest.update(derived, HALF, HALF);
    digest.update(sealed, 0, sealed.length);
    byte[] checksum = new byte[LENGTH];
    digest.doFinal(checksum, 0);
    return checksum;
  }

  private static byte[] counterMode(byte[] derived, byte[] iv, byte[] input) {
    return Aes.apply(
            "CTR/NoPadding", Cipher.ENCRYPT_MODE, derived, HALF, new IvParameterSpec(iv), input)
        .orElseThrow();
  }
}
