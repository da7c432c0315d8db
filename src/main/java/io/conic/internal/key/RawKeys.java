package io.conic.internal.key;

import java.security.InvalidKeyException;
import java.util.Arrays;

/** The raw keys that a reader expects: their lengths, and what other bytes are likely to be. */
record RawKeys(KeyType type, Pem kind) {
  int length() {
    return kind == Pem.PUBLIC
        ? type.scheme().publicLength()
        : type.scheme().scalars().encodedLength();
  }

  boolean isLength(int length) {
    return length == length() || (kind == Pem.PUBLIC && length == 2 * length());
  }

  /** Whether the bytes have a key's length, but for extra leading zeros. */
  boolean fit(byte[] bytes) {
    if (isLength(bytes.length) || bytes.length < length()) {
      return isLength(bytes.length);
    }
    int padding = 0;
    int rest = 0;
    for (int i = 0; i < bytes.length; i++) {
      padding |= i < bytes.length - length() ? bytes[i] : 0;
      rest |= bytes[i];
    }
    return padding == 0 && rest != 0;
  }

  boolean isKey(byte[] bytes) {
    try {
      if (kind == Pem.PUBLIC) {
        findPublic(bytes).decode();
      } else {
        Arrays.fill(type.scheme().decodePrivate(trimmed(bytes)), 0);
      }
      return true;
    } catch (InvalidKeyException | IllegalArgumentException e) {
      return false;
    }
  }

  PublicEncoding findPublic(byte[] bytes) throws InvalidKeyException {
    byte[] raw = trimmed(bytes);
    return new PublicEncoding(type, raw, raw.length != length());
  }

  PrivateKeyImpl readPrivate(byte[] bytes) throws InvalidKeyException {
    return PrivateKeyImpl.decode(type, trimmed(bytes));
  }

  /** Adds to the refusal of bytes of the right length what else they may be. */
  InvalidKeyException explain(InvalidKeyException refusal, byte[] bytes) {
    if (!fit(bytes)) {
      return refusal;
    }
    byte[] reversed = org.bouncycastle.util.Arrays.reverse(bytes);
    String hint =
        isKey(reversed)
            ? "; it would fit in the other byte order, so it may be little-endian"
            : lengthHint(bytes.length);
    Arrays.fill(reversed, (byte) 0);
    return new InvalidKeyException(refusal.getMessage() + hint, refusal.getCause());
  }

  /** Says what else on this curve has such a length. */
  String lengthHint(int length) {
    if (length == length()) {
      return "";
    }
    if (length == type.scheme().scalars().encodedLength()) {
      return "; " + length + " bytes is the length of a private key";
    }
    for (KeyType other : type.relatives()) {
      if (length == other.scheme().publicLength()) {
        return "; " + length + " bytes is the length of a " + other + " public key";
      }
    }
    return "";
  }

  private byte[] trimmed(byte[] bytes) throws InvalidKeyException {
    if (!fit(bytes)) {
      throw new InvalidKeyException(
          "wrong length of "
              + type
              + " "
              + kind
              + " key: expected "
              + length()
              + " bytes, found "
              + bytes.length
              + likelyCause(bytes));
    }
    return Arrays.copyOfRange(
        bytes, isLength(bytes.length) ? 0 : bytes.length - length(), bytes.length);
  }

  private String likelyCause(byte[] bytes) {
    String hint = lengthHint(bytes.length);
    if (!hint.isEmpty() || bytes.length == 0) {
      return hint;
    }
    if (isLength(bytes.length - 1) || isLength(bytes.length - 2)) {
      return bytes[bytes.length - 1] == '\n'
          ? "; it ends in a line break, or else begins with another library's prefix"
          : "; it may begin with another library's prefix, such as SEC 1's 02, 03 or 04";
    }
    return bytes.length < length() ? "; it may have lost its leading zeros, or been cut off" : "";
  }
}
