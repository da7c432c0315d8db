package io.conic.internal.key.encrypted;

import io.conic.internal.support.Digests;
import java.security.DigestException;
import java.security.MessageDigest;
import java.security.ProviderException;
import org.bouncycastle.crypto.ExtendedDigest;

/**
 * The runtime's SHA-256 for Bouncy Castle's PBKDF2, since it uses the processor's instructions. The
 * runtime's own PBKDF2 takes only characters, and a password here may be any bytes.
 */
final class RuntimeSha256 implements ExtendedDigest {
  private static final int LENGTH = 32;
  private static final int BLOCK = 64;

  private final MessageDigest digest = Digests.named("SHA-256");

  @Override
  public String getAlgorithmName() {
    return digest.getAlgorithm();
  }

  @Override
  public int getDigestSize() {
    return LENGTH;
  }

  @Override
  public int getByteLength() {
    return BLOCK;
  }

  @Override
  public void update(byte input) {
    digest.update(input);
  }

  @Override
  public void update(byte[] input, int offset, int length) {
    digest.update(input, offset, length);
  }

  @Override
  public int doFinal(byte[] output, int offset) {
    try {
      return digest.digest(output, offset, LENGTH);
    } catch (DigestException e) {
      throw new ProviderException(e);
    }
  }

  @Override
  public void reset() {
    digest.reset();
  }
}
