package io.conic.internal.key.jwk;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import java.security.InvalidKeyException;
import java.util.stream.Stream;

/** The two groups in which these formats have keys. */
enum WebGroup {
  G1("BLS12-381", "ea01"),
  G2("BLS12-381-MinSig", "eb01");

  /** The Multicodec number of a public key, in hex. */
  final String prefix;

  private final String parameterName;

  WebGroup(String parameterName, String prefix) {
    this.parameterName = parameterName;
    this.prefix = prefix;
  }

  static WebGroup of(KeyType type, String format) throws InvalidKeyException {
    return Stream.of(values())
        .filter(group -> group.type().equals(type))
        .findAny()
        .orElseThrow(
            () ->
                new InvalidKeyException(
                    "a "
                        + format
                        + " holds only BLS keys on BLS12-381; write this "
                        + type
                        + " key as PEM"));
  }

  KeyType type() {
    return KeyAlgorithm.BLS.named(parameterName);
  }

  /** The name in a JWK. */
  String curve() {
    return "BLS12381" + this;
  }
}
