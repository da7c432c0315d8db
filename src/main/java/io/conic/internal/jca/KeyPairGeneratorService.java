package io.conic.internal.jca;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.spec.BlsParameterSpec;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidParameterException;
import java.security.KeyPair;
import java.security.KeyPairGeneratorSpi;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.NamedParameterSpec;
import org.jspecify.annotations.Nullable;

/** KeyPairGenerator for Joux and for BLS. */
public final class KeyPairGeneratorService extends KeyPairGeneratorSpi {
  private final KeyAlgorithm algorithm;
  private KeyType type;
  private @Nullable SecureRandom random;

  public KeyPairGeneratorService(KeyAlgorithm algorithm) {
    this.algorithm = algorithm;
    type = algorithm.defaultType();
  }

  @Override
  public void initialize(int bits, @Nullable SecureRandom source) {
    try {
      type = algorithm.sized(bits);
    } catch (IllegalArgumentException e) {
      throw new InvalidParameterException(e.getMessage());
    }
    random = source;
  }

  @Override
  public void initialize(@Nullable AlgorithmParameterSpec spec, @Nullable SecureRandom source)
      throws InvalidAlgorithmParameterException {
    try {
      type = algorithm.named(name(spec));
    } catch (IllegalArgumentException e) {
      throw new InvalidAlgorithmParameterException(e.getMessage(), e);
    }
    random = source;
  }

  @Override
  public KeyPair generateKeyPair() {
    if (random == null) {
      random = new SecureRandom();
    }
    return new PrivateKeyImpl(type, type.scheme().scalars().randomNonZero(random)).toPair();
  }

  private static String name(@Nullable AlgorithmParameterSpec spec)
      throws InvalidAlgorithmParameterException {
    if (spec instanceof NamedParameterSpec named) {
      return named.getName();
    }
    if (spec instanceof BlsParameterSpec named) {
      return named.getName();
    }
    throw new InvalidAlgorithmParameterException(Specs.unexpected("a NamedParameterSpec", spec));
  }
}
