package io.conic.internal.jca;

import io.conic.internal.facade.JouxParties;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import javax.crypto.KeyAgreementSpi;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;
import org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec;
import org.jspecify.annotations.Nullable;

/** KeyAgreement for Joux: init, one phase for each of the two peers, then the secret. */
public final class KeyAgreementService extends KeyAgreementSpi {
  private static final byte[] NO_CONTEXT = {};

  private @Nullable JouxParties parties;

  @Override
  protected void engineInit(@Nullable Key key, @Nullable SecureRandom unused)
      throws InvalidKeyException {
    parties = JouxParties.of(key, NO_CONTEXT);
  }

  @Override
  protected void engineInit(
      @Nullable Key key, @Nullable AlgorithmParameterSpec spec, @Nullable SecureRandom unused)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    parties = JouxParties.of(key, spec == null ? NO_CONTEXT : context(spec));
  }

  @Override
  protected @Nullable Key engineDoPhase(@Nullable Key key, boolean lastPhase)
      throws InvalidKeyException {
    JouxParties known = initialised();
    if (known.peerCount() == 2) {
      throw new IllegalStateException("Joux has three parties, and both peers are already given");
    }
    if (lastPhase != (known.peerCount() == 1)) {
      throw new IllegalStateException(
          "Joux needs two peers: call doPhase(first, false), then doPhase(second, true)");
    }
    parties = known.withPeer(key);
    return null;
  }

  @Override
  protected byte[] engineGenerateSecret() {
    JouxParties all = complete();
    byte[] secret = all.rawSecret();
    parties = all.withoutPeers();
    return secret;
  }

  @Override
  protected int engineGenerateSecret(byte @Nullable [] output, int offset)
      throws ShortBufferException {
    int length = complete().secretLength();
    if (output == null || offset < 0 || output.length - offset < length) {
      throw new ShortBufferException(
          "the buffer has no room for the secret's " + length + " bytes at offset " + offset);
    }
    byte[] secret = engineGenerateSecret();
    System.arraycopy(secret, 0, output, offset, length);
    Arrays.fill(secret, (byte) 0);
    return length;
  }

  @Override
  protected SecretKey engineGenerateSecret(@Nullable String algorithm)
      throws NoSuchAlgorithmException {
    JouxParties all = complete();
    SecretKey key = all.secretKey(algorithm);
    parties = all.withoutPeers();
    return key;
  }

  private JouxParties initialised() {
    if (parties == null) {
      throw new IllegalStateException("the agreement is not initialised: call init first");
    }
    return parties;
  }

  private JouxParties complete() {
    JouxParties known = initialised();
    if (known.peerCount() < 2) {
      throw new IllegalStateException(
          "the secret needs two peers, and doPhase has been given " + known.peerCount());
    }
    return known;
  }

  private static byte[] context(AlgorithmParameterSpec spec)
      throws InvalidAlgorithmParameterException {
    if (!(spec instanceof UserKeyingMaterialSpec material)) {
      throw new InvalidAlgorithmParameterException(
          Specs.unexpected("a UserKeyingMaterialSpec", spec));
    }
    if (material.getSalt() != null) {
      throw new InvalidAlgorithmParameterException("Joux has a fixed salt, and takes no other");
    }
    byte[] context = material.getUserKeyingMaterial();
    return context == null ? NO_CONTEXT : context;
  }
}
