package io.conic.command.formats;

import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.Meeting;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.internal.key.der.DerContent;
import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.der.UsualEncoding;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pasting;
import io.conic.internal.key.text.Pem;
import io.conic.internal.support.Lazy;
import java.io.IOException;
import java.security.InvalidKeyException;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;

/**
 * Reads somebody's public identity: PEM, DER, an OpenSSH line or any form of a BLS key, or a mail
 * with one.
 */
public final class PublicFile {
  static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");

  static final AlgorithmIdentifier RSA =
      new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption, DERNull.INSTANCE);

  private static final Pattern PEM =
      Pattern.compile("-----BEGIN ((?:RSA )?PUBLIC KEY)-----([^-]*+)-----END \\1-----");

  /** A meeting judges a key only beside two others. */
  private static final Supplier<List<PublicKey>> STAND_INS =
      new Lazy<>(() -> List.of(standIn(), standIn()));

  private static final int MOST_KEYS = 64;

  private PublicFile() {}

  /** A meeting needs no more of a key than its encoding. */
  private record Encoded(byte[] getEncoded) implements PublicKey {
    @Override
    public String getAlgorithm() {
      return "another algorithm";
    }

    @Override
    public String getFormat() {
      return "X.509";
    }
  }

  public static PublicKey read(Input file) throws IOException {
    byte[] bytes = file.read();
    try {
      return parse(bytes);
    } catch (InvalidKeyException | IOException | IllegalArgumentException e) {
      throw OtherFormats.or(Failure.about(file, e), file, bytes);
    }
  }

  /** Takes a key, or a mail that holds one key however often. */
  static PublicKey parse(byte[] bytes) throws InvalidKeyException, IOException {
    List<byte[]> parts = Mail.parts(bytes);
    Map<String, PublicKey> found = new HashMap<>();
    int count = 0;
    for (byte[] part : parts) {
      for (byte[] encoding : encodingsIn(part)) {
        if (++count > MOST_KEYS) {
          throw new InvalidKeyException(
              "it holds several keys, over " + MOST_KEYS + "; give one alone");
        }
        PublicKey key = identity(encoding);
        found.put(Fingerprint.of(key), key);
      }
    }
    if (found.size() > 1) {
      throw new InvalidKeyException("it holds several keys; give each one in a file of its own");
    }
    if (found.isEmpty()) {
      requireNothingElse(parts);
      if (Mail.isOne(bytes)) {
        throw new InvalidKeyException(
            "the mail holds no public key, in its text or in an attachment");
      }
    }
    return found.isEmpty() ? BLS.readPublic(bytes) : found.values().iterator().next();
  }

  private static void requireNothingElse(List<byte[]> parts) throws InvalidKeyException {
    for (byte[] part : parts) {
      String text = KeyText.decode(part);
      Optional<String> other = OtherFormats.of(part);
      if (other.isPresent()) {
        throw new InvalidKeyException(other.get());
      }
      if (text.contains("PRIVATE KEY")) {
        throw new InvalidKeyException("it is a private key; give its owner's .pub file");
      }
      if (Pattern.compile("ssh-\\w|ecdsa-sha2").matcher(text).find()) {
        throw new InvalidKeyException(
            "the OpenSSH key is cut short, or is not a plain key of Ed25519, EC or RSA");
      }
    }
  }

  /** Returns a key that can be an identity, in its usual encoding. */
  static PublicKey identity(byte[] encoding) throws InvalidKeyException {
    PublicKey key = new Encoded(UsualEncoding.of(encoding));
    AlgorithmIdentifier algorithm = SubjectPublicKeyInfo.getInstance(encoding).getAlgorithm();
    if (isBls(algorithm)) {
      return BLS.readPublic(encoding);
    }
    if (algorithm.getAlgorithm().equals(X9ObjectIdentifiers.id_dsa)) {
      throw OtherFormats.dsa();
    }
    Meeting.of(new byte[0], key, STAND_INS.get().get(0), STAND_INS.get().get(1));
    return key;
  }

  private static PublicKey standIn() {
    byte[] point =
        new Ed25519PrivateKeyParameters(new SecureRandom()).generatePublicKey().getEncoded();
    return new Encoded(
        StrictDer.encode(
            new SubjectPublicKeyInfo(
                new AlgorithmIdentifier(new ASN1ObjectIdentifier("1.3.101.112")), point)));
  }

  static boolean isBls(AlgorithmIdentifier algorithm) {
    Provider.Service keys =
        new ConicProvider().getService("KeyFactory", algorithm.getAlgorithm().getId());
    return keys != null && keys.getAlgorithm().equals("BLS");
  }

  public static String write(PublicKey key) {
    return Pem.PUBLIC.write(key.getEncoded());
  }

  /** Returns the X.509 form of each key in a file, or in one part of a mail. */
  private static List<byte[]> encodingsIn(byte[] part) throws InvalidKeyException, IOException {
    if (StrictDer.isWellFormed(part) && StrictDer.has(part, 0, StrictDer.SEQUENCE)) {
      if (StrictDer.beginsLikeAKey(part)) {
        DerContent.PUBLIC_KEY.expectIn(part);
        return List.of(part);
      }
      if (DerContent.PKCS1_KEY.isIn(part) && ASN1Sequence.getInstance(part).size() == 2) {
        return List.of(ofRsa(part));
      }
    }
    String text = Pasting.undo(KeyText.decode(part));
    Optional<String> other = OtherFormats.ofSshKey(text);
    if (other.isPresent()) {
      throw new InvalidKeyException(other.get());
    }
    List<byte[]> encodings = new ArrayList<>();
    for (MatchResult block : PEM.matcher(text).results().limit(MOST_KEYS + 1).toList()) {
      byte[] der =
          KeyText.base64(KeyText.withoutSpace(block.group(2).replaceAll("\\\\[nr]", "")))
              .orElseThrow(
                  () -> new InvalidKeyException("damaged PEM: its contents are not Base64"));
      encodings.add(block.group(1).startsWith("RSA") ? ofRsa(der) : der);
    }
    if (!text.contains("OPENSSH PRIVATE KEY")) {
      for (MatchResult start :
          OpenSsh.PUBLIC_START.matcher(text).results().limit(MOST_KEYS + 1).toList()) {
        OpenSsh.publicKeyAt(text, start.start()).ifPresent(encodings::add);
      }
    }
    return encodings.isEmpty() ? inAnotherForm(part) : encodings;
  }

  private static List<byte[]> inAnotherForm(byte[] part) {
    try {
      return List.of(BLS.readPublic(part).getEncoded());
    } catch (InvalidKeyException noBlsKey) {
      return List.of();
    }
  }

  private static byte[] ofRsa(byte[] pkcs1) throws IOException {
    return new SubjectPublicKeyInfo(RSA, pkcs1).getEncoded();
  }
}
