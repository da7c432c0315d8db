package io.conic.conformance;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** What KeyPairGenerator and KeyFactory promise. */
record KeyContract(Subject subject) {
  void run() {
    for (String algorithm : List.of("Joux", "BLS")) {
      subject.prepare(
          "KeyPairGenerator",
          algorithm,
          () -> {
            KeyPair pair = subject.generate(algorithm, subject.curve());
            generator(algorithm, pair);
            subject.prepare(
                "KeyFactory", algorithm, () -> factory(subject.factory(algorithm), pair));
          });
    }
  }

  private void generator(String algorithm, KeyPair pair)
      throws GeneralSecurityException, IOException {
    KeyPairGenerator generator = subject.generator(algorithm);
    byte[] identifier = identifier(pair);
    subject.check(
        "KeyPairGenerator",
        algorithm + " by size",
        () -> {
          generator.initialize(Integer.parseInt(subject.curve().replaceFirst(".*\\D", "")));
          Expect.bytes(identifier, identifier(generator.generateKeyPair()));
        });
    subject.check(
        "KeyPairGenerator",
        algorithm + " in lower case, with a new key",
        () -> {
          generator.initialize(new NamedParameterSpec(subject.curve().toLowerCase(Locale.ROOT)));
          KeyPair other = generator.generateKeyPair();
          Expect.bytes(identifier, identifier(other));
          Expect.that(!other.getPublic().equals(pair.getPublic()), "two keys differ");
        });
    subject.check(
        "KeyPairGenerator",
        algorithm + " keeps its curve after a refusal",
        () -> {
          Expect.refusal(InvalidParameterException.class, () -> generator.initialize(256));
          Expect.refusal(
              InvalidAlgorithmParameterException.class,
              () -> generator.initialize(NamedParameterSpec.X25519));
          Expect.refusal(
              InvalidAlgorithmParameterException.class, () -> generator.initialize(null));
          Expect.bytes(identifier, identifier(generator.generateKeyPair()));
        });
  }

  private void factory(KeyFactory factory, KeyPair pair) {
    String name = factory.getAlgorithm();
    byte[] x509 = pair.getPublic().getEncoded();
    byte[] pkcs8 = pair.getPrivate().getEncoded();
    subject.check(
        "KeyFactory",
        name + " specs",
        () -> {
          Expect.that(
              pair.getPublic().equals(factory.generatePublic(new X509EncodedKeySpec(x509))),
              "the public keys are equal");
          Expect.that(
              pair.getPrivate().equals(factory.generatePrivate(new PKCS8EncodedKeySpec(pkcs8))),
              "the private keys are equal");
          Expect.bytes(
              x509, factory.getKeySpec(pair.getPublic(), X509EncodedKeySpec.class).getEncoded());
          Expect.bytes(
              pkcs8, factory.getKeySpec(pair.getPrivate(), PKCS8EncodedKeySpec.class).getEncoded());
        });
    subject.check(
        "KeyFactory",
        name + " translates another provider's keys",
        () -> {
          Expect.that(
              pair.getPublic().equals(factory.translateKey(Foreign.copy(pair.getPublic()))),
              "the public keys are equal");
          Expect.that(
              pair.getPrivate().equals(factory.translateKey(Foreign.copy(pair.getPrivate()))),
              "the private keys are equal");
          Expect.refusal(
              InvalidKeyException.class, () -> factory.translateKey(Foreign.ed25519().getPublic()));
        });
    subject.check(
        "KeyFactory",
        name + " refuses nulls, wrong specs and damaged DER",
        () -> {
          Expect.refusal(InvalidKeyException.class, () -> factory.translateKey(null));
          Expect.refusal(InvalidKeySpecException.class, () -> factory.generatePublic(null));
          Expect.refusal(
              InvalidKeySpecException.class,
              () -> factory.generatePrivate(new X509EncodedKeySpec(x509)));
          Expect.refusal(
              InvalidKeySpecException.class,
              () -> factory.getKeySpec(pair.getPrivate(), X509EncodedKeySpec.class));
          for (byte[] der :
              List.of(
                  pkcs8,
                  new byte[0],
                  Arrays.copyOf(x509, x509.length - 1),
                  Arrays.copyOf(x509, x509.length + 1))) {
            Expect.refusal(
                InvalidKeySpecException.class,
                () -> factory.generatePublic(new X509EncodedKeySpec(der)));
          }
        });
    subject.check(
        "KeyFactory",
        name + " keys share no array with the caller",
        () -> {
          byte[] publicBefore = x509.clone();
          byte[] privateBefore = pkcs8.clone();
          Arrays.fill(pair.getPublic().getEncoded(), (byte) 0);
          Arrays.fill(pair.getPrivate().getEncoded(), (byte) 0);
          Expect.bytes(publicBefore, pair.getPublic().getEncoded());
          Expect.bytes(privateBefore, pair.getPrivate().getEncoded());
        });
  }

  private static byte[] identifier(KeyPair pair) throws IOException {
    return SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded())
        .getAlgorithm()
        .getEncoded();
  }
}
