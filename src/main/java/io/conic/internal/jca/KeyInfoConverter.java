package io.conic.internal.jca;

import io.conic.internal.key.KeyDer;
import java.io.IOException;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.PublicKey;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter;

/** Turns Bouncy Castle's key structures into our keys. */
public final class KeyInfoConverter implements AsymmetricKeyInfoConverter {
  @Override
  public PrivateKey generatePrivate(PrivateKeyInfo info) throws IOException {

    try {
      return KeyDer.readPrivateAndWipe(info.getEncoded(ASN1Encoding.DER));
    } catch (InvalidKeyException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public PublicKey generatePublic(SubjectPublicKeyInfo info) throws IOException {
    try {
      return KeyDer.readPublic(info.getEncoded(ASN1Encoding.DER));
    } catch (InvalidKeyException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
