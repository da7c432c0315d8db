package io.conic.testing;

import io.conic.Bls;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.spec.RawKeySpec;
import io.conic.spec.RawPrivateKeySpec;
import io.conic.spec.RawPublicKeySpec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.util.HexFormat;

/** Sequences of JCA calls that many tests make. */
public final class Calls {
  private Calls() {}

  public static PublicKey publicKey(String algorithm, String parameters, byte[] raw)
      throws GeneralSecurityException {
    return KeyFactory.getInstance(algorithm, Samples.CONIC)
        .generatePublic(new RawPublicKeySpec(parameters, raw));
  }

  public static ConicPrivateKey privateKey(String algorithm, String parameters, byte[] raw)
      throws GeneralSecurityException {
    return (ConicPrivateKey)
        KeyFactory.getInstance(algorithm, Samples.CONIC)
            .generatePrivate(new RawPrivateKeySpec(parameters, raw));
  }

  public static byte[] raw(Key key) throws GeneralSecurityException {
    return KeyFactory.getInstance(key.getAlgorithm(), Samples.CONIC)
        .getKeySpec(key, RawKeySpec.class)
        .getEncoded();
  }

  public static byte[] sign(String algorithm, PrivateKey key, byte[] message)
      throws GeneralSecurityException {
    Signature signer = Signature.getInstance(algorithm, Samples.CONIC);
    signer.initSign(key);
    signer.update(message);
    return signer.sign();
  }

  public static boolean verify(String algorithm, PublicKey key, byte[] message, byte[] signature)
      throws GeneralSecurityException {
    Signature verifier = Signature.getInstance(algorithm, Samples.CONIC);
    verifier.initVerify(key);
    verifier.update(message);
    return verifier.verify(signature);
  }

  /** Takes NUL, AUG or POP. */
  public static String signatureName(String scheme) {
    return scheme.equals("NUL") ? "BLS" : "BLS-" + scheme;
  }

  public static Bls scheme(String scheme) {
    return switch (scheme) {
      case "NUL" -> Bls.basic();
      case "AUG" -> Bls.augmented();
      default -> Bls.proofOfPossession();
    };
  }

  public static byte[] serialise(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  public static Object deserialise(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  /** Returns a serialised object of this class without fields, which Conic would never write. */
  public static byte[] streamNaming(Class<?> type) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(HexFormat.of().parseHex("aced00057372"));
    out.writeUTF(type.getName());
    out.writeLong(1);
    out.write(HexFormat.of().parseHex("0200007870"));
    return bytes.toByteArray();
  }
}
