package io.conic.spec;

/** A public key as its compressed points, the form that Ethereum and drand use. */
public final class RawPublicKeySpec extends RawKeySpec {
  /**
   * Copies a key, which a key factory will check.
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param key the key's bytes
   */
  public RawPublicKeySpec(String parameterName, byte[] key) {
    super(parameterName, key);
  }
}
