package io.conic.internal.support;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The runtime's hash functions. */
public final class Digests {
  private Digests() {}

  public static MessageDigest named(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("no provider offers " + algorithm, e);
    }
  }
}
