package io.conic.internal.meeting;

import io.conic.internal.key.ForeignKeys;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.key.der.UsualEncoding;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Objects;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.jspecify.annotations.Nullable;

/** A party's long-term key: its X.509 encoding, and the kind of signature that goes with it. */
public final class Identity implements Comparable<Identity> {
  private final PublicKey given;
  private final byte[] encoding;
  private final Signer signer;

  private Identity(PublicKey given, byte[] encoding, Signer signer) {
    this.given = given;
    this.encoding = encoding;
    this.signer = signer;
  }

  public static Identity of(@Nullable PublicKey key) throws InvalidKeyException {
    byte[] encoding = UsualEncoding.of(ForeignKeys.publicEncoding(key).clone());
    AlgorithmIdentifier algorithm = SubjectPublicKeyInfo.getInstance(encoding).getAlgorithm();
    return new Identity(
        Objects.requireNonNull(key),
        encoding,
        KeyAlgorithm.BLS.oids().contains(algorithm.getAlgorithm().getId())
            ? new BlsSigner(PublicKeyImpl.from(key))
            : StandardSigner.of(algorithm, encoding, key.getAlgorithm()));
  }

  /** The same identity, counted in the encoding in which it was given. */
  Identity asGiven() throws InvalidKeyException {
    return new Identity(given, ForeignKeys.publicEncoding(given), signer);
  }

  /** The caller's own object. */
  PublicKey key() {
    return given;
  }

  byte[] encoding() {
    return encoding;
  }

  boolean hasTheKeyOf(Identity other) {
    return signer.essence().equals(other.signer.essence());
  }

  /** Verifies its own signature, which shows that the private key is this identity's. */
  byte[] sign(PrivateKey key, @Nullable Provider provider, byte[] message)
      throws InvalidKeyException, SignatureException {
    byte[] signature;
    try {
      signature = signer.sign(key, provider, message);
    } catch (InvalidKeyException | SignatureException e) {
      throw e;
    } catch (GeneralSecurityException e) {
      throw new InvalidKeyException(
          "no provider can sign with the private key: " + e.getMessage(), e);
    } catch (ProviderException e) {
      throw new SignatureException(
          "the private key's provider failed to sign; if it is"
              + " a token, check that it is present and logged in: "
              + e.getMessage(),
          e);
    }
    if (!hasSigned(message, signature)) {
      throw new InvalidKeyException("the private key does not belong to the public key");
    }
    return signature;
  }

  boolean hasSigned(byte[] message, byte[] signature) throws SignatureException {
    try {
      return signer.verify(message, signature);
    } catch (SignatureException malformed) {
      return false;
    } catch (GeneralSecurityException | ProviderException e) {
      throw new SignatureException(
          "no provider can verify an identity's signature: " + e.getMessage(), e);
    }
  }

  /** Unsigned lexicographic order of the encodings. */
  @Override
  public int compareTo(Identity other) {
    return org.bouncycastle.util.Arrays.compareUnsigned(encoding, other.encoding);
  }
}
