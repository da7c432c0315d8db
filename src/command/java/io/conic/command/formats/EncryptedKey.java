package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.encrypted.EncryptedPkcs8;
import io.conic.internal.key.encrypted.PasswordKdf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.InvalidKeyException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.pkcs.PKCS12PBEParams;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.crypto.BlockCipher;
import org.bouncycastle.crypto.BufferedBlockCipher;
import org.bouncycastle.crypto.CipherParameters;
import org.bouncycastle.crypto.DefaultBufferedBlockCipher;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.PBEParametersGenerator;
import org.bouncycastle.crypto.digests.MD5Digest;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.engines.ARIAEngine;
import org.bouncycastle.crypto.engines.CAST5Engine;
import org.bouncycastle.crypto.engines.CamelliaEngine;
import org.bouncycastle.crypto.engines.DESEngine;
import org.bouncycastle.crypto.engines.DESedeEngine;
import org.bouncycastle.crypto.engines.RC2Engine;
import org.bouncycastle.crypto.engines.SEEDEngine;
import org.bouncycastle.crypto.generators.PKCS12ParametersGenerator;
import org.bouncycastle.crypto.generators.PKCS5S1ParametersGenerator;
import org.bouncycastle.crypto.io.InvalidCipherTextIOException;
import org.bouncycastle.crypto.modes.CBCBlockCipher;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.bouncycastle.crypto.util.CipherFactory;

/**
 * Encrypted PKCS#8 as OpenSSL and others write it. Unlike Conic's reader, this takes keys of any
 * algorithm and tries no other spelling, so what it takes is the file's password.
 *
 * <p>It uses Bouncy Castle's ciphers directly. In the command's jar their provider has lost its
 * signature, and Oracle's JDK would refuse it.
 */
final class EncryptedKey {
  /** What to do about a cipher that is not read. */
  static final String CONVERT = "; write the key again with: openssl pkey -aes256 -in OLD -out NEW";

  private static final String AES = "2.16.840.1.101.3.4.1.";
  private static final String ARIA = "1.2.410.200046.1.1.";
  private static final String CAMELLIA = "1.2.392.200011.61.1.1.1.";
  private static final String PKCS5 = "1.2.840.113549.1.5.";
  private static final String PKCS12 = "1.2.840.113549.1.12.1.";

  /** A wrong password gives so long a padding once in 2^32 times. */
  private static final int TELLING_PADDING = 4;

  private static final int MOST_ITERATIONS = 1 << 24;

  /** A block cipher in CBC mode, or else nothing for RC4, GCM and CCM; and its key's bytes. */
  private record Algorithm(Optional<Supplier<BlockCipher>> engine, int keyLength) {}

  private static final Map<String, Algorithm> CIPHERS = ciphers();

  private interface Derivation {
    CipherParameters of(String password) throws InvalidKeyException;
  }

  private final byte[] sealed;
  private final AlgorithmIdentifier identifier;
  private final Algorithm algorithm;
  private final Derivation derivation;

  /** Refuses a cipher that it does not know, so that no password is blamed for it. */
  EncryptedKey(byte[] der) throws IOException {
    try {
      org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo info =
          org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo.getInstance(der);
      sealed = info.getEncryptedData();
      AlgorithmIdentifier scheme = info.getEncryptionAlgorithm();
      boolean isPbes2 = scheme.getAlgorithm().equals(PKCSObjectIdentifiers.id_PBES2);
      ASN1Sequence parameters = ASN1Sequence.getInstance(scheme.getParameters());
      identifier = isPbes2 ? AlgorithmIdentifier.getInstance(parameters.getObjectAt(1)) : scheme;
      Algorithm known = CIPHERS.get(identifier.getAlgorithm().getId());
      if (known == null) {
        throw new IOException(
            "its cipher, "
                + identifier.getAlgorithm()
                + ", is not one that this command reads"
                + CONVERT);
      }
      algorithm = known;
      derivation =
          isPbes2
              ? pbes2(AlgorithmIdentifier.getInstance(parameters.getObjectAt(0)))
              : older(PKCS12PBEParams.getInstance(parameters));
    } catch (InvalidKeyException e) {
      throw new IOException(e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IOException("the encrypted key is damaged, or its cipher is unknown", e);
    }
  }

  private static Map<String, Algorithm> ciphers() {
    Map<String, Algorithm> all = new HashMap<>();
    for (int i = 0; i < 3; i++) {
      int length = 16 + 8 * i;
      all.put(AES + (20 * i + 2), cbc(AESEngine::newInstance, length));
      all.put(AES + (20 * i + 6), new Algorithm(Optional.empty(), length));
      all.put(AES + (20 * i + 7), new Algorithm(Optional.empty(), length));
      all.put(ARIA + (5 * i + 2), cbc(ARIAEngine::new, length));
      all.put(CAMELLIA + (i + 2), cbc(CamelliaEngine::new, length));
    }
    all.put("1.2.840.113549.3.7", cbc(DESedeEngine::new, 24));
    all.put("1.3.14.3.2.7", cbc(DESEngine::new, 8));
    all.put("1.2.840.113533.7.66.10", cbc(CAST5Engine::new, 16));
    all.put("1.2.410.200004.1.4", cbc(SEEDEngine::new, 16));
    all.put(PKCS5 + 3, cbc(DESEngine::new, 8));
    all.put(PKCS5 + 10, cbc(DESEngine::new, 8));
    all.put(PKCS12 + 1, new Algorithm(Optional.empty(), 16));
    all.put(PKCS12 + 2, new Algorithm(Optional.empty(), 5));
    all.put(PKCS12 + 3, cbc(DESedeEngine::new, 24));
    all.put(PKCS12 + 4, cbc(DESedeEngine::new, 16));
    all.put(PKCS12 + 5, cbc(RC2Engine::new, 16));
    all.put(PKCS12 + 6, cbc(RC2Engine::new, 5));
    return all;
  }

  private static Algorithm cbc(Supplier<BlockCipher> engine, int keyLength) {
    return new Algorithm(Optional.of(engine), keyLength);
  }

  /** RFC 8018, section 6.2. */
  private Derivation pbes2(AlgorithmIdentifier function) throws InvalidKeyException {
    PasswordKdf kdf = EncryptedPkcs8.kdf(function);
    return password -> {
      KeyParameter key =
          new KeyParameter(kdf.derive(password.getBytes(UTF_8), algorithm.keyLength));
      if (algorithm.engine.isEmpty()) {
        return key;
      }
      ASN1Encodable iv =
          identifier.getParameters() instanceof ASN1Sequence more
              ? more.getObjectAt(0)
              : identifier.getParameters();
      return new ParametersWithIV(key, ASN1OctetString.getInstance(iv).getOctets());
    };
  }

  /** RFC 8018, section 6.1, and RFC 7292, appendix B. */
  private Derivation older(PKCS12PBEParams parameters) throws IOException {
    int iterations = parameters.getIterations().intValueExact();
    if (iterations > MOST_ITERATIONS) {
      throw new IOException(
          "its key derivation has too many iterations: the limit is " + MOST_ITERATIONS);
    }
    String oid = identifier.getAlgorithm().getId();
    return password -> {
      boolean isPkcs12 = oid.startsWith(PKCS12);
      Digest digest = oid.equals(PKCS5 + 3) ? new MD5Digest() : new SHA1Digest();
      PBEParametersGenerator generator =
          isPkcs12 ? new PKCS12ParametersGenerator(digest) : new PKCS5S1ParametersGenerator(digest);
      generator.init(
          isPkcs12
              ? PBEParametersGenerator.PKCS12PasswordToBytes(password.toCharArray())
              : password.getBytes(UTF_8),
          parameters.getIV(),
          iterations);
      int bits = Byte.SIZE * algorithm.keyLength;
      return algorithm.engine.isEmpty()
          ? generator.generateDerivedParameters(bits)
          : generator.generateDerivedParameters(bits, Long.SIZE);
    };
  }

  /**
   * Returns nothing if the password is wrong.
   *
   * @throws IOException if the password is right for a part of the key, or scrypt lacks memory
   */
  Optional<PrivateKeyInfo> open(String password) throws IOException {
    byte[] plain = decrypt(password);
    try {
      if (StrictDer.beginsLikeAKey(plain)) {
        return Optional.of(PrivateKeyInfo.getInstance(new ASN1InputStream(plain).readObject()));
      }
      if (!isPadded(plain)) {
        return Optional.empty();
      }
    } catch (IOException | RuntimeException e) {
      throw new IOException("the password is right, but the file is damaged", e);
    }
    throw new IOException("the password is right, but the file is damaged");
  }

  /** Whether it is the password of the key, even of a damaged one. */
  boolean hasPassword(String password) throws IOException {
    byte[] plain = decrypt(password);
    return StrictDer.beginsLikeAKey(plain) || isPadded(plain);
  }

  private static boolean isPadded(byte[] plain) {
    int count = plain.length == 0 ? 0 : plain[plain.length - 1];
    return count >= TELLING_PADDING
        && count <= plain.length
        && IntStream.range(plain.length - count, plain.length).allMatch(i -> plain[i] == count);
  }

  /** Leaves any padding in place. A wrong tag gives no bytes. */
  private byte[] decrypt(String password) throws IOException {
    try {
      CipherParameters key = derivation.of(password);
      Object cipher;
      if (algorithm.engine.isPresent()) {
        BufferedBlockCipher blocks =
            new DefaultBufferedBlockCipher(
                CBCBlockCipher.newInstance(algorithm.engine.get().get()));
        blocks.init(false, key);
        cipher = blocks;
      } else {
        boolean isRc4 = identifier.getAlgorithm().getId().startsWith(PKCS12);
        cipher =
            CipherFactory.createContentCipher(
                false,
                key,
                isRc4 ? new AlgorithmIdentifier(PKCSObjectIdentifiers.rc4) : identifier);
      }
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      try (OutputStream out = CipherFactory.createOutputStream(plain, cipher)) {
        out.write(sealed);
      }
      return plain.toByteArray();
    } catch (InvalidCipherTextIOException wrongTag) {
      return new byte[0];
    } catch (InvalidKeyException e) {
      throw new IOException(e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      throw new IOException("the encrypted key is damaged", e);
    }
  }
}
