package io.conic.spec;

import java.security.spec.AlgorithmParameterSpec;
import java.util.Objects;

/**
 * The curve and variant of a BLS private key.
 *
 * <p>This is not a {@link java.security.spec.NamedParameterSpec} because newer JDKs take the name
 * in a signing key's spec of that class for a certificate's signature algorithm.
 */
public final class BlsParameterSpec implements AlgorithmParameterSpec {
  private final String name;

  /**
   * Names a curve and variant.
   *
   * @param name such as {@code BLS12-381-MinSig}
   */
  public BlsParameterSpec(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  /** {@return the name of the curve and variant} */
  public String getName() {
    return name;
  }
}
