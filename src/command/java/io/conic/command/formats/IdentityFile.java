package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.KeyWriter;
import io.conic.Meeting;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.interfaces.ConicPrivateKey;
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
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed448PrivateKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters;
import org.bouncycastle.crypto.util.OpenSSHPrivateKeyUtil;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.crypto.util.PrivateKeyInfoFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMException;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.bc.BcPEMDecryptorProvider;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.bouncycastle.util.io.pem.PemObject;

/** One's own long-term key, as this command, OpenSSL or OpenSSH wrote it. */
public final class IdentityFile {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ((?:[A-Z]{2,9} )?PRIVATE KEY)-----");
  private static final Supplier<Provider> BOUNCY_CASTLE = new Lazy<>(BouncyCastleProvider::new);

  /** What an OpenSSH key without a passphrase begins with. */
  private static final String PLAIN_OPEN_SSH = "openssh-key-v1\0\0\0\0\4none";

  private final Input file;
  private final byte[] bytes;

  /** The one of Bouncy Castle's types that the file has, or its bytes for Conic's reader. */
  private final Object parsed;

  private IdentityFile(Input file, byte[] bytes) throws IOException {
    this.file = file;
    this.bytes = bytes;
    parsed = parse(bytes);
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
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      throw Failure.about(file, e);
    }
  }

  private static Object parse(byte[] bytes) throws IOException {
    if (StrictDer.beginsLikeAKey(bytes)) {
      return StrictDer.has(bytes, StrictDer.contents(bytes, 0), BERTags.INTEGER)
          ? PrivateKeyInfo.getInstance(bytes)
          : new PKCS8EncryptedPrivateKeyInfo(bytes);
    }
    String text = Wrapping.remove(KeyText.decode(bytes)).replaceAll("(?m)^ +| +$", "");
    Matcher block = BLOCK.matcher(text);
    if (!block.find()) {
      if (Pattern.compile("PUBLIC KEY|ssh-\\w|ecdsa-sha2").matcher(text).find()) {
        throw new IOException("it is a public key; give your own private key");
      }
      return bytes;
    }
    String lines =
        text.substring(block.start()).replaceAll("-----(?:BEGIN|END) [A-Z ]+-----", "\n$0\n");
    try (PEMParser parser = new PEMParser(new StringReader(lines))) {
      Object parsed =
          block.group(1).startsWith("OPENSSH") ? parser.readPemObject() : parser.readObject();
      if (block.find()) {
        throw new IOException("it holds several private keys");
      }
      return parsed;
    }
  }

  public boolean isEncrypted() {
    if (parsed instanceof PemObject ssh) {
      return !new String(ssh.getContent(), ISO_8859_1).startsWith(PLAIN_OPEN_SSH);
    }
    return parsed instanceof PKCS8EncryptedPrivateKeyInfo
        || parsed instanceof PEMEncryptedKeyPair
        || (parsed instanceof byte[] && Eip2335.occursIn(KeyText.decode(bytes)));
  }

  /** Returns the key of a file that is not encrypted. */
  public KeyPair plain() throws Failure {
    try {
      if (parsed instanceof PemObject ssh) {
        return pair(
            PrivateKeyInfoFactory.createPrivateKeyInfo(
                OpenSSHPrivateKeyUtil.parsePrivateKeyBlob(ssh.getContent())));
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
  public Optional<KeyPair> openLeniently(String password) {
    try {
      return Optional.of(pair(PublicFile.BLS.readPrivate(bytes, password.toCharArray())));
    } catch (InvalidKeyException wrongPassword) {
      return Optional.empty();
    }
  }

  private Optional<PrivateKeyInfo> decrypt(String password) throws IOException {
    byte[] utf8 = password.getBytes(UTF_8);
    try {
      if (parsed instanceof PemObject ssh) {
        return Optional.of(
            PrivateKeyInfoFactory.createPrivateKeyInfo(
                OpenSSHPrivateKeyUtil.parsePrivateKeyBlob(ssh.getContent(), utf8)));
      }
      if (parsed instanceof PEMEncryptedKeyPair pair) {
        // This reader takes one byte of each character.
        return Optional.of(
            pair.decryptKeyPair(
                    new BcPEMDecryptorProvider(new String(utf8, ISO_8859_1).toCharArray()))
                .getPrivateKeyInfo());
      }
    } catch (PEMException | IllegalArgumentException | IllegalStateException e) {
      if (String.valueOf(e.getMessage())
          .matches("(?is).*(unsupported|not supported|unknown enc).*")) {
        throw new IOException(e.getMessage(), e);
      }
      return Optional.empty();
    }
    return parsed instanceof PKCS8EncryptedPrivateKeyInfo info
        ? decrypt(info, password)
        : Optional.empty();
  }

  /**
   * Unlike Conic's reader, this tries no other spelling, so what it takes is the file's password.
   */
  static Optional<PrivateKeyInfo> decrypt(PKCS8EncryptedPrivateKeyInfo info, String password) {
    try {
      return Optional.ofNullable(
          info.decryptPrivateKeyInfo(
              new JcePKCSPBEInputDecryptorProviderBuilder()
                  .setProvider(BOUNCY_CASTLE.get())
                  .build(password.toCharArray())));
    } catch (PKCSException wrongPassword) {
      return Optional.empty();
    }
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
    throw new InvalidKeyException(
        "such a key cannot be an identity; use Ed25519, Ed448, EC, RSA or BLS");
  }

  /** Whether the file is of the kind that this command writes. */
  public boolean isPkcs8() {
    return parsed instanceof PKCS8EncryptedPrivateKeyInfo;
  }

  public static String write(KeyPair pair, String password) throws IOException {
    try {
      return KeyWriter.toEncryptedPem(pair.getPrivate(), password.toCharArray());
    } catch (InvalidKeyException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
