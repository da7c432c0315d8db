package io.conic;

import io.conic.internal.key.Pem;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.Arrays;

/**
 * Writes keys as PEM, which {@link KeyReader}, Bouncy Castle and {@code openssl asn1parse} read.
 */
public final class KeyWriter {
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
}
