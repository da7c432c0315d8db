package io.conic;

import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.key.encrypted.Eip2335Writer;
import io.conic.internal.key.encrypted.EncryptedPkcs8;
import io.conic.internal.key.jwk.Jwk;
import io.conic.internal.key.jwk.Multikey;
import io.conic.internal.key.text.Pem;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.Arrays;

/**
 * Writes keys as PEM, JWK, Multikey and EIP-2335 keystores, all of which {@link KeyReader} reads.
 */
public final class KeyWriter {
  /** How a password becomes a key. */
  public enum Kdf {
    /**
     * Scrypt with n = 2^18, r = 8 and p = 1. Writing and reading each need 301 MiB of free heap.
     */
    SCRYPT,

    /** PBKDF2 with HMAC-SHA-256, which takes little memory, for a guesser too. */
    PBKDF2
  }

  private KeyWriter() {}

  /**
   * {@return a {@code PUBLIC KEY} block}
   *
   * @param key a Joux or BLS key
   * @throws InvalidKeyException if it is neither
   */
  public static String toPem(PublicKey key) throws InvalidKeyException {
    return Pem.PUBLIC.write(PublicKeyImpl.from(key).getEncoded());
  }

  /**
   * {@return a {@code PRIVATE KEY} block} It is not encrypted, and a string cannot be wiped.
   *
   * @param key a Joux or BLS key
   * @throws InvalidKeyException if it is neither, or has been destroyed
   */
  public static String toPem(PrivateKey key) throws InvalidKeyException {
    byte[] der = PrivateKeyImpl.from(key).getEncoded();
    String pem = Pem.PRIVATE.write(der);
    Arrays.fill(der, (byte) 0);
    return pem;
  }

  /**
   * {@return a JSON Web Key} The names of its curves come from a draft.
   *
   * @param key a BLS key on BLS12-381, of either variant
   * @throws InvalidKeyException if it is another kind of key
   */
  public static String toJwk(PublicKey key) throws InvalidKeyException {
    return Jwk.write(PublicKeyImpl.from(key));
  }

  /**
   * {@return a JSON Web Key with the secret in it} It is not encrypted, and a string cannot be
   * wiped.
   *
   * @param key a BLS key on BLS12-381, of either variant
   * @throws InvalidKeyException if it is another kind of key, or has been destroyed
   */
  public static String toJwk(PrivateKey key) throws InvalidKeyException {
    return Jwk.write(PrivateKeyImpl.from(key));
  }

  /**
   * {@return a Multikey} With {@code did:key:} before it, it is a decentralised identifier.
   *
   * @param key a BLS key on BLS12-381, of either variant
   * @throws InvalidKeyException if it is another kind of key
   */
  public static String toMultikey(PublicKey key) throws InvalidKeyException {
    return Multikey.write(PublicKeyImpl.from(key));
  }

  /**
   * {@return an {@code ENCRYPTED PRIVATE KEY} block under PBKDF2, which the JDK reads too}
   *
   * @param key a Joux or BLS key
   * @param password is not changed or kept
   * @throws InvalidKeyException if it is neither, or has been destroyed
   */
  public static String toEncryptedPem(PrivateKey key, char[] password) throws InvalidKeyException {
    return toEncryptedPem(key, password, Kdf.PBKDF2);
  }

  /**
   * {@return an {@code ENCRYPTED PRIVATE KEY} block}
   *
   * @param key a Joux or BLS key
   * @param password is not changed or kept
   * @param kdf derives the key of AES-256
   * @throws InvalidKeyException if the key is unusable, or the heap too small for scrypt
   */
  public static String toEncryptedPem(PrivateKey key, char[] password, Kdf kdf)
      throws InvalidKeyException {
    return Pem.ENCRYPTED.write(
        EncryptedPkcs8.write(PrivateKeyImpl.from(key), password, kdf.equals(Kdf.SCRYPT)));
  }

  /**
   * {@return an EIP-2335 keystore under scrypt, with an empty path}
   *
   * @param key a {@code BLS12-381} key
   * @param password is not changed or kept
   * @throws InvalidKeyException if it is another kind of key, or the heap too small for scrypt
   */
  public static String toEip2335(PrivateKey key, char[] password) throws InvalidKeyException {
    return toEip2335(key, password, "", Kdf.SCRYPT);
  }

  /**
   * {@return an EIP-2335 keystore}
   *
   * @param key a {@code BLS12-381} key
   * @param password is not changed or kept
   * @param path where the key was derived, or empty; it is only recorded
   * @param kdf derives the key of the cipher
   * @throws InvalidKeyException if it is another kind of key, or the heap too small for scrypt
   * @throws IllegalArgumentException if the path is malformed
   */
  public static String toEip2335(PrivateKey key, char[] password, String path, Kdf kdf)
      throws InvalidKeyException {

    return Eip2335Writer.write(PrivateKeyImpl.from(key), password, path, kdf.equals(Kdf.SCRYPT));
  }
}
