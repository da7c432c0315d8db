package io.conic.internal.key;

import io.conic.internal.key.der.DerContent;
import io.conic.internal.key.der.ScalarPlace;
import io.conic.internal.key.der.StrictDer;
import java.math.BigInteger;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.Map;
import org.bouncycastle.asn1.ASN1BitString;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** Keys in X.509 and PKCS#8 form. */
public final class KeyDer {
  private static final Map<String, String> OTHER_ALGORITHMS =
      Map.of(
          "1.2.840.113549.1.1.1", "RSA",
          "1.2.840.113549.1.1.10", "RSASSA-PSS",
          "1.2.840.113549.1.3.1", "Diffie-Hellman",
          "1.2.840.10040.4.1", "DSA",
          "1.2.840.10045.2.1", "EC",
          "1.3.101.110", "X25519",
          "1.3.101.111", "X448",
          "1.3.101.112", "Ed25519",
          "1.3.101.113", "Ed448");

  private KeyDer() {}

  public static PublicKeyImpl readPublic(byte[] der) throws InvalidKeyException {
    return findPublic(der).checked();
  }

  public static PublicEncoding findPublic(byte[] der) throws InvalidKeyException {
    DerContent.PUBLIC_KEY.expectIn(ScalarPlace.blanked(der));
    SubjectPublicKeyInfo info = StrictDer.parse(der, SubjectPublicKeyInfo::getInstance);
    AlgorithmIdentifier identifier = info.getAlgorithm();
    KeyType type =
        identifier.equals(identifier(Oids.INTERNET_COMPUTER_KEY, Oids.INTERNET_COMPUTER_CURVE))
            ? KeyAlgorithm.BLS.named("BLS12-381-MinSig")
            : type(identifier);
    return new PublicEncoding(type, octets(info.getPublicKeyData()), false);
  }

  public static PrivateKeyImpl readPrivate(byte[] der) throws InvalidKeyException {
    byte[] harmless = ScalarPlace.blanked(der);
    DerContent.PRIVATE_KEY.expectIn(harmless);
    PrivateKeyInfo info = StrictDer.parse(harmless, PrivateKeyInfo::getInstance);
    KeyType type = type(info.getPrivateKeyAlgorithm());
    int length =
        StrictDer.parse(info.getPrivateKey().getOctets(), ASN1OctetString::getInstance)
            .getOctets()
            .length;
    int start = ScalarPlace.start(der);
    if (start < 0) {
      throw StrictDer.damaged("it does not have the structure of a key");
    }
    PrivateKeyImpl key =
        PrivateKeyImpl.decode(type, Arrays.copyOfRange(der, start, start + length));
    if (info.hasPublicKey()
        && !Arrays.equals(octets(info.getPublicKeyData()), key.getPublicKey().getRaw())) {
      key.destroy();
      throw new InvalidKeyException("the enclosed public key does not match the private key");
    }
    return key;
  }

  /** For a copy of the encoding that the caller owns. */
  public static PrivateKeyImpl readPrivateAndWipe(byte[] der) throws InvalidKeyException {
    try {
      return readPrivate(der);
    } finally {
      Arrays.fill(der, (byte) 0);
    }
  }

  static byte[] writePublic(KeyType type, byte[] raw) {
    return StrictDer.encode(new SubjectPublicKeyInfo(identifier(type.oid(), type.curveOid()), raw));
  }

  static byte[] writePrivate(KeyType type, byte[] raw) {
    byte[] wrapped = StrictDer.encode(new DEROctetString(new byte[raw.length]));
    ASN1Encodable[] items = {
      new ASN1Integer(BigInteger.ZERO),
      identifier(type.oid(), type.curveOid()),
      new DEROctetString(wrapped)
    };
    byte[] der = StrictDer.encode(new DERSequence(items));
    System.arraycopy(raw, 0, der, der.length - raw.length, raw.length);
    return der;
  }

  private static AlgorithmIdentifier identifier(String key, String curve) {
    return new AlgorithmIdentifier(new ASN1ObjectIdentifier(key), new ASN1ObjectIdentifier(curve));
  }

  private static KeyType type(AlgorithmIdentifier identifier) throws InvalidKeyException {
    String oid = identifier.getAlgorithm().getId();
    String curve =
        identifier.getParameters() instanceof ASN1ObjectIdentifier id ? id.getId() : "none";
    boolean ours = false;
    for (KeyType type : KeyType.ALL) {
      ours |= type.oid().equals(oid);
      if (type.oid().equals(oid) && type.curveOid().equals(curve)) {
        return type;
      }
    }
    throw new InvalidKeyException(
        ours
            ? "the key names a curve that its algorithm does not have: " + curve
            : "the key's algorithm is "
                + OTHER_ALGORITHMS.getOrDefault(oid, oid)
                + ", not Joux or BLS");
  }

  private static byte[] octets(ASN1BitString bits) throws InvalidKeyException {
    if (bits.getPadBits() != 0) {
      throw new InvalidKeyException("damaged DER: the public key is not a whole number of bytes");
    }
    return bits.getOctets();
  }
}
