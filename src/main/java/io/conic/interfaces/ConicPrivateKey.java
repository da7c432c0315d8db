package io.conic.interfaces;

import java.security.PrivateKey;
import java.security.spec.AlgorithmParameterSpec;

/** A Joux or BLS private key. Its raw form is a {@link io.conic.spec.RawPrivateKeySpec}. */
public interface ConicPrivateKey extends ConicKey, PrivateKey {
  /** {@return the matching public key} It stays available after {@link #destroy}. */
  ConicPublicKey getPublicKey();

  /**
   * {@return the curve and variant, in a form that key pair generators take} It is a {@link
   * java.security.spec.NamedParameterSpec} for Joux and a {@link io.conic.spec.BlsParameterSpec}
   * for BLS.
   */
  AlgorithmParameterSpec getParams();

  /** Wipes the secret. Services refuse the key from then on, even those already given it. */
  @Override
  void destroy();
}
