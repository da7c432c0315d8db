package io.conic.conformance;

import io.conic.conformance.KeyFiles.Kind;
import io.conic.conformance.Report.Outcome;
import io.conic.conformance.Report.Result;
import java.io.IOException;
import java.io.Serial;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import javax.crypto.KeyAgreement;

/** The provider under test on one curve: its services, and the running of cases against them. */
record Subject(Provider provider, String curve, Report report) {
  /** Says that a case needs something which is not there. */
  static final class Missing extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;

    Missing(String reason) {
      super(reason);
    }
  }

  void check(String service, String name, Expect.Action body) {
    try {
      body.run();
      report.add(new Result(curve, service, name, Outcome.PASSED, ""));
    } catch (Exception | AssertionError e) {
      abandon(service, name, e);
    }
  }

  /** Runs code that declares cases. It counts as a case itself only if it cannot finish. */
  void prepare(String service, String name, Expect.Action body) {
    try {
      body.run();
    } catch (Exception | AssertionError e) {
      abandon(service, name, e);
    }
  }

  private void abandon(String service, String name, Throwable cause) {
    Outcome outcome = cause instanceof Missing ? Outcome.SKIPPED : Outcome.FAILED;
    boolean worded = cause instanceof Missing || cause instanceof AssertionError;
    report.add(
        new Result(
            curve,
            service,
            name,
            outcome,
            worded ? String.valueOf(cause.getMessage()) : cause.toString()));
  }

  KeyFiles files() {
    return new KeyFiles(curve);
  }

  KeyPairGenerator generator(String algorithm) throws NoSuchAlgorithmException {
    return KeyPairGenerator.getInstance(algorithm, offering("KeyPairGenerator", algorithm));
  }

  KeyFactory factory(String algorithm) throws NoSuchAlgorithmException {
    return KeyFactory.getInstance(algorithm, offering("KeyFactory", algorithm));
  }

  KeyAgreement agreement() throws NoSuchAlgorithmException {
    return KeyAgreement.getInstance("Joux", offering("KeyAgreement", "Joux"));
  }

  Signature signature(String algorithm) throws NoSuchAlgorithmException {
    return Signature.getInstance(algorithm, offering("Signature", algorithm));
  }

  KeyPair generate(String algorithm, String name) throws GeneralSecurityException {
    KeyPairGenerator generator = generator(algorithm);
    generator.initialize(new NamedParameterSpec(name));
    return generator.generateKeyPair();
  }

  PublicKey publicKey(Kind kind, byte[] raw) throws GeneralSecurityException, IOException {
    return factory(kind.algorithm())
        .generatePublic(new X509EncodedKeySpec(files().x509(kind, raw)));
  }

  PrivateKey privateKey(Kind kind, byte[] scalar) throws GeneralSecurityException, IOException {
    return factory(kind.algorithm())
        .generatePrivate(new PKCS8EncodedKeySpec(files().pkcs8(kind, scalar)));
  }

  /** Takes a scheme by its name in the vectors. */
  byte[] sign(String scheme, PrivateKey key, byte[] message) throws GeneralSecurityException {
    Signature signer = signature(signatureName(scheme));
    signer.initSign(key);
    signer.update(message);
    return signer.sign();
  }

  boolean verify(String scheme, PublicKey key, byte[] message, byte[] signature)
      throws GeneralSecurityException {
    Signature verifier = signature(signatureName(scheme));
    verifier.initVerify(key);
    verifier.update(message);
    return verifier.verify(signature);
  }

  /** Checks one known signature in both directions, and that it fits no other message or scheme. */
  void knownSignature(
      String scheme, PrivateKey secret, PublicKey key, byte[] message, byte[] signature)
      throws GeneralSecurityException {
    Expect.bytes(signature, sign(scheme, secret, message));
    Expect.that(verify(scheme, key, message, signature), "the signature verifies");
    byte[] longer = Arrays.copyOf(message, message.length + 1);
    Expect.that(!verify(scheme, key, longer, signature), "another message fails");
    Expect.that(
        !verify(scheme.equals("NUL") ? "POP" : "NUL", key, message, signature),
        "another scheme fails");
  }

  /** The same for a case in the layout of the IETF draft's vectors. */
  void knownSignature(Json test) throws GeneralSecurityException, IOException {
    Kind kind = test.text("variant").equals("min-pk") ? Kind.BLS_IN_G1 : Kind.BLS_IN_G2;
    knownSignature(
        test.text("scheme"),
        privateKey(kind, test.bytes("sk")),
        publicKey(kind, test.bytes("pk")),
        test.bytes("msg"),
        test.bytes("sig"));
  }

  private static String signatureName(String scheme) {
    return scheme.equals("NUL") ? "BLS" : "BLS-" + scheme;
  }

  private Provider offering(String type, String algorithm) {
    if (provider.getService(type, algorithm) == null) {
      throw new Missing("the provider has no " + type + " " + algorithm);
    }
    return provider;
  }
}
