package io.conic.internal.key.reader;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.KeyDer;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.der.DerContent;
import io.conic.internal.key.der.ScalarPlace;
import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.encrypted.EncryptedPkcs8;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pasting;
import io.conic.internal.key.text.Pem;
import io.conic.internal.key.text.TextDetector;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Reads a key from bytes that are no text: DER, or what can only be a raw key. It never guesses.
 */
final class KeyBytes {
  private KeyBytes() {}

  /** Whether a caller's bytes are to be read as they are, and not as text. */
  static boolean areBinary(byte[] input, Optional<RawKeys> raw) throws InvalidKeyException {
    if (isKeyDer(input, raw)) {
      return true;
    }
    boolean fits = raw.isPresent() && raw.get().fit(input);
    if (TextDetector.isText(input) || (!fits && isSpelled(input))) {
      return false;
    }
    if (fits && !raw.get().isLength(input.length) && input[input.length - 1] == '\n') {
      throw new InvalidKeyException(
          "the input is ambiguous: it has too many bytes, with a zero first and a line break last");
    }
    return true;
  }

  /** Wipes the bytes. */
  static FoundKey read(byte[] bytes, Request request) throws InvalidKeyException {
    Optional<RawKeys> raw = request.raw();
    if (isKeyDer(bytes, raw)
        || (StrictDer.has(bytes, 0, StrictDer.SEQUENCE)
            && !raw.filter(keys -> isNearlyRaw(bytes, keys)).isPresent())) {
      return readDer(bytes, request);
    }
    try {
      if (!raw.filter(keys -> keys.fit(bytes)).isPresent()) {
        Hints.refuseOtherFiles(bytes);
      }
      return readRaw(
          bytes,
          raw.orElseThrow(
              () ->
                  new InvalidKeyException(
                      "the input is not DER or PEM, and a raw key is ambiguous:"
                          + " it names no algorithm or curve. Give them to KeyReader.of")));
    } finally {
      Arrays.fill(bytes, (byte) 0);
    }
  }

  /** Wipes the bytes. */
  static FoundKey readDer(byte[] der, Request request) throws InvalidKeyException {
    try {
      if (request.isPublic()) {
        return KeyDer.findPublic(der);
      }
      return DerContent.ENCRYPTED_KEY.isIn(ScalarPlace.blanked(der))
          ? EncryptedPkcs8.read(der, request.passwordFor("an encrypted private key"))
          : KeyDer.readPrivate(der);
    } finally {
      Arrays.fill(der, (byte) 0);
    }
  }

  private static FoundKey readRaw(byte[] bytes, RawKeys keys) throws InvalidKeyException {
    if (!keys.fit(bytes)) {
      throw new InvalidKeyException(
          "wrong length of "
              + keys.type()
              + " "
              + keys.kind()
              + " key: expected "
              + keys.length()
              + " bytes, found "
              + bytes.length
              + Hints.ofWrongLength(keys, bytes));
    }
    byte[] raw = keys.trimmed(bytes);
    if (keys.kind() == Pem.PUBLIC) {
      return new PublicEncoding(
          keys.type(), raw, raw.length != keys.length(), () -> Hints.ofPublicKey(keys, raw));
    }
    try {
      return PrivateKeyImpl.decode(keys.type(), raw);
    } catch (InvalidKeyException e) {
      throw new InvalidKeyException(e.getMessage() + Hints.ofPrivateKey(keys, bytes), e.getCause());
    }
  }

  private static boolean isNearlyRaw(byte[] bytes, RawKeys raw) {
    return raw.fit(bytes)
        || !Hints.ofLength(raw, bytes.length).isEmpty()
        || (Math.abs(bytes.length - raw.length()) <= 2 && !StrictDer.isWellFormed(bytes));
  }

  /** At a raw key's length the DER must also be whole, which under one random key in 2^32 is. */
  private static boolean isKeyDer(byte[] bytes, Optional<RawKeys> raw) {
    if (raw.isPresent() && raw.get().isLength(bytes.length)) {
      return StrictDer.beginsLikeAKey(bytes) && StrictDer.isWellFormed(bytes);
    }
    return StrictDer.beginsLikeAKey(bytes) || StrictDer.beginsALongSequence(bytes);
  }

  /** PEM may stand among bytes of any kind. */
  private static boolean isSpelled(byte[] input) {
    String text = KeyText.decode(input);
    String compact = KeyText.withoutSpace(text);
    return Pem.occursIn(Pasting.undo(text)) || (!compact.isEmpty() && KeyText.isPrintable(compact));
  }
}
