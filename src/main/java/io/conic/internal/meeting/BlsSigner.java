package io.conic.internal.meeting;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.BlsSuite;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.Signature;
import java.security.SignatureException;
import org.jspecify.annotations.Nullable;

/** The basic BLS scheme. Only a private key that cannot be exported needs its own provider. */
record BlsSigner(PublicKeyImpl key) implements Signer {
  @Override
  public byte[] sign(PrivateKey secret, @Nullable Provider provider, byte[] message)
      throws GeneralSecurityException {
    if (provider != null || !"PKCS#8".equalsIgnoreCase(secret.getFormat())) {
      Signature signer = ProviderScheme.engine("BLS", provider);
      signer.initSign(secret);
      signer.update(message);
      return signer.sign();
    }
    PrivateKeyImpl own = KeyAlgorithm.BLS.require(PrivateKeyImpl.from(secret));
    BlsSuite suite = suite(own.type());
    return own.withSecret(scalar -> suite.sign(scalar, suite.begin(key.value()).update(message)));
  }

  @Override
  public boolean verify(byte[] message, byte[] signature) throws SignatureException {
    BlsSuite suite = suite(key.type());
    return suite.verify(key.value(), suite.begin(key.value()).update(message), signature);
  }

  private static BlsSuite suite(KeyType type) {
    return BlsSuite.of(type.bls(), BlsMode.NUL, null);
  }

  @Override
  public Object essence() {
    return key;
  }
}
