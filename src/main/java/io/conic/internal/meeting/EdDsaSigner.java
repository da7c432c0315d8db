package io.conic.internal.meeting;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.util.Arrays;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.Ed25519PublicKeyParameters;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.bouncycastle.crypto.signers.Ed448Signer;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.crypto.util.PublicKeyFactory;
import org.jspecify.annotations.Nullable;

/**
 * Verifies with Bouncy Castle, which is several times as fast as the JDK and ignores no surplus
 * bytes. That also signs where no provider can, as on Android.
 */
record EdDsaSigner(ProviderScheme installed, AsymmetricKeyParameter key, Object essence)
    implements Signer {
  static EdDsaSigner of(ProviderScheme installed, byte[] encoding) throws IOException {
    return new EdDsaSigner(
        installed,
        PublicKeyFactory.createKey(encoding),
        SubjectPublicKeyInfo.getInstance(encoding).getPublicKeyData());
  }

  @Override
  public byte[] sign(PrivateKey secret, @Nullable Provider provider, byte[] message)
      throws GeneralSecurityException {
    try {
      return installed.sign(secret, provider, message);
    } catch (NoSuchAlgorithmException missing) {
      byte[] encoding = provider == null ? ProviderScheme.pkcs8(secret) : null;
      if (encoding == null) {
        throw missing;
      }
      try {
        return engine(true, PrivateKeyFactory.createKey(encoding), message).generateSignature();
      } catch (IOException | CryptoException | RuntimeException e) {
        throw new InvalidKeyException("the private key is no key of " + installed.keys());
      } finally {
        Arrays.fill(encoding, (byte) 0);
      }
    }
  }

  @Override
  public boolean verify(byte[] message, byte[] signature) {
    return engine(false, key, message).verifySignature(signature);
  }

  private org.bouncycastle.crypto.Signer engine(
      boolean signs, AsymmetricKeyParameter with, byte[] message) {
    org.bouncycastle.crypto.Signer engine =
        key instanceof Ed25519PublicKeyParameters
            ? new Ed25519Signer()
            : new Ed448Signer(new byte[0]);
    engine.init(signs, with);
    engine.update(message, 0, message.length);
    return engine;
  }
}
