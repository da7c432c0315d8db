package io.conic.command.formats;

import io.conic.KeyReader;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.internal.facade.meeting.Identity;
import io.conic.internal.facade.meeting.UsualEncoding;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pasting;
import io.conic.internal.key.text.Pem;
import java.io.IOException;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.util.OpenSSHPublicKeyUtil;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;

/** Reads somebody's public identity: PEM, DER, an OpenSSH line, or any form of a BLS key. */
public final class PublicFile {
  static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");

  private static final Pattern PEM =
      Pattern.compile("-----BEGIN ((?:RSA )?PUBLIC KEY)-----([^-]*+)-----END \\1-----");

  /** How OpenSSH's keys of Ed25519, RSA and EC begin, in Base64. */
  private static final Pattern OPEN_SSH =
      Pattern.compile("(?<![\\w+/])AAAA(?:C3NzaC1lZDI1NTE5|B3NzaC1yc2E|E2VjZHNhLXNoYTIt)");

  /** Of the largest RSA key, however a mail program has wrapped it. */
  private static final int LONGEST_SSH_KEY = 4096;

  private static final int MOST_KEYS = 16;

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
      throw TextDamage.or(Failure.about(file, e), file, bytes);
    }
  }

  static PublicKey parse(byte[] bytes) throws InvalidKeyException, IOException {
    if (StrictDer.beginsLikeAKey(bytes) && StrictDer.isWellFormed(bytes)) {
      return identity(bytes);
    }
    String text = Pasting.undo(KeyText.decode(bytes));
    Map<String, PublicKey> found = new HashMap<>();
    for (byte[] encoding : encodingsIn(text)) {
      PublicKey key = identity(encoding);
      found.put(Fingerprint.of(key), key);
    }
    if (found.size() > 1) {
      throw new InvalidKeyException("it holds several keys; give each one in a file of its own");
    }
    if (found.isEmpty() && text.contains("PRIVATE KEY")) {
      throw new InvalidKeyException("it is a private key; give its owner's .pub file");
    }
    if (found.isEmpty() && Pattern.compile("ssh-\\w|ecdsa-sha2").matcher(text).find()) {
      throw new InvalidKeyException(
          "the OpenSSH key is cut short, or is not a plain key of Ed25519, EC or RSA");
    }
    return found.isEmpty() ? BLS.readPublic(bytes) : found.values().iterator().next();
  }

  /** Returns a key that can be an identity, in its usual encoding. */
  static PublicKey identity(byte[] encoding) throws InvalidKeyException {
    PublicKey key = new Encoded(UsualEncoding.of(encoding));
    if (isBls(SubjectPublicKeyInfo.getInstance(encoding).getAlgorithm())) {
      return BLS.readPublic(encoding);
    }
    Identity.of(key);
    return key;
  }

  static boolean isBls(AlgorithmIdentifier algorithm) {
    return KeyAlgorithm.BLS.oids().contains(algorithm.getAlgorithm().getId());
  }

  public static String write(PublicKey key) {
    return Pem.PUBLIC.write(key.getEncoded());
  }

  private static List<byte[]> encodingsIn(String text) throws InvalidKeyException, IOException {
    List<byte[]> encodings = new ArrayList<>();
    for (MatchResult block : PEM.matcher(text).results().limit(MOST_KEYS).toList()) {
      byte[] der =
          KeyText.base64(KeyText.withoutSpace(block.group(2).replaceAll("\\\\[nr]", "")))
              .orElseThrow(
                  () -> new InvalidKeyException("damaged PEM: its contents are not Base64"));
      AlgorithmIdentifier rsa =
          new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption, DERNull.INSTANCE);
      encodings.add(
          block.group(1).startsWith("RSA") ? new SubjectPublicKeyInfo(rsa, der).getEncoded() : der);
    }
    for (MatchResult start : OPEN_SSH.matcher(text).results().limit(MOST_KEYS).toList()) {
      Optional<AsymmetricKeyParameter> key =
          openSsh(
              text.substring(
                  start.start(), Math.min(text.length(), start.start() + LONGEST_SSH_KEY)));
      if (key.isPresent() && !text.contains("OPENSSH PRIVATE KEY")) {
        encodings.add(
            SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(key.get()).getEncoded());
      }
    }
    return encodings;
  }

  /** Only the key's own lengths tell a wrapped line from the comment after it. */
  private static Optional<AsymmetricKeyParameter> openSsh(String text) {
    StringBuilder base64 = new StringBuilder();
    for (String word : text.split("[^\\w+/=]+")) {
      try {
        return Optional.of(
            OpenSSHPublicKeyUtil.parsePublicKey(
                Base64.getDecoder().decode(base64.append(word).toString())));
      } catch (RuntimeException cutShort) {
        continue;
      }
    }
    return Optional.empty();
  }
}
