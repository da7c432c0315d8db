package io.conic.internal.jca;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.support.Platform;
import io.conic.spec.BlsParameterSpec;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidParameterException;
import java.security.KeyPair;
import java.security.KeyPairGeneratorSpi;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** KeyPairGenerator for Joux, BLS and BBS. */
public final class KeyPairGeneratorService extends KeyPairGeneratorSpi {
  private final IntFunction<KeyType> bySize;
  private final Function<String, KeyType> byName;
  private KeyType type;
  private @Nullable SecureRandom random;

  public KeyPairGeneratorService(KeyAlgorithm algorithm) {
    this(algorithm.defaultType(), algorithm::sized, algorithm::named);
  }

  private KeyPairGeneratorService(
      KeyType type, IntFunction<KeyType> bySize, Function<String, KeyType> byName) {
    this.type = type;
    this.bySize = bySize;
    this.byName = byName;
  }

  /** BBS has one type of key, which also answers to the name of its curve. */
  public static KeyPairGeneratorService forBbs() {
    KeyType only = KeyAlgorithm.BLS.named("BLS12-381-MinSig");
    Function<Boolean, KeyType> onlyIf =
        fits -> {
          if (!fits) {
            throw new IllegalArgumentException(
                "BBS has only keys of " + only.name() + ", whose size is 381");
          }
          return only;
        };
    return new KeyPairGeneratorService(
        only,
        bits -> onlyIf.apply(bits == 381),
        name -> onlyIf.apply(name.matches("(?i)BLS12-381(-MinSig)?")));
  }

  @Override
  public void initialize(int bits, @Nullable SecureRandom source) {
    try {
      type = bySize.apply(bits);
    } catch (IllegalArgumentException e) {
      throw new InvalidParameterException(e.getMessage());
    }
    random = source;
  }

  @Override
  public void initialize(@Nullable AlgorithmParameterSpec spec, @Nullable SecureRandom source)
      throws InvalidAlgorithmParameterException {
    try {
      type = byName.apply(name(spec));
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
    // On a JVM it is a NamedParameterSpec. On older Android it is the only standard spec with a
    // name.
    if (spec instanceof ECGenParameterSpec named) {
      return named.getName();
    }
    if (spec instanceof BlsParameterSpec named) {
      return named.getName();
    }
    return Platform.nameIn(spec)
        .orElseThrow(
            () ->
                new InvalidAlgorithmParameterException(
                    Specs.unexpected("a NamedParameterSpec or an ECGenParameterSpec", spec)));
  }
}
