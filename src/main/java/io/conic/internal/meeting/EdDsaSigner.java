package io.conic.internal.meeting;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Provider;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.Ed25519PublicKeyParameters;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.bouncycastle.crypto.signers.Ed448Signer;
import org.jspecify.annotations.Nullable;

/**
 * Verifies with Bouncy Castle, which is several times as fast as the JDK and ignores no surplus
 * bytes.
 */
record EdDsaSigner(Signer installed, AsymmetricKeyParameter key) implements Signer {
  @Override
  public byte[] sign(PrivateKey secret, @Nullable Provider provider, byte[] message)
      throws GeneralSecurityException {
    return installed.sign(secret, provider, message);
  }

  @Override
  public boolean verify(byte[] message, byte[] signature) {
    org.bouncycastle.crypto.Signer verifier =
        key instanceof Ed25519PublicKeyParameters
            ? new Ed25519Signer()
            : new Ed448Signer(new byte[0]);
    verifier.init(false, key);
    verifier.update(message, 0, message.length);
    return verifier.verifySignature(signature);
  }

  @Override
  public Object essence() {
    return installed.essence();
  }
}
