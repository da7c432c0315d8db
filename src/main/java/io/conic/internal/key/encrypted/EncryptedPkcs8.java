package io.conic.internal.key.encrypted;

import io.conic.internal.key.KeyDer;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.der.StrictDer;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.security.InvalidKeyException;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA224Digest;
import org.bouncycastle.crypto.digests.SHA384Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.digests.SHA512tDigest;

/** PKCS#8 under RFC 8018's PBES2, with AES and with PBKDF2 or RFC 7914's scrypt. */
public final class EncryptedPkcs8 {
  private static final String PBES2 = "1.2.840.113549.1.5.13";
  private static final String PBKDF2 = "1.2.840.113549.1.5.12";
  private static final String SCRYPT = "1.3.6.1.4.1.11591.4.11";
  private static final String HMAC = "1.2.840.113549.2.";
  private static final String AES = "2.16.840.1.101.3.4.1.";
  private static final String CBC = "CBC/PKCS5Padding";

  /** OWASP's count for HMAC-SHA-256. */
  private static final int ITERATIONS = 600_000;

  private static final int BLOCK = 16;

  private static final Map<String, Supplier<Digest>> DIGESTS =
      Map.of(
          HMAC + 7,
          SHA1Digest::new,
          HMAC + 8,
          SHA224Digest::new,
          HMAC + 9,
          RuntimeSha256::new,
          HMAC + 10,
          SHA384Digest::new,
          HMAC + 11,
          SHA512Digest::new,
          HMAC + 12,
          () -> new SHA512tDigest(224),
          HMAC + 13,
          () -> new SHA512tDigest(256));
  private static final Map<String, Integer> CBC_KEYS =
      Map.of(AES + 2, 16, AES + 22, 24, AES + 42, 32);
  private static final Map<String, Integer> GCM_KEYS =
      Map.of(AES + 6, 16, AES + 26, 24, AES + 46, 32);

  /** What other programs write and Conic does not read, by the beginnings of their identifiers. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "1.2.840.113549.3.7",
          "triple DES",
          "1.3.14.3.2.7",
          "DES",
          "1.2.840.113549.3.2",
          "RC2",
          "1.2.840.113549.1.5.",
          "PBES1, with DES or RC2",
          "1.2.840.113549.1.12.1.",
          "PKCS#12's triple DES, RC2 or RC4",
          "1.2.392.200011.61.",
          "Camellia",
          "1.2.410.200046.",
          "ARIA",
          AES,
          "AES in another mode");

  private record Scheme(PasswordKdf kdf, String mode, int keyLength, AlgorithmParameterSpec iv) {
    Optional<byte[]> apply(int direction, byte[] password, byte[] input)
        throws InvalidKeyException {
      byte[] key = kdf.derive(password, keyLength);
      try {
        return Aes.apply(mode, direction, key, keyLength, iv, input);
      } finally {
        Arrays.fill(key, (byte) 0);
      }
    }
  }

  private EncryptedPkcs8() {}

  /** Writes AES-256 in CBC mode, which every reader of the format has. */
  public static byte[] write(PrivateKeyImpl key, char[] password, boolean scrypt)
      throws InvalidKeyException {
    ASN1Encodable salt = new DEROctetString(PasswordKdf.randomBytes(PasswordKdf.SALT_LENGTH));
    ASN1Encodable kdf =
        scrypt
            ? named(
                SCRYPT,
                sequence(
                    salt,
                    integer(PasswordKdf.SCRYPT_COST),
                    integer(PasswordKdf.SCRYPT_BLOCK),
                    integer(1),
                    integer(32)))
            : named(
                PBKDF2,
                sequence(
                    salt, integer(ITERATIONS), integer(32), named(HMAC + 9, DERNull.INSTANCE)));
    AlgorithmIdentifier algorithm =
        named(
            PBES2,
            sequence(kdf, named(AES + 42, new DEROctetString(PasswordKdf.randomBytes(BLOCK)))));
    byte[] der = key.getEncoded();
    try {
      return StrictDer.encode(
          sequence(
              algorithm,
              new DEROctetString(
                  scheme(algorithm)
                      .apply(
                          Cipher.ENCRYPT_MODE,
                          PasswordEncoding.UTF_8.bytes(CharBuffer.wrap(password)),
                          der)
                      .get())));
    } finally {
      Arrays.fill(der, (byte) 0);
    }
  }

  /**
   * CBC has no check of its own, so only the structure of what comes out shows the password right.
   */
  public static PrivateKeyImpl read(byte[] der, char[] password) throws InvalidKeyException {
    EncryptedPrivateKeyInfo info = StrictDer.parse(der, EncryptedPrivateKeyInfo::getInstance);
    Scheme scheme = scheme(info.getEncryptionAlgorithm());
    byte[] sealed = info.getEncryptedData();
    if (sealed.length < 2 * BLOCK || (scheme.mode.equals(CBC) && sealed.length % BLOCK != 0)) {
      throw StrictDer.damaged("its encrypted part has an impossible length");
    }
    return KeyDer.readPrivateAndWipe(
        Passwords.open(
            password,
            List.of(PasswordEncoding.UTF_8),
            scheme.kdf.cost(ITERATIONS),
            bytes ->
                scheme
                    .apply(Cipher.DECRYPT_MODE, bytes, sealed)
                    .filter(StrictDer::beginsLikeAKey)));
  }

  private static Scheme scheme(AlgorithmIdentifier algorithm) throws InvalidKeyException {
    known(algorithm, Set.of(PBES2), "scheme", "PBES2");
    try {
      ASN1Sequence parts = ASN1Sequence.getInstance(algorithm.getParameters());
      PasswordKdf kdf = kdf(AlgorithmIdentifier.getInstance(parts.getObjectAt(0)));
      AlgorithmIdentifier cipher = AlgorithmIdentifier.getInstance(parts.getObjectAt(1));
      Integer gcmKey = GCM_KEYS.get(cipher.getAlgorithm().getId());
      if (gcmKey != null) {
        return new Scheme(
            kdf, "GCM/NoPadding", gcmKey, gcm(ASN1Sequence.getInstance(cipher.getParameters())));
      }
      int keyLength =
          CBC_KEYS.getOrDefault(
              known(cipher, CBC_KEYS.keySet(), "cipher", "AES in CBC or GCM mode"), 0);
      byte[] iv = octets(cipher.getParameters());
      if (iv.length != BLOCK) {
        throw StrictDer.damaged("its IV does not have " + BLOCK + " bytes");
      }
      return new Scheme(kdf, CBC, keyLength, new IvParameterSpec(iv));
    } catch (RuntimeException e) {
      // Bouncy Castle reports a wrong shape by whichever unchecked exception it runs into.
      throw new InvalidKeyException("damaged DER: its parameters are not those of PBES2", e);
    }
  }

  private static AlgorithmParameterSpec gcm(ASN1Sequence parameters) throws InvalidKeyException {
    byte[] nonce = octets(parameters.getObjectAt(0));
    long tag = parameters.size() > 1 ? number(parameters, 1) : 12;
    if (nonce.length == 0 || tag < 12 || tag > BLOCK) {
      throw StrictDer.damaged("its nonce or its tag has an impossible length");
    }
    return new GCMParameterSpec(Byte.SIZE * (int) tag, nonce);
  }

  /** Reads the key derivation of PBES2, and holds it to the limits. */
  public static PasswordKdf kdf(AlgorithmIdentifier kdf) throws InvalidKeyException {
    boolean scrypt =
        known(kdf, Set.of(PBKDF2, SCRYPT), "key derivation", "PBKDF2 and scrypt").equals(SCRYPT);
    ASN1Sequence parameters = ASN1Sequence.getInstance(kdf.getParameters());
    byte[] salt = octets(parameters.getObjectAt(0));
    if (scrypt) {
      return PasswordKdf.scrypt(
          salt, number(parameters, 1), number(parameters, 2), number(parameters, 3));
    }
    ASN1Encodable last = parameters.getObjectAt(parameters.size() - 1);
    String hmac =
        last instanceof ASN1Integer
            ? HMAC + 7
            : known(
                AlgorithmIdentifier.getInstance(last),
                DIGESTS.keySet(),
                "function",
                "HMAC with SHA-1 or SHA-2");
    return PasswordKdf.pbkdf2(
        Objects.requireNonNull(DIGESTS.get(hmac)), salt, number(parameters, 1));
  }

  private static String known(
      AlgorithmIdentifier found, Set<String> oids, String role, String names)
      throws InvalidKeyException {
    String oid = found.getAlgorithm().getId();
    if (!oids.contains(oid)) {
      String name =
          OTHERS.keySet().stream()
              .filter(oid::startsWith)
              .map(start -> " (" + OTHERS.get(start) + ")")
              .findAny()
              .orElse("");
      throw new InvalidKeyException(
          "the key is encrypted with an unknown "
              + role
              + ", "
              + oid
              + name
              + "; Conic reads "
              + names
              + ", so have the program that wrote it use that");
    }
    return oid;
  }

  private static long number(ASN1Sequence sequence, int index) {
    BigInteger value = ASN1Integer.getInstance(sequence.getObjectAt(index)).getValue();
    return value.bitLength() < Long.SIZE ? value.longValue() : value.signum() * Long.MAX_VALUE;
  }

  private static byte[] octets(ASN1Encodable value) {
    return ASN1OctetString.getInstance(value).getOctets();
  }

  private static AlgorithmIdentifier named(String oid, ASN1Encodable parameters) {
    return new AlgorithmIdentifier(new ASN1ObjectIdentifier(oid), parameters);
  }

  private static DERSequence sequence(ASN1Encodable... items) {
    return new DERSequence(items);
  }

  private static ASN1Integer integer(long value) {
    return new ASN1Integer(BigInteger.valueOf(value));
  }
}
