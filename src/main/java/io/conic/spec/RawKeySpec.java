package io.conic.spec;

import java.security.spec.EncodedKeySpec;
import java.util.Objects;

/** A key without its DER wrapping, together with the curve that the wrapping would name. */
public abstract sealed class RawKeySpec extends EncodedKeySpec
    permits RawPublicKeySpec, RawPrivateKeySpec {
  private final String parameterName;

  RawKeySpec(String parameterName, byte[] key) {
    super(key);
    this.parameterName = Objects.requireNonNull(parameterName, "parameterName");
  }

  /** {@return the name of the curve and variant} */
  public final String getParameterName() {
    return parameterName;
  }

  /** {@return {@code RAW}} */
  @Override
  public final String getFormat() {
    return "RAW";
  }
}
