package io.conic.internal.key;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.util.function.Function;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Object;
import org.bouncycastle.asn1.ASN1Primitive;

/** Bouncy Castle's ASN.1 parser, held to DER, to limits of size and depth, and to one exception. */
final class StrictDer {
  /** The largest real key has about 1,200 bytes. */
  static final int MAX_LENGTH = 16 * 1024;

  /** A real key nests three deep, or five with attributes. */
  static final int MAX_DEPTH = 16;

  private static final int CONSTRUCTED = 0x20;
  private static final int LONG_TAG = 0x1f;
  private static final int LONG_LENGTH = 0x80;

  private StrictDer() {}

  /** Parses bytes that must be exactly the DER of what {@code structure} makes of them. */
  static <T extends ASN1Object> T parse(byte[] der, Function<ASN1Primitive, T> structure)
      throws InvalidKeyException {
    if (der.length > MAX_LENGTH) {
      throw new InvalidKeyException(
          "the key is too large: " + der.length + " bytes of DER, over the limit of " + MAX_LENGTH);
    }
    if (skipValue(der, 0, der.length, 1) != der.length) {
      throw damaged("bytes follow its end");
    }
    T parsed;
    boolean canonical;
    try {
      parsed = structure.apply(ASN1Primitive.fromByteArray(der));
      canonical = MessageDigest.isEqual(encode(parsed), der);
    } catch (IOException | RuntimeException e) {
      // Bouncy Castle reports a wrong shape by whichever unchecked exception it runs into.
      throw new InvalidKeyException("damaged DER: it does not have the structure of a key", e);
    }
    if (!canonical) {
      throw damaged("it is not in canonical form");
    }
    return parsed;
  }

  static byte[] encode(ASN1Object object) {
    try {
      return object.getEncoded(ASN1Encoding.DER);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks one value's lengths and depth, so that the parser cannot be made to recurse deeply. */
  private static int skipValue(byte[] der, int start, int limit, int depth)
      throws InvalidKeyException {
    if (depth > MAX_DEPTH) {
      throw new InvalidKeyException("the DER is nested too deeply: the limit is " + MAX_DEPTH);
    }
    if (limit - start < 2) {
      throw damaged("it is cut short");
    }
    int first = der[start + 1] & 0xff;
    int lengthBytes = first < LONG_LENGTH ? 0 : first - LONG_LENGTH;
    if ((der[start] & LONG_TAG) == LONG_TAG || first == LONG_LENGTH || lengthBytes > 4) {
      throw damaged("it has a tag or a length that no key has");
    }
    int at = start + 2 + lengthBytes;
    long length = lengthBytes == 0 ? first : longLength(der, start + 2, lengthBytes);
    if (at + length > limit) {
      throw damaged("it is cut short");
    }
    int end = at + (int) length;
    if ((der[start] & CONSTRUCTED) != 0) {
      while (at < end) {
        at = skipValue(der, at, end, depth + 1);
      }
    }
    return end;
  }

  private static long longLength(byte[] der, int start, int count) {
    long length = 0;
    for (int i = start; i < Math.min(start + count, der.length); i++) {
      length = length << 8 | der[i] & 0xff;
    }
    return length;
  }

  private static InvalidKeyException damaged(String cause) {
    return new InvalidKeyException("damaged DER: " + cause);
  }
}
