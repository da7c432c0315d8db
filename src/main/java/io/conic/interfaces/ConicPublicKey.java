package io.conic.interfaces;

import java.security.PublicKey;
import java.security.spec.AlgorithmParameterSpec;

/** A Joux or BLS public key. */
public interface ConicPublicKey extends ConicKey, PublicKey {
  /** {@return the key's compressed points, without the X.509 wrapping} */
  byte[] getRaw();

  /**
   * {@return a {@link java.security.spec.NamedParameterSpec} of the curve and variant}
   *
   * @throws UnsupportedOperationException before Android 13, which lacks that class
   */
  AlgorithmParameterSpec getParams();
}
