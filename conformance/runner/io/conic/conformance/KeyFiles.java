package io.conic.conformance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;

/** Writes the specification's key files for one curve, independently of any provider. */
public record KeyFiles(String curve) {
  /** The arc of all identifiers. */
  public static final String ARC = "2.25.112560701112568040720996813938943115237";

  /** The kinds of key, in the order of their identifiers. */
  public enum Kind {
    JOUX,
    BLS_IN_G1,
    BLS_IN_G2;

    String algorithm() {
      return this == JOUX ? "Joux" : "BLS";
    }
  }

  /** Returns the X.509 form of a raw public key. */
  public byte[] x509(Kind kind, byte[] raw) throws IOException {
    return sequence(identifier(kind), new DERBitString(raw));
  }

  /** Returns the PKCS#8 form of a scalar, in version 1 if any items are to follow it. */
  public byte[] pkcs8(Kind kind, byte[] scalar, ASN1Encodable... more) throws IOException {
    List<ASN1Encodable> items = new ArrayList<>();
    items.add(new ASN1Integer(more.length == 0 ? 0 : 1));
    items.add(identifier(kind));
    items.add(new DEROctetString(new DEROctetString(scalar).getEncoded()));
    items.addAll(List.of(more));
    return sequence(items.toArray(ASN1Encodable[]::new));
  }

  private ASN1Encodable identifier(Kind kind) {
    int keyArc = List.of(Kind.values()).indexOf(kind) + 1;
    int curveArc = Conformance.CURVES.indexOf(curve) + 1;
    return new AlgorithmIdentifier(
        new ASN1ObjectIdentifier(ARC + ".1." + keyArc),
        new ASN1ObjectIdentifier(ARC + ".3." + curveArc));
  }

  private static byte[] sequence(ASN1Encodable... items) throws IOException {
    return new DERSequence(items).getEncoded();
  }
}
