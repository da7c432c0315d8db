package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.KeyWriter;
import io.conic.Meeting;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.internal.key.der.DerContent;
import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.encrypted.Eip2335;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Wrapping;
import io.conic.internal.support.Lazy;
import java.io.IOException;
import java.io.StringReader;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.Provider;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.DSAPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed448PrivateKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMException;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.bc.BcPEMDecryptorProvider;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;

/** One's own long-term key, as this command, OpenSSL or OpenSSH wrote it. */
public final class IdentityFile {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ((?:[A-Z]{2,9} )?PRIVATE KEY)-----");

  /** Bouncy Castle takes any other mode of OpenSSL's older encryption for CBC. */
  private static final Pattern OLDER_CIPHER =
      Pattern.compile("(?:AES-\\d{3}|DES(?:-EDE3?)?|BF|RC2(?:-\\d\\d)?)(?:-(?:CBC|CFB|OFB|ECB))?");

  /** It only signs and converts keys, which Oracle's JDK allows a provider that is not signed. */
  private static final Supplier<Provider> BOUNCY_CASTLE = new Lazy<>(BouncyCastleProvider::new);

  private static final int RSA_NUMBERS = 9;

  private final Input file;
  private final byte[] bytes;

  /** The type of the format that the file has, or its bytes for Conic's reader. */
  private final Object parsed;

  private IdentityFile(Input file, byte[] bytes) throws IOException, InvalidKeyException {
    this.file = file;
    this.bytes = bytes;
    parsed =
        StrictDer.has(bytes, 0, StrictDer.SEQUENCE) && StrictDer.isWellFormed(bytes)
            ? parseDer(bytes)
            : parseText(bytes);
  }

  /** Refuses what it can without a password. */
  public static IdentityFile read(Input file) throws IOException {
    byte[] bytes = file.read();
    try {
      IdentityFile identity = new IdentityFile(file, bytes);
      if (!identity.isEncrypted()) {
        identity.plain();
      }
      return identity;
    } catch (IOException
        | InvalidKeyException
        | IllegalArgumentException
        | IllegalStateException e) {
      Failure failure = Failure.about(file, e);
      // A key may stand beside its certificate, which is then not at fault.
      throw BLOCK.matcher(KeyText.decode(bytes)).find() && OtherFormats.ofDocument(bytes).isEmpty()
          ? failure
          : OtherFormats.or(failure, file, bytes);
    }
  }

  private static Object parseDer(byte[] der) throws IOException, InvalidKeyException {
    if (DerContent.PUBLIC_KEY.isIn(der)) {
      throw isPublic();
    }
    if (DerContent.ENCRYPTED_KEY.isIn(der)) {
      return new EncryptedKey(der);
    }
    if (DerContent.SEC1_KEY.isIn(der)) {
      org.bouncycastle.asn1.sec.ECPrivateKey key =
          org.bouncycastle.asn1.sec.ECPrivateKey.getInstance(der);
      return new PrivateKeyInfo(
          new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, key.getParametersObject()),
          key);
    }
    if (DerContent.PKCS1_KEY.isIn(der)) {
      ASN1Sequence numbers = ASN1Sequence.getInstance(der);
      if (numbers.size() < RSA_NUMBERS) {
        throw numbers.size() == 2 ? isPublic() : OtherFormats.dsa();
      }
      return new PrivateKeyInfo(PublicFile.RSA, numbers);
    }
    return StrictDer.beginsLikeAKey(der) ? PrivateKeyInfo.getInstance(der) : der;
  }

  private static Object parseText(byte[] bytes) throws IOException, InvalidKeyException {
    String text = Wrapping.remove(KeyText.decode(bytes)).replaceAll("(?m)^ +| +$", "");
    Matcher block = BLOCK.matcher(text);
    if (!block.find()) {
      if (Pattern.compile("PUBLIC KEY|ssh-\\w|ecdsa-sha2").matcher(text).find()) {
        throw isPublic();
      }
      return bytes;
    }
    String label = block.group(1);
    String lines =
        text.substring(block.start()).replaceAll("-----(?:BEGIN|END) [A-Z ]+-----", "\n$0\n");
    if (block.find()) {
      throw new IOException("it holds several private keys");
    }
    try (PEMParser parser = new PEMParser(new StringReader(lines))) {
      Object parsed =
          switch (label) {
            case "DSA PRIVATE KEY" -> throw OtherFormats.dsa();
            case "OPENSSH PRIVATE KEY" -> new OpenSsh(parser.readPemObject().getContent());
            case "ENCRYPTED PRIVATE KEY" -> new EncryptedKey(parser.readPemObject().getContent());
            default -> parser.readObject();
          };
      if (parsed instanceof PEMEncryptedKeyPair pair
          && !OLDER_CIPHER.matcher(pair.getDekAlgName()).matches()) {
        throw new IOException(
            "its cipher, "
                + Titles.oneLine(pair.getDekAlgName())
                + ", is not one that this command reads"
                + EncryptedKey.CONVERT);
      }
      return parsed;
    }
  }

  private static InvalidKeyException isPublic() {
    return new InvalidKeyException("it is a public key; give your own private key");
  }

  public boolean isEncrypted() {
    return parsed instanceof OpenSsh ssh
        ? ssh.isEncrypted()
        : parsed instanceof EncryptedKey || parsed instanceof PEMEncryptedKeyPair || isKeystore();
  }

  private boolean isKeystore() {
    return parsed instanceof byte[] && Eip2335.occursIn(KeyText.decode(bytes));
  }

  /** Returns the key of a file that is not encrypted. */
  public KeyPair plain() throws Failure {
    try {
      if (parsed instanceof OpenSsh ssh) {
        return pair(ssh.open(new byte[0]).orElseThrow());
      }
      if (parsed instanceof PEMKeyPair pair) {
        return pair(pair.getPrivateKeyInfo());
      }
      return parsed instanceof PrivateKeyInfo info
          ? pair(info)
          : pair(PublicFile.BLS.readPrivate(bytes));
    } catch (IOException | InvalidKeyException | RuntimeException e) {
      throw Failure.about(file, e);
    }
  }

  /** Takes one exact spelling of the password. */
  public Optional<KeyPair> open(String password) throws Failure {
    try {
      Optional<PrivateKeyInfo> info = decrypt(password);
      return info.isEmpty() ? Optional.empty() : Optional.of(pair(info.get()));
    } catch (IOException | InvalidKeyException | RuntimeException e) {
      throw Failure.about(file, e);
    }
  }

  /**
   * Opens a BLS key in any form that Conic reads, which also takes passwords that are only alike.
   */
  public Optional<KeyPair> openLeniently(String password) throws Failure {
    try {
      return Optional.of(pair(PublicFile.BLS.readPrivate(bytes, password.toCharArray())));
    } catch (InvalidKeyException e) {
      // In the other formats, open has already found all faults but the password's.
      if (isKeystore() && !String.valueOf(e.getMessage()).startsWith("wrong password")) {
        throw Failure.about(file, e);
      }
      return Optional.empty();
    }
  }

  private Optional<PrivateKeyInfo> decrypt(String password) throws IOException {
    byte[] utf8 = password.getBytes(UTF_8);
    if (parsed instanceof OpenSsh ssh) {
      return ssh.open(utf8);
    }
    if (parsed instanceof PEMEncryptedKeyPair pair) {
      try {
        // This reader takes one byte of each character.
        return Optional.of(
            pair.decryptKeyPair(
                    new BcPEMDecryptorProvider(new String(utf8, ISO_8859_1).toCharArray()))
                .getPrivateKeyInfo());
      } catch (PEMException | IllegalArgumentException | IllegalStateException wrongPassword) {
        return Optional.empty();
      }
    }
    return parsed instanceof EncryptedKey key ? key.open(password) : Optional.empty();
  }

  /** Returns a party with its signed offer. */
  public static Meeting.Party join(Meeting meeting, KeyPair pair) throws GeneralSecurityException {
    return pair.getPrivate() instanceof ConicPrivateKey
        ? meeting.join(pair)
        : meeting.join(pair, BOUNCY_CASTLE.get());
  }

  private static KeyPair pair(ConicPrivateKey key) {
    return new KeyPair(key.getPublicKey(), key);
  }

  private static KeyPair pair(PrivateKeyInfo info) throws IOException, InvalidKeyException {
    if (PublicFile.isBls(info.getPrivateKeyAlgorithm())) {
      return pair(PublicFile.BLS.readPrivate(info.getEncoded()));
    }
    byte[] point =
        SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(
                publicOf(PrivateKeyFactory.createKey(info)))
            .getPublicKeyData()
            .getOctets();
    return new KeyPair(
        PublicFile.identity(
            new SubjectPublicKeyInfo(info.getPrivateKeyAlgorithm(), point).getEncoded()),
        new JcaPEMKeyConverter().setProvider(BOUNCY_CASTLE.get()).getPrivateKey(info));
  }

  private static AsymmetricKeyParameter publicOf(AsymmetricKeyParameter secret)
      throws InvalidKeyException {
    if (secret instanceof Ed25519PrivateKeyParameters key) {
      return key.generatePublicKey();
    }
    if (secret instanceof Ed448PrivateKeyParameters key) {
      return key.generatePublicKey();
    }
    if (secret instanceof ECPrivateKeyParameters key) {
      return new ECPublicKeyParameters(
          new FixedPointCombMultiplier().multiply(key.getParameters().getG(), key.getD()),
          key.getParameters());
    }
    if (secret instanceof RSAPrivateCrtKeyParameters key) {
      return new RSAKeyParameters(false, key.getModulus(), key.getPublicExponent());
    }
    throw secret instanceof DSAPrivateKeyParameters
        ? OtherFormats.dsa()
        : new InvalidKeyException(
            "such a key cannot be an identity; use Ed25519, Ed448, EC, RSA or BLS");
  }

  /** Whether the file is of the kind that this command writes. */
  public boolean isPkcs8() {
    return parsed instanceof EncryptedKey;
  }

  public static String write(KeyPair pair, String password) throws IOException {
    try {
      return KeyWriter.toEncryptedPem(pair.getPrivate(), password.toCharArray());
    } catch (InvalidKeyException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
