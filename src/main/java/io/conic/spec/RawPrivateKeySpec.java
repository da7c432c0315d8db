package io.conic.spec;

/** A private key as its big-endian scalar of fixed width. */
public final class RawPrivateKeySpec extends RawKeySpec {
  /**
   * Copies a key, which a key factory will check.
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param key the key's bytes
   */
  public RawPrivateKeySpec(String parameterName, byte[] key) {
    super(parameterName, key);
  }
}
