package io.conic.internal.key;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.scheme.PublicValue;
import java.security.InvalidKeyException;
import java.util.List;

/** A public key that has been found in some input, and not yet checked. */
record PublicEncoding(KeyType type, byte[] raw, boolean uncompressed) {
  boolean hasItsLength() {
    return raw.length == (uncompressed ? 2 : 1) * type.scheme().publicLength();
  }

  PublicKeyImpl decode() throws InvalidKeyException {
    if (!uncompressed) {
      return PublicKeyImpl.decode(type, raw);
    }
    Checked<PublicValue> value = type.scheme().decodeEach(List.of(raw), true).get(0);
    if (!value.isValid()) {
      throw new InvalidKeyException("invalid uncompressed " + type + " key: " + value.flaw());
    }
    return new PublicKeyImpl(type, value.get());
  }
}
