package io.conic.internal.jca;

import io.conic.internal.key.AbstractKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyDer;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.spec.RawPrivateKeySpec;
import io.conic.spec.RawPublicKeySpec;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactorySpi;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.KeySpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** KeyFactory. Each algorithm has a class, because Bouncy Castle creates services by class name. */
public abstract sealed class KeyFactoryService extends KeyFactorySpi {
  private final KeyAlgorithm algorithm;

  /** The factory of Joux keys. */
  public static final class Joux extends KeyFactoryService {
    public Joux() {
      super(KeyAlgorithm.JOUX);
    }
  }

  /** The factory of BLS keys. */
  public static final class Bls extends KeyFactoryService {
    public Bls() {
      super(KeyAlgorithm.BLS);
    }
  }

  private KeyFactoryService(KeyAlgorithm algorithm) {
    this.algorithm = algorithm;
  }

  public static KeyFactoryService of(KeyAlgorithm algorithm) {
    return algorithm == KeyAlgorithm.JOUX ? new Joux() : new Bls();
  }

  @Override
  protected PublicKey engineGeneratePublic(@Nullable KeySpec spec) throws InvalidKeySpecException {
    try {
      if (spec instanceof X509EncodedKeySpec der) {
        return algorithm.require(KeyDer.readPublic(der.getEncoded()));
      }
      if (spec instanceof RawPublicKeySpec raw) {
        return PublicKeyImpl.decode(algorithm.named(raw.getParameterName()), raw.getEncoded());
      }
    } catch (InvalidKeyException | IllegalArgumentException e) {
      throw new InvalidKeySpecException(e.getMessage(), e);
    }
    throw new InvalidKeySpecException(
        Specs.unexpected("an X509EncodedKeySpec or a RawPublicKeySpec", spec));
  }

  @Override
  protected PrivateKey engineGeneratePrivate(@Nullable KeySpec spec)
      throws InvalidKeySpecException {
    try {
      if (spec instanceof PKCS8EncodedKeySpec der) {
        return algorithm.require(KeyDer.readPrivateAndWipe(der.getEncoded()));
      }
      if (spec instanceof RawPrivateKeySpec raw) {
        return PrivateKeyImpl.decode(algorithm.named(raw.getParameterName()), raw.getEncoded());
      }
    } catch (InvalidKeyException | IllegalArgumentException e) {
      throw new InvalidKeySpecException(e.getMessage(), e);
    }
    throw new InvalidKeySpecException(
        Specs.unexpected("a PKCS8EncodedKeySpec or a RawPrivateKeySpec", spec));
  }

  @Override
  protected <T extends KeySpec> T engineGetKeySpec(@Nullable Key key, @Nullable Class<T> wanted)
      throws InvalidKeySpecException {
    List<KeySpec> specs;
    try {
      specs = specs(engineTranslateKey(key));
    } catch (InvalidKeyException e) {
      throw new InvalidKeySpecException(e.getMessage(), e);
    }
    for (KeySpec spec : specs) {
      if (wanted != null && wanted.isInstance(spec)) {
        return wanted.cast(spec);
      }
    }
    throw new InvalidKeySpecException(
        "this key converts to "
            + specs.stream().map(spec -> spec.getClass().getSimpleName()).toList()
            + ", not to "
            + wanted);
  }

  @Override
  protected AbstractKey engineTranslateKey(@Nullable Key key) throws InvalidKeyException {
    return algorithm.require(
        key instanceof PrivateKey ? PrivateKeyImpl.from(key) : PublicKeyImpl.from(key));
  }

  private static List<KeySpec> specs(AbstractKey key) {
    String name = key.getParameterName();
    if (key instanceof PrivateKeyImpl secret) {
      return List.of(
          new PKCS8EncodedKeySpec(key.getEncoded(), key.getAlgorithm()),
          secret.<KeySpec>withRaw(raw -> new RawPrivateKeySpec(name, raw)));
    }
    return List.of(
        new X509EncodedKeySpec(key.getEncoded(), key.getAlgorithm()),
        new RawPublicKeySpec(name, ((PublicKeyImpl) key).getRaw()));
  }
}
