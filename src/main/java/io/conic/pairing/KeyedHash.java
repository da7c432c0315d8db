package io.conic.pairing;

import java.security.SecureRandom;
import java.util.Arrays;
import org.bouncycastle.crypto.macs.SipHash;
import org.bouncycastle.crypto.params.KeyParameter;

/** Hash codes of values that may be secret: SipHash, under a key that never leaves this class. */
final class KeyedHash {
  private static final KeyParameter KEY = randomKey();

  private KeyedHash() {}

  /** Wipes the encoding. */
  static int of(byte[] encoding) {
    SipHash hash = new SipHash();
    hash.init(KEY);
    hash.update(encoding, 0, encoding.length);
    Arrays.fill(encoding, (byte) 0);
    return Long.hashCode(hash.doFinal());
  }

  private static KeyParameter randomKey() {
    byte[] key = new byte[16];
    new SecureRandom().nextBytes(key);
    return new KeyParameter(key);
  }
}
