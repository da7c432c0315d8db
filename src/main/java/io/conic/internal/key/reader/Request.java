package io.conic.internal.key.reader;

import io.conic.internal.key.KeyType;
import io.conic.internal.key.text.Pem;
import java.security.InvalidKeyException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asks of the reader.
 *
 * @param expected empty if any type will do, and then raw keys cannot be read
 * @param password null if none was given
 */
record Request(Optional<KeyType> expected, Pem kind, char @Nullable [] password) {
  boolean isPublic() {
    return kind == Pem.PUBLIC;
  }

  Optional<RawKeys> raw() {
    return expected.map(type -> new RawKeys(type, kind));
  }

  /** Returns the password for the encrypted thing that was found. */
  char[] passwordFor(String found) throws InvalidKeyException {
    if (password == null) {
      throw new InvalidKeyException(
          "the input is " + found + ", which needs a password; give it to readPrivate");
    }
    return password;
  }

  void require(KeyType found) throws InvalidKeyException {
    if (expected.isPresent() && !expected.get().equals(found)) {
      throw new InvalidKeyException(
          "expected a " + expected.get() + " key, found a " + found + " key");
    }
  }
}
