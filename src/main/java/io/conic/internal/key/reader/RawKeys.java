package io.conic.internal.key.reader;

import io.conic.internal.key.KeyType;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.text.Pem;
import java.util.Arrays;

/** The raw keys that a reader expects. */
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
    if (!fit(bytes)) {
      return false;
    }
    byte[] raw = trimmed(bytes);
    try {
      if (kind == Pem.PUBLIC) {
        return new PublicEncoding(type, raw, raw.length != length()).isKey();
      }
      Arrays.fill(type.scheme().decodePrivate(raw), 0);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    } finally {
      Arrays.fill(raw, (byte) 0);
    }
  }

  byte[] trimmed(byte[] bytes) {
    return Arrays.copyOfRange(
        bytes, isLength(bytes.length) ? 0 : bytes.length - length(), bytes.length);
  }
}
