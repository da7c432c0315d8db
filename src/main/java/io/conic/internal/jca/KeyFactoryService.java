package io.conic.internal.jca;

import io.conic.internal.key.AbstractKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyDer;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Platform;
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
import java.util.Arrays;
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
    AbstractKey own;
    try {
      own = engineTranslateKey(key);
    } catch (InvalidKeyException e) {
      throw new InvalidKeySpecException(e.getMessage(), e);
    }
    List<Class<? extends KeySpec>> kinds =
        own instanceof PrivateKey
            ? List.of(PKCS8EncodedKeySpec.class, RawPrivateKeySpec.class)
            : List.of(X509EncodedKeySpec.class, RawPublicKeySpec.class);
    for (Class<? extends KeySpec> kind : kinds) {
      if (wanted != null && wanted.isAssignableFrom(kind)) {
        return wanted.cast(kind.equals(kinds.get(0)) ? derSpec(own) : rawSpec(own));
      }
    }
    throw new InvalidKeySpecException(
        "this key converts to " + Lists.map(kinds, Class::getSimpleName) + ", not to " + wanted);
  }

  @Override
  protected AbstractKey engineTranslateKey(@Nullable Key key) throws InvalidKeyException {
    return algorithm.require(
        key instanceof PrivateKey ? PrivateKeyImpl.from(key) : PublicKeyImpl.from(key));
  }

  private static KeySpec derSpec(AbstractKey key) {
    byte[] der = key.getEncoded();
    KeySpec spec = Platform.encodedSpec(der, key.getAlgorithm(), key instanceof PrivateKey);
    Arrays.fill(der, (byte) 0);
    return spec;
  }

  private static KeySpec rawSpec(AbstractKey key) {
    String name = key.getParameterName();
    return key instanceof PrivateKeyImpl secret
        ? secret.<KeySpec>withRaw(raw -> new RawPrivateKeySpec(name, raw))
        : new RawPublicKeySpec(name, ((PublicKeyImpl) key).getRaw());
  }
}
