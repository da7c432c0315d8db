package io.conic.internal.key.der;

import java.security.InvalidKeyException;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.nist.NISTNamedCurves;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.math.ec.ECPoint;

/** The one encoding in which an identity counts. */
public final class UsualEncoding {
  private static final List<String> CURVES = List.of("P-256", "P-384", "P-521");

  private UsualEncoding() {}

  /** An EC key gets its curve's name and an uncompressed point. Other keys stay as they are. */
  public static byte[] of(byte[] encoding) throws InvalidKeyException {
    SubjectPublicKeyInfo info = StrictDer.parse(encoding, SubjectPublicKeyInfo::getInstance);
    AlgorithmIdentifier algorithm = info.getAlgorithm();
    if (!algorithm.getAlgorithm().equals(X9ObjectIdentifiers.id_ecPublicKey)) {
      return encoding;
    }
    try {
      for (String name : CURVES) {
        ASN1ObjectIdentifier oid = NISTNamedCurves.getOID(name);
        if (describes(algorithm.getParameters(), oid)) {
          ECPoint point =
              NISTNamedCurves.getByOID(oid)
                  .getCurve()
                  .decodePoint(info.getPublicKeyData().getOctets());
          return StrictDer.encode(
              new SubjectPublicKeyInfo(
                  new AlgorithmIdentifier(algorithm.getAlgorithm(), oid), point.getEncoded(false)));
        }
      }
      return encoding;
    } catch (RuntimeException e) {
      // Bouncy Castle reports a wrong shape by whichever unchecked exception it runs into.
      throw new InvalidKeyException(
          "the EC identity has damaged parameters, or its point is not on its curve", e);
    }
  }

  /** Explicit parameters must match in everything, since another generator makes another key. */
  private static boolean describes(ASN1Encodable parameters, ASN1ObjectIdentifier curve) {
    if (!(parameters instanceof ASN1Sequence)) {
      return curve.equals(parameters);
    }
    X9ECParameters given = X9ECParameters.getInstance(parameters);
    X9ECParameters named = NISTNamedCurves.getByOID(curve);
    return named.getCurve().equals(given.getCurve())
        && named.getG().equals(given.getG())
        && named.getN().equals(given.getN())
        && (given.getH() == null || named.getH().equals(given.getH()));
  }
}
