package io.conic.internal.key;

import java.security.InvalidKeyException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a key in whichever form it comes: DER, PEM, hex, Base64 or raw bytes. It never guesses. */
public final class KeyParser {
  /** Leaves room for a chain of certificates and their descriptions beside the key. */
  public static final int MAX_INPUT = 1 << 20;

  private static final int SEQUENCE = 0x30;

  private final @Nullable KeyType expected;
  private final Pem kind;

  /** Raw keys can be read only where a type is expected. */
  public KeyParser(@Nullable KeyType expected, Pem kind) {
    this.expected = expected;
    this.kind = kind;
  }

  public AbstractKey read(byte[] input) throws InvalidKeyException {
    requireSmall(input.length);
    String text = KeyText.decode(input);
    boolean binary = !Pem.occursIn(text) && !KeyText.isPrintable(KeyText.withoutSpace(text));
    return binary ? readBytes(input.clone()) : read(text);
  }

  public AbstractKey read(String text) throws InvalidKeyException {
    requireSmall(text.length());
    return Pem.occursIn(text)
        ? readDer(kind.read(text))
        : readBytes(unspell(KeyText.withoutSpace(text)));
  }

  private byte[] unspell(String compact) throws InvalidKeyException {
    if (compact.isEmpty()) {
      throw new InvalidKeyException("the input is empty");
    }
    if (compact.contains("-----")) {
      throw new InvalidKeyException("damaged PEM: its BEGIN line is missing or malformed");
    }
    boolean prefixed = compact.regionMatches(true, 0, "0x", 0, 2);
    String digits = prefixed ? compact.substring(2) : compact;
    if (!KeyText.isHex(digits)) {
      // Base64 may begin with 0x too, and is then believed only if it has the right length.
      return KeyText.base64(compact)
          .filter(bytes -> !prefixed || isRaw(bytes))
          .orElseThrow(() -> new InvalidKeyException("the input is not PEM, hex or Base64"));
    }
    if (!prefixed && KeyText.base64(compact).filter(this::isRaw).isPresent()) {
      throw new InvalidKeyException(
          "the input is ambiguous: it has only hex digits, but a key's length only as Base64"
              + lengthHint(digits.length() / 2));
    }
    return KeyText.hex(digits)
        .orElseThrow(() -> new InvalidKeyException("the input has an odd number of hex digits"));
  }

  private AbstractKey readBytes(byte[] bytes) throws InvalidKeyException {
    if (expected != null && isRaw(bytes)) {
      return kind == Pem.PUBLIC
          ? PublicKeyImpl.decode(expected, bytes)
          : PrivateKeyImpl.decode(expected, bytes);
    }
    String hint = lengthHint(bytes.length);
    if (hint.isEmpty() && bytes.length > 0 && bytes[0] == SEQUENCE) {
      return readDer(bytes);
    }
    if (expected == null) {
      throw new InvalidKeyException(
          "the input is not DER or PEM, and a raw key is ambiguous: it names no algorithm or curve."
              + " Give them to KeyReader.of");
    }
    throw new InvalidKeyException(
        "wrong length of "
            + expected
            + " "
            + kind
            + " key: expected "
            + rawLength(expected, kind)
            + " bytes, found "
            + bytes.length
            + hint);
  }

  private AbstractKey readDer(byte[] der) throws InvalidKeyException {
    try {
      AbstractKey key = kind == Pem.PUBLIC ? KeyDer.readPublic(der) : KeyDer.readPrivate(der);
      if (expected != null && !expected.equals(key.type())) {
        throw new InvalidKeyException(
            "expected a " + expected + " key, found a " + key.type() + " key");
      }
      return key;
    } finally {
      Arrays.fill(der, (byte) 0);
    }
  }

  private boolean isRaw(byte[] bytes) {
    return expected != null && bytes.length == rawLength(expected, kind);
  }

  /** Says what else on the expected curve has this length. */
  private String lengthHint(int length) {
    if (expected == null) {
      return "";
    }
    if (length == rawLength(expected, Pem.PRIVATE)) {
      return "; " + length + " bytes is the length of a private key";
    }
    for (KeyType type : expected.relatives()) {
      if (length == rawLength(type, Pem.PUBLIC)) {
        return "; " + length + " bytes is the length of a " + type + " public key";
      }
    }
    return "";
  }

  private static int rawLength(KeyType type, Pem kind) {
    return kind == Pem.PUBLIC
        ? type.scheme().publicLength()
        : type.scheme().scalars().encodedLength();
  }

  private static void requireSmall(int length) throws InvalidKeyException {
    if (length > MAX_INPUT) {
      throw new InvalidKeyException("the input is too large: the limit is " + MAX_INPUT + " bytes");
    }
  }
}
