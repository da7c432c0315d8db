package io.conic.internal.meeting;

import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.Security;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.PSSParameterSpec;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type of key and its signature, by their JCA names, as the installed providers offer them. */
record ProviderScheme(String keys, String signature) {
  static final String PSS = "RSASSA-PSS";

  /** Android's name for it, which implies our parameters. */
  private static final String ANDROID_PSS = "SHA256withRSA/PSS";

  static final PSSParameterSpec PSS_PARAMETERS =
      new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1);

  byte[] sign(PrivateKey secret, @Nullable Provider provider, byte[] message)
      throws GeneralSecurityException {
    Signature signer = engine(signature, provider);
    try {
      signer.initSign(secret);
    } catch (InvalidKeyException e) {
      signer = engine(signature, provider);
      signer.initSign(translated(secret, e));
    }
    withParameters(signer).update(message);
    return signer.sign();
  }

  /** Serves a key whose own provider is not installed. */
  private PrivateKey translated(PrivateKey secret, InvalidKeyException refusal)
      throws GeneralSecurityException {
    byte[] encoding = pkcs8(secret);
    if (encoding == null) {
      throw refusal;
    }
    return KeyFactory.getInstance(keys).generatePrivate(new PKCS8EncodedKeySpec(encoding));
  }

  static Signature engine(String name, @Nullable Provider provider)
      throws NoSuchAlgorithmException {
    try {
      return provider == null ? Signature.getInstance(name) : Signature.getInstance(name, provider);
    } catch (NoSuchAlgorithmException missing) {
      Provider[] offering = provider == null ? Security.getProviders() : new Provider[] {provider};
      if (name.equals(PSS)
          && Stream.of(offering)
              .anyMatch(one -> one.getService("Signature", ANDROID_PSS) != null)) {
        return engine(ANDROID_PSS, provider);
      }
      throw missing;
    }
  }

  static byte @Nullable [] pkcs8(PrivateKey secret) {
    return "PKCS#8".equalsIgnoreCase(secret.getFormat()) ? secret.getEncoded() : null;
  }

  /** This comes after the key, so that the JDK picks the provider by the key. */
  static Signature withParameters(Signature engine) throws InvalidAlgorithmParameterException {
    if (engine.getAlgorithm().equals(PSS)) {
      engine.setParameter(PSS_PARAMETERS);
    }
    return engine;
  }
}
