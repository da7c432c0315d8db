package io.conic.internal.key.der;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.util.function.Function;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Object;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.BERTags;

/** Bouncy Castle's ASN.1 parser, held to DER, to limits of size and depth, and to one exception. */
public final class StrictDer {
  /** The largest real key has about 1,200 bytes. */
  public static final int MAX_LENGTH = 16 * 1024;

  /** A real key nests three deep, or five with attributes. */
  public static final int MAX_DEPTH = 16;

  public static final int SEQUENCE = 0x30;

  /** Only an attribute's value, which lies this deep, may have a tag of several bytes. */
  private static final int ATTRIBUTE_DEPTH = 5;

  private static final int CONSTRUCTED = 0x20;
  private static final int LONG_TAG = 0x1f;
  private static final int LONG_LENGTH = 0x80;

  private StrictDer() {}

  /** Parses bytes that must be exactly the DER of what {@code structure} makes of them. */
  public static <T extends ASN1Object> T parse(byte[] der, Function<ASN1Primitive, T> structure)
      throws InvalidKeyException {
    check(der);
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

  /** Checks the size, the lengths and the depth, without copying anything. */
  public static void check(byte[] der) throws InvalidKeyException {
    if (der.length > MAX_LENGTH) {
      throw new InvalidKeyException(
          "the key is too large: " + der.length + " bytes of DER, over the limit of " + MAX_LENGTH);
    }
    if (skipValue(der, 0, der.length, 1) != der.length) {
      throw damaged("bytes follow its end");
    }
  }

  public static boolean isWellFormed(byte[] der) {
    try {
      check(der);
      return true;
    } catch (InvalidKeyException e) {
      return false;
    }
  }

  /**
   * Whether the bytes begin as X.509 and PKCS#8 do, up to the tag of the algorithm's identifier.
   */
  public static boolean beginsLikeAKey(byte[] der) {
    int at = contents(der, 0);
    at += has(der, at, BERTags.INTEGER) && has(der, at + 1, 1) ? 3 : 0;
    return has(der, 0, SEQUENCE)
        && has(der, at, SEQUENCE)
        && has(der, contents(der, at), BERTags.OBJECT_IDENTIFIER);
  }

  /** No text in UTF-8 begins so. */
  public static boolean beginsALongSequence(byte[] der) {
    return has(der, 0, SEQUENCE) && contents(der, 0) > 2 && contents(der, 0) <= 6;
  }

  /** Returns where the contents of a value with a short tag begin. */
  public static int contents(byte[] der, int start) {
    int first = start + 1 < der.length ? der[start + 1] & 0xff : 0;
    return start + 2 + Math.max(0, first - LONG_LENGTH);
  }

  /** Returns where a value of checked DER ends. */
  public static int end(byte[] der, int start) throws InvalidKeyException {
    return skipValue(der, start, der.length, 2);
  }

  public static boolean has(byte[] der, int at, int value) {
    return at < der.length && (der[at] & 0xff) == value;
  }

  public static byte[] encode(ASN1Object object) {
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
    int lengthAt = afterTag(der, start, limit, depth);
    int first = der[lengthAt] & 0xff;
    int lengthBytes = first < LONG_LENGTH ? 0 : first - LONG_LENGTH;
    if (first == LONG_LENGTH || lengthBytes > 4) {
      throw damaged("it has a tag or a length that no key has");
    }
    int at = lengthAt + 1 + lengthBytes;
    long length = lengthBytes == 0 ? first : longLength(der, lengthAt + 1, lengthBytes);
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

  private static int afterTag(byte[] der, int start, int limit, int depth)
      throws InvalidKeyException {
    int at = start + 1;
    if (at < limit && (der[start] & LONG_TAG) == LONG_TAG) {
      if (depth < ATTRIBUTE_DEPTH) {
        throw damaged("it has a tag or a length that no key has");
      }
      while (at < limit && der[at] < 0) {
        at++;
      }
      at++;
    }
    if (at >= limit) {
      throw damaged("it is cut short");
    }
    return at;
  }

  private static long longLength(byte[] der, int start, int count) {
    long length = 0;
    for (int i = start; i < Math.min(start + count, der.length); i++) {
      length = length << 8 | der[i] & 0xff;
    }
    return length;
  }

  public static InvalidKeyException damaged(String cause) {
    return new InvalidKeyException("damaged DER: " + cause);
  }
}
