package io.conic.internal.meeting;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Provider;
import org.jspecify.annotations.Nullable;

/** What differs between BLS, which needs no installed provider, and the JDK's algorithms. */
interface Signer {
  byte[] sign(PrivateKey key, @Nullable Provider provider, byte[] message)
      throws GeneralSecurityException;

  boolean verify(byte[] message, byte[] signature) throws GeneralSecurityException;

  /** Is equal for all encodings of one key. */
  Object essence();
}
