package io.conic.pairing;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A point, a scalar or an element of GT in an object stream. Stored streams name this class, its
 * components and the four kinds, so none of them may be renamed or moved.
 */
record SerializedValue(@Nullable String curve, @Nullable String kind, byte @Nullable [] encoded)
    implements Serializable {
  /** That of every record. Android makes this an ordinary class, which would get another. */
  @Serial private static final long serialVersionUID = 0;

  static final String G1 = "G1";
  static final String G2 = "G2";
  static final String GT = "GT";
  static final String SCALAR = "scalar";

  static InvalidObjectException forged() {
    return new InvalidObjectException("a value is read only from its encoding, which is checked");
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (curve == null || kind == null || encoded == null) {
      throw new InvalidObjectException("the serialised value is incomplete");
    }
    try {
      PairingCurve named = PairingCurve.named(curve);
      return switch (kind) {
        case G1 -> named.g1().decode(encoded);
        case G2 -> named.g2().decode(encoded);
        case GT -> named.gt().decode(encoded);
        case SCALAR -> named.decodeScalar(encoded);
        default -> throw new IllegalArgumentException("the serialised value is of an unknown kind");
      };
    } catch (IllegalArgumentException e) {
      InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }
}
