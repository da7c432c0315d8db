package io.conic.provider;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.UncheckedGroup;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.pairing.GtElement;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Samples;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyFactorySpi;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.KeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.crypto.KeyAgreement;
import javax.crypto.KeyAgreementSpi;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** Conic with one service replaced by a faulty one, to show that the conformance suite can fail. */
final class FaultyProvider extends Provider {
  static final String CURVE = "Ed6-201";

  private static final long serialVersionUID = 1;
  private static final BilinearGroup GROUPS = NamedCurve.of(CURVE).groups();

  private FaultyProvider(String type, String algorithm, Supplier<Object> faulty) {
    super("Faulty", "1", "Conic with a fault");
    for (Service sound : Samples.CONIC.getServices()) {
      boolean replaced = sound.getType().equals(type) && sound.getAlgorithm().equals(algorithm);
      putService(
          new Service(
              this, sound.getType(), sound.getAlgorithm(), sound.getClassName(), null, null) {
            @Override
            public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
              return replaced ? faulty.get() : sound.newInstance(parameter);
            }
          });
    }
  }

  static Provider withoutSubgroupCheck() {
    return new FaultyProvider("KeyFactory", "BLS", LaxFactory::new);
  }

  static Provider withSquaredPairing() {
    return new FaultyProvider("KeyAgreement", "Joux", () -> new Agreement(true));
  }

  static Provider forgetfulAfterShortBuffer() {
    return new FaultyProvider("KeyAgreement", "Joux", () -> new Agreement(false));
  }

  private static final class LaxFactory extends KeyFactorySpi {
    private final KeyFactory sound =
        assertDoesNotThrow(() -> KeyFactory.getInstance("BLS", Samples.CONIC));

    @Override
    protected PublicKey engineGeneratePublic(KeySpec spec) throws InvalidKeySpecException {
      try {
        return sound.generatePublic(spec);
      } catch (InvalidKeySpecException e) {
        if (!e.getMessage().contains("subgroup")) {
          throw e;
        }
        byte[] raw =
            SubjectPublicKeyInfo.getInstance(((X509EncodedKeySpec) spec).getEncoded())
                .getPublicKeyData()
                .getOctets();
        Curve c = GROUPS.curve();
        Curve lax =
            new Curve(
                c.parameters(),
                c.fields(),
                c.accelerator(),
                c.g1(),
                new UncheckedGroup(c.g2(), c.accelerator()),
                c.gt(),
                c.hashToG1(),
                c.hashToG2(),
                c.hashToScalar());
        BlsScheme scheme =
            new BlsScheme(
                new BilinearGroup(lax, GROUPS.pair(), GROUPS.tate(), GROUPS.quickest()), false);
        return new PublicKeyImpl(KeyAlgorithm.BLS.named(CURVE), scheme.decodePublic(raw));
      }
    }

    @Override
    protected PrivateKey engineGeneratePrivate(KeySpec spec) throws InvalidKeySpecException {
      return sound.generatePrivate(spec);
    }

    @Override
    protected <T extends KeySpec> T engineGetKeySpec(Key key, Class<T> type)
        throws InvalidKeySpecException {
      return sound.getKeySpec(key, type);
    }

    @Override
    protected Key engineTranslateKey(Key key) throws InvalidKeyException {
      return sound.translateKey(key);
    }
  }

  /** Either squares the pairing, on which all three parties still agree, or forgets its peers. */
  private static final class Agreement extends KeyAgreementSpi {
    private final KeyAgreement sound =
        assertDoesNotThrow(() -> KeyAgreement.getInstance("Joux", Samples.CONIC));
    private final boolean squares;

    Agreement(boolean squares) {
      this.squares = squares;
    }

    @Override
    protected void engineInit(Key key, SecureRandom random) throws InvalidKeyException {
      sound.init(key);
    }

    @Override
    protected void engineInit(Key key, AlgorithmParameterSpec spec, SecureRandom random)
        throws InvalidKeyException, InvalidAlgorithmParameterException {
      sound.init(key, spec);
    }

    @Override
    protected Key engineDoPhase(Key key, boolean last) throws InvalidKeyException {
      return sound.doPhase(key, last);
    }

    @Override
    protected byte[] engineGenerateSecret() {
      return alter(sound.generateSecret());
    }

    @Override
    protected int engineGenerateSecret(byte[] output, int offset) throws ShortBufferException {
      try {
        int length = sound.generateSecret(output, offset);
        System.arraycopy(
            alter(Arrays.copyOfRange(output, offset, offset + length)), 0, output, offset, length);
        return length;
      } catch (ShortBufferException e) {
        if (!squares) {
          sound.generateSecret();
        }
        throw e;
      }
    }

    @Override
    protected SecretKey engineGenerateSecret(String algorithm)
        throws NoSuchAlgorithmException, InvalidKeyException {
      return "Generic".equals(algorithm)
          ? new SecretKeySpec(engineGenerateSecret(), algorithm)
          : sound.generateSecret(algorithm);
    }

    private byte[] alter(byte[] secret) {
      GtElement value = PairingCurve.named(CURVE).gt().decode(secret);
      return (squares ? value.multiply(value) : value).encode();
    }
  }
}
