package io.conic.internal.scheme;

import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;

/** Bouncy Castle's HKDF as one call. */
public final class Hkdf {
  private Hkdf() {}

  private static byte[] derive(Digest digest, byte[] salt, byte[] secret, byte[] info, int length) {
    HKDFBytesGenerator generator = new HKDFBytesGenerator(digest);
    generator.init(new HKDFParameters(secret, salt, info));
    byte[] output = new byte[length];
    generator.generateBytes(output, 0, length);
    return output;
  }

  public static byte[] sha512(byte[] salt, byte[] secret, byte[] info, int length) {
    return derive(new SHA512Digest(), salt, secret, info, length);
  }

  public static byte[] sha256(byte[] salt, byte[] secret, byte[] info, int length) {
    return derive(new SHA256Digest(), salt, secret, info, length);
  }
}
