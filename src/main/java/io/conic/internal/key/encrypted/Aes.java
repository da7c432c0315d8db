package io.conic.internal.key.encrypted;

import java.security.GeneralSecurityException;
import java.security.ProviderException;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Optional;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** The JDK's AES as one call. */
final class Aes {
  private Aes() {}

  /** Returns nothing if the padding or the tag is wrong. Only the key's first bytes are used. */
  static Optional<byte[]> apply(
      String mode,
      int direction,
      byte[] key,
      int keyLength,
      AlgorithmParameterSpec iv,
      byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/" + mode);
      cipher.init(direction, new SecretKeySpec(key, 0, keyLength, "AES"), iv);
      return Optional.of(cipher.doFinal(input));
    } catch (BadPaddingException e) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new ProviderException("no provider can run AES/" + mode, e);
    }
  }
}
