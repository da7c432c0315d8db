package io.conic.internal.key.der;

import java.security.InvalidKeyException;
import org.bouncycastle.asn1.BERTags;

/** Finds the secret in PKCS#8 by its position, so that no parser ever copies it. */
public final class ScalarPlace {
  private ScalarPlace() {}

  /**
   * Bouncy Castle's parser leaves copies that nobody can wipe, so it is given zeros for the scalar.
   */
  public static byte[] blanked(byte[] der) throws InvalidKeyException {
    int start = start(der);
    if (start < 0) {
      return der;
    }
    int end = StrictDer.end(der, thirdItem(der));
    byte[] harmless = new byte[der.length];
    System.arraycopy(der, 0, harmless, 0, Math.min(start, end));
    System.arraycopy(der, end, harmless, end, der.length - end);
    return harmless;
  }

  /** Returns where the third item's inner OCTET STRING has its contents, or -1 if there is none. */
  public static int start(byte[] der) throws InvalidKeyException {
    StrictDer.check(der);
    int third = thirdItem(der);
    int inner = StrictDer.contents(der, third);
    return StrictDer.has(der, third, BERTags.OCTET_STRING)
            && StrictDer.has(der, inner, BERTags.OCTET_STRING)
        ? StrictDer.contents(der, inner)
        : -1;
  }

  private static int thirdItem(byte[] der) throws InvalidKeyException {
    int at = StrictDer.has(der, 0, StrictDer.SEQUENCE) ? StrictDer.contents(der, 0) : der.length;
    for (int item = 0; item < 2 && at < der.length; item++) {
      at = StrictDer.end(der, at);
    }
    return at;
  }
}
