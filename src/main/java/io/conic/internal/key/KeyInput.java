package io.conic.internal.key;

import java.security.InvalidKeyException;
import java.util.Optional;

/**
 * Input with its spelling taken off: DER, or what can only be a raw key. It never guesses.
 *
 * @param bytes the reader's own copy
 */
record KeyInput(byte[] bytes, boolean isDer) {
  /** Returns nothing if the input is text. */
  static Optional<KeyInput> ofBinary(byte[] input, Optional<RawKeys> raw)
      throws InvalidKeyException {
    if (isKeyDer(input, raw)) {
      return Optional.of(new KeyInput(input.clone(), true));
    }
    boolean fits = raw.isPresent() && raw.get().fit(input);
    if (TextDetector.isText(input) || (!fits && isSpelled(input))) {
      return Optional.empty();
    }
    if (fits && !raw.get().isLength(input.length) && input[input.length - 1] == '\n') {
      throw new InvalidKeyException(
          "the input is ambiguous: it has too many bytes, with a zero first and a line break last");
    }
    return Optional.of(ofBytes(input.clone(), raw));
  }

  /** With a password, an encrypted PEM block counts as a private key. */
  static KeyInput ofText(String escaped, Optional<RawKeys> raw, Pem kind, boolean hasPassword)
      throws InvalidKeyException {
    if (Eip2335.occursIn(escaped) && kind == Pem.PRIVATE) {
      throw new InvalidKeyException("the input is a JSON keystore, which needs a password");
    }
    String text = KeyText.unescape(escaped);
    if (!Pem.occursIn(text)) {
      return ofBytes(new Spelling(text, raw).bytes(), raw);
    }
    boolean encrypted = hasPassword && Pem.ENCRYPTED.labels(text);
    if (encrypted && kind.labels(text)) {
      throw new InvalidKeyException(
          "the input is ambiguous: it holds an encrypted and a plain private key");
    }
    return new KeyInput((encrypted ? Pem.ENCRYPTED : kind).read(text), true);
  }

  private static KeyInput ofBytes(byte[] bytes, Optional<RawKeys> raw) {
    boolean isSomeRawKey =
        raw.isPresent()
            && (raw.get().fit(bytes)
                || !raw.get().lengthHint(bytes.length).isEmpty()
                || isNearlyRaw(bytes, raw.get()));
    return new KeyInput(
        bytes,
        isKeyDer(bytes, raw) || (!isSomeRawKey && StrictDer.has(bytes, 0, StrictDer.SEQUENCE)));
  }

  private static boolean isNearlyRaw(byte[] bytes, RawKeys raw) {
    return Math.abs(bytes.length - raw.length()) <= 2 && !StrictDer.isWellFormed(bytes);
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
    return Pem.occursIn(text) || (!compact.isEmpty() && KeyText.isPrintable(compact));
  }
}
