package io.conic.internal.key;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.security.InvalidKeyException;
import org.jspecify.annotations.Nullable;

/**
 * A key in an object stream. Unlike {@code KeyRep} it needs no installed provider. Stored streams
 * name this class and its components, so none of them may be renamed or moved.
 */
record SerializedKey(@Nullable String format, byte @Nullable [] encoded) implements Serializable {
  /** That of every record. Android makes this an ordinary class, which would get another. */
  @Serial private static final long serialVersionUID = 0;

  @Serial
  private Object readResolve() throws InvalidObjectException {
    try {
      if (encoded != null && PublicKeyImpl.FORMAT.equals(format)) {
        return KeyDer.readPublic(encoded);
      }
      if (encoded != null && PrivateKeyImpl.FORMAT.equals(format)) {
        return KeyDer.readPrivateAndWipe(encoded);
      }
      throw new InvalidObjectException("the serialised key has no X.509 or PKCS#8 encoding");
    } catch (InvalidKeyException e) {
      InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }
}
