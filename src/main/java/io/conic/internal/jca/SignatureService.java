package io.conic.internal.jca;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.internal.scheme.bls.BlsSuite;
import io.conic.spec.DomainTagSpec;
import java.nio.ByteBuffer;
import java.security.AlgorithmParameters;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.security.SignatureSpi;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Signature for the three BLS schemes. The JDK's wrapper refuses calls that come before init. */
public final class SignatureService extends SignatureSpi {
  private static final String NO_NAMED_PARAMETERS =
      "BLS takes its one parameter as a DomainTagSpec";

  private final BlsMode mode;
  private byte @Nullable [] tag;
  private @Nullable PublicKeyImpl publicKey;
  private @Nullable PrivateKeyImpl privateKey;
  private @Nullable MessageExpander message;

  public SignatureService(BlsMode mode) {
    this.mode = mode;
  }

  @Override
  protected void engineInitVerify(@Nullable PublicKey key) throws InvalidKeyException {
    publicKey = KeyAlgorithm.BLS.require(PublicKeyImpl.from(key));
    privateKey = null;
    message = null;
  }

  @Override
  protected void engineInitSign(@Nullable PrivateKey key) throws InvalidKeyException {
    privateKey = KeyAlgorithm.BLS.require(PrivateKeyImpl.from(key));
    publicKey = privateKey.getPublicKey();
    message = null;
  }

  @Override
  protected void engineUpdate(byte input) {
    message().update(new byte[] {input});
  }

  @Override
  protected void engineUpdate(byte[] input, int offset, int length) {
    message().update(ByteBuffer.wrap(input, offset, length));
  }

  @Override
  protected void engineUpdate(ByteBuffer input) {
    message().update(input);
  }

  @Override
  protected byte[] engineSign() throws SignatureException {
    try {
      return Objects.requireNonNull(privateKey).withSecret(a -> suite().sign(a, endMessage()));
    } catch (IllegalStateException destroyed) {
      throw new SignatureException(destroyed.getMessage(), destroyed);
    }
  }

  /** Checks the room first, where the inherited method would sign and so lose the message. */
  @Override
  protected int engineSign(byte[] output, int offset, int room) throws SignatureException {
    int length = scheme().signatureLength();
    if (room < length) {
      throw new SignatureException(
          "the signature needs " + length + " bytes, and the buffer has room for " + room);
    }
    System.arraycopy(engineSign(), 0, output, offset, length);
    return length;
  }

  @Override
  protected boolean engineVerify(byte @Nullable [] signature) throws SignatureException {
    MessageExpander ended = endMessage();
    if (signature == null) {
      throw new SignatureException("the signature is null");
    }
    return suite().verify(signer().value(), ended, signature);
  }

  /** A tag holds until it is replaced, or until null brings back the ciphersuite's own. */
  @Override
  protected void engineSetParameter(@Nullable AlgorithmParameterSpec spec)
      throws InvalidAlgorithmParameterException {
    if (spec != null && !(spec instanceof DomainTagSpec)) {
      throw new InvalidAlgorithmParameterException(Specs.unexpected("a DomainTagSpec", spec));
    }
    tag = spec instanceof DomainTagSpec own ? own.getTag() : null;
  }

  @Override
  @Deprecated
  protected void engineSetParameter(String name, Object value) {
    throw new InvalidParameterException(NO_NAMED_PARAMETERS);
  }

  @Override
  protected @Nullable AlgorithmParameters engineGetParameters() {
    return null;
  }

  @Override
  @Deprecated
  protected Object engineGetParameter(String name) {
    throw new InvalidParameterException(NO_NAMED_PARAMETERS);
  }

  private PublicKeyImpl signer() {
    return Objects.requireNonNull(publicKey);
  }

  private BlsScheme scheme() {
    return signer().type().bls();
  }

  private BlsSuite suite() {
    return BlsSuite.of(scheme(), mode, tag);
  }

  private MessageExpander message() {
    if (message == null) {
      message = suite().begin(signer().value());
    }
    return message;
  }

  private MessageExpander endMessage() {
    MessageExpander ended = message();
    message = null;
    return ended;
  }
}
