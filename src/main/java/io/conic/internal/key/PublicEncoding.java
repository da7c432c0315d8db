package io.conic.internal.key;

import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Checked;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * A public key that has not been checked yet.
 *
 * @param hint what to add to a refusal
 */
public record PublicEncoding(KeyType type, byte[] raw, boolean uncompressed, Supplier<String> hint)
    implements FoundKey {
  public PublicEncoding(KeyType type, byte[] raw, boolean uncompressed) {
    this(type, raw, uncompressed, () -> "");
  }

  public boolean hasItsLength() {
    return raw.length == (uncompressed ? 2 : 1) * type.scheme().publicLength();
  }

  @Override
  public PublicKeyImpl checked() throws InvalidKeyException {
    Checked<PublicValue> value =
        uncompressed
            ? type.scheme().decodeEach(List.of(raw), true).get(0)
            : Checked.of(raw).then(type.scheme()::decodePublic);
    if (!value.isValid()) {
      throw new InvalidKeyException(
          "invalid "
              + (uncompressed ? "uncompressed " : "")
              + type
              + " key: "
              + value.flaw()
              + hint.get());
    }
    return new PublicKeyImpl(type, value.get());
  }

  /** Every key has one encoding of each form, so nothing need be decoded. */
  public boolean encodes(PublicKeyImpl key) {
    return type.equals(key.type())
        && Arrays.equals(
            raw, uncompressed ? type.scheme().encodeUncompressed(key.value()) : key.getRaw());
  }

  public boolean isKey() {
    return hasItsLength() && type.scheme().decodeEach(List.of(raw), uncompressed).get(0).isValid();
  }
}
