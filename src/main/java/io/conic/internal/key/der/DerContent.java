package io.conic.internal.key.der;

import java.security.InvalidKeyException;
import org.bouncycastle.asn1.ASN1BitString;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;

/** What people mistake for one another, told apart by the types of a SEQUENCE's first two items. */
public enum DerContent {
  PUBLIC_KEY("a public key", ASN1Sequence.class, ASN1BitString.class),
  PRIVATE_KEY("a private key", ASN1Integer.class, ASN1Sequence.class),
  ENCRYPTED_KEY("an encrypted private key", ASN1Sequence.class, ASN1OctetString.class),
  CERTIFICATE("a certificate or a request for one", ASN1Sequence.class, ASN1Sequence.class),
  PKCS1_KEY("an RSA or DSA key", ASN1Integer.class, ASN1Integer.class),
  SEC1_KEY("an EC private key", ASN1Integer.class, ASN1OctetString.class);

  private final String description;
  private final Class<?> first;
  private final Class<?> second;

  DerContent(String description, Class<?> first, Class<?> second) {
    this.description = description;
    this.first = first;
    this.second = second;
  }

  public boolean isIn(byte[] der) throws InvalidKeyException {
    ASN1Encodable[] items = StrictDer.parse(der, ASN1Sequence::getInstance).toArray();
    return items.length >= 2 && first.isInstance(items[0]) && second.isInstance(items[1]);
  }

  /** Refuses DER that is recognisably something else. */
  public void expectIn(byte[] der) throws InvalidKeyException {
    // A PKCS#12 file has the shape of a private key, but the version 3.
    if (PRIVATE_KEY.isIn(der) && StrictDer.has(der, StrictDer.contents(der, 0) + 2, 3)) {
      throw new InvalidKeyException(
          "expected "
              + description
              + ", found a PKCS#12 keystore, which java.security.KeyStore reads");
    }
    if (isIn(der)) {
      return;
    }
    for (DerContent found : values()) {
      if (found.isIn(der)) {
        throw new InvalidKeyException("expected " + description + ", found " + found.description);
      }
    }
  }
}
