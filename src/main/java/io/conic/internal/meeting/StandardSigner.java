package io.conic.internal.meeting;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.RSAKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Map;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.RSASSAPSSparams;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.util.BigIntegers;
import org.jspecify.annotations.Nullable;

/** The signatures that the installed providers make. */
record StandardSigner(ProviderScheme scheme, PublicKey key) implements Signer {
  private static final int FEWEST_RSA_BITS = 2048;

  /** By the identifier of the algorithm, or for EC of the curve. */
  private static final Map<String, ProviderScheme> SCHEMES =
      Map.of(
          "1.3.101.112", new ProviderScheme("Ed25519", "Ed25519"),
          "1.3.101.113", new ProviderScheme("Ed448", "Ed448"),
          "1.2.840.10045.3.1.7", new ProviderScheme("EC", "SHA256withECDSA"),
          "1.3.132.0.34", new ProviderScheme("EC", "SHA384withECDSA"),
          "1.3.132.0.35", new ProviderScheme("EC", "SHA512withECDSA"),
          "1.2.840.113549.1.1.1", new ProviderScheme("RSA", ProviderScheme.PSS),
          "1.2.840.113549.1.1.10", new ProviderScheme(ProviderScheme.PSS, ProviderScheme.PSS));

  /** Verifies with a key made from the encoding, since that is what the meeting is bound to. */
  static Signer of(AlgorithmIdentifier algorithm, byte[] encoding, String name)
      throws InvalidKeyException {
    String oid =
        algorithm.getParameters() instanceof ASN1ObjectIdentifier curve
            ? curve.getId()
            : algorithm.getAlgorithm().getId();
    ProviderScheme scheme = SCHEMES.get(oid);
    if (scheme == null) {
      throw new InvalidKeyException(
          "a key of "
              + name
              + " ("
              + oid
              + ") cannot be an identity; use Ed25519, Ed448, EC on P-256, P-384 or P-521, RSA or BLS");
    }
    if (scheme.keys().equals(ProviderScheme.PSS)
        && algorithm.getParameters() instanceof ASN1Sequence limits) {
      requireOurPss(limits);
    }
    StandardSigner signer;
    try {
      if (scheme.keys().startsWith("Ed")) {
        return EdDsaSigner.of(scheme, encoding);
      }
      signer =
          new StandardSigner(
              scheme,
              KeyFactory.getInstance(scheme.keys())
                  .generatePublic(new X509EncodedKeySpec(encoding)));
      signer.verifier();
    } catch (GeneralSecurityException
        | IOException
        | IllegalArgumentException
        | ProviderException e) {
      throw new InvalidKeyException(
          "the " + name + " identity cannot verify " + scheme.signature() + ": " + e.getMessage(),
          e);
    }
    if (signer.key instanceof RSAKey rsa && rsa.getModulus().bitLength() < FEWEST_RSA_BITS) {
      throw new InvalidKeyException(
          "an RSA identity needs "
              + FEWEST_RSA_BITS
              + " bits, and this one has "
              + rsa.getModulus().bitLength());
    }
    return signer;
  }

  /** A key's salt length is the least that it allows (RFC 4055, section 3.3). */
  private static void requireOurPss(ASN1Sequence limits) throws InvalidKeyException {
    boolean allowed;
    try {
      RSASSAPSSparams pss = RSASSAPSSparams.getInstance(limits);
      AlgorithmIdentifier mask = pss.getMaskGenAlgorithm();
      allowed =
          pss.getHashAlgorithm().getAlgorithm().equals(NISTObjectIdentifiers.id_sha256)
              && mask.getAlgorithm().equals(PKCSObjectIdentifiers.id_mgf1)
              && AlgorithmIdentifier.getInstance(mask.getParameters())
                  .getAlgorithm()
                  .equals(NISTObjectIdentifiers.id_sha256)
              && BigIntegers.intValueExact(pss.getSaltLength())
                  <= ProviderScheme.PSS_PARAMETERS.getSaltLength()
              && BigIntegers.intValueExact(pss.getTrailerField())
                  == ProviderScheme.PSS_PARAMETERS.getTrailerField();
    } catch (RuntimeException damaged) {
      allowed = false;
    }
    if (!allowed) {
      throw new InvalidKeyException(
          "the RSA identity is restricted to other PSS parameters; a meeting signs with RSASSA-PSS,"
              + " SHA-256, MGF1 with SHA-256 and a salt of 32 bytes");
    }
  }

  @Override
  public byte[] sign(PrivateKey secret, @Nullable Provider provider, byte[] message)
      throws GeneralSecurityException {
    return scheme.sign(secret, provider, message);
  }

  @Override
  public boolean verify(byte[] message, byte[] signature) throws GeneralSecurityException {
    Signature verifier = verifier();
    verifier.update(message);
    return verifier.verify(signature);
  }

  /** One modulus is one RSA key, whatever its identifier and its exponent. */
  @Override
  public Object essence() {
    return key instanceof RSAKey rsa
        ? rsa.getModulus()
        : SubjectPublicKeyInfo.getInstance(key.getEncoded()).getPublicKeyData();
  }

  private Signature verifier() throws GeneralSecurityException {
    Signature verifier = ProviderScheme.engine(scheme.signature(), null);
    verifier.initVerify(key);
    return ProviderScheme.withParameters(verifier);
  }
}
