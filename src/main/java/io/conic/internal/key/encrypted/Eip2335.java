package io.conic.internal.key.encrypted;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.text.JsonMembers;
import io.conic.internal.support.Lists;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** One of Ethereum's keystores, version 4. */
public final class Eip2335 {
  static final int ITERATIONS = 1 << 18;
  static final int LENGTH = 32;
  static final int HALF = LENGTH / 2;

  private static final int VERSION = 4;

  /** Some programs pad the secret to the width of F_p, and some drop its leading zeros. */
  private static final int LONGEST_SECRET = 48;

  private static final int SHORTEST_SECRET = 30;
  private static final int COMPRESSED = 0x80;
  private static final List<String> TYPES =
      List.of("BLS12-381", "BLS12-381-MinSig", "BN254", "BN254-MinSig");
  private static final Pattern MEMBER = Pattern.compile("\"(?:[cC]rypto|kdf|uuid)\"\\s*+:");
  private static final List<PasswordEncoding> SPELLINGS =
      List.of(PasswordEncoding.EIP_2335, PasswordEncoding.WEALDTECH, PasswordEncoding.UNACCENTED);

  private final JsonMembers file;
  private final JsonMembers crypto;
  private final KeyType type;
  private final Optional<PublicEncoding> publicKey;

  private Eip2335(JsonMembers file, JsonMembers crypto, Optional<KeyType> expected)
      throws InvalidKeyException {
    this.file = file;
    this.crypto = crypto;
    List<KeyType> types = Lists.map(TYPES, KeyAlgorithm.BLS::named);
    if (file.has("curve")) {
      String curve = file.oneOf("curve", "bls12-381", "bls12381", "bls12_381", "bn254");
      types = curve.equals("bn254") ? types.subList(2, types.size()) : types.subList(0, 2);
    }
    publicKey =
        file.has("pubkey") && !file.text("pubkey").isEmpty()
            ? Optional.of(findPublicKey(types))
            : Optional.empty();
    type =
        publicKey
            .map(PublicEncoding::type)
            .orElse(expected.filter(types::contains).orElse(types.get(0)));
  }

  public static boolean occursIn(String text) {
    return MEMBER.matcher(text).find();
  }

  /**
   * Some tools keep the crypto object alone.
   *
   * @param expected counts where the file does not tell the type of its key
   */
  public static Eip2335 parse(String text, Optional<KeyType> expected) throws InvalidKeyException {
    JsonMembers file = JsonMembers.parse(text, "keystore");
    refuseRelatives(file);
    boolean bare = !file.has("version") && !file.has("crypto") && file.has("kdf");
    if (!bare && file.number("version") != VERSION) {
      throw new InvalidKeyException(
          "the keystore has the unknown version "
              + file.number("version")
              + "; Conic reads EIP-2335's version 4");
    }
    return new Eip2335(file, bare ? file : file.object("crypto"), expected);
  }

  public KeyType type() {
    return type;
  }

  /** Returns what the file says, which only the password can confirm. */
  public PublicEncoding publicKey() throws InvalidKeyException {
    return publicKey.orElseThrow(
        () ->
            new InvalidKeyException(
                "the keystore has no pubkey; open it with readPrivate and its password"));
  }

  /** Checks all of the file before it derives anything. */
  public PrivateKeyImpl open(char[] password) throws InvalidKeyException {
    PasswordKdf kdf = kdf(crypto.object("kdf"));
    crypto.object("checksum").oneOf("function", "sha256");
    byte[] checksum = crypto.object("checksum").bytes("message", LENGTH);
    JsonMembers cipher = crypto.object("cipher");
    cipher.oneOf("function", "aes-128-ctr");
    byte[] iv = cipher.object("params").bytes("iv", HALF);
    byte[] sealed = sealed(cipher);
    PrivateKeyImpl key =
        decode(
            Passwords.open(
                password,
                SPELLINGS,
                kdf.cost(ITERATIONS),
                bytes -> {
                  byte[] derived = kdf.derive(bytes, LENGTH);
                  try {
                    return MessageDigest.isEqual(checksum, checksum(derived, sealed))
                        ? Optional.of(counterMode(derived, iv, sealed))
                        : Optional.empty();
                  } finally {
                    Arrays.fill(derived, (byte) 0);
                  }
                }));
    if (publicKey.filter(written -> !written.encodes(key.getPublicKey())).isPresent()) {
      key.destroy();
      throw file.damaged("pubkey", "does not match the key that it holds");
    }
    return key;
  }

  private static void refuseRelatives(JsonMembers file) throws InvalidKeyException {
    if (file.has("nextaccount") || (file.has("type") && file.has("name") && !file.has("pubkey"))) {
      throw new InvalidKeyException(
          "the input is an EIP-2386 wallet, which holds a seed or a list of accounts and no key;"
              + " give the keystore of one of its accounts");
    }
    String name = file.has("Crypto") ? "Crypto" : "crypto";
    if (file.has("ciphertext") || (file.has(name) && file.object(name).has("ciphertext"))) {
      throw new InvalidKeyException(
          "the input is a keystore of version 3, as for Ethereum's accounts,"
              + " and Conic reads EIP-2335's version 4;"
              + " export the key with the program that wrote it");
    }
  }

  /**
   * The length tells the curve and the variant, and the first bit whether the point is compressed.
   */
  private PublicEncoding findPublicKey(List<KeyType> types) throws InvalidKeyException {
    byte[] raw = file.bytes("pubkey");
    return types.stream()
        .map(candidate -> new PublicEncoding(candidate, raw, (raw[0] & COMPRESSED) == 0))
        .filter(PublicEncoding::hasItsLength)
        .findFirst()
        .orElseThrow(
            () ->
                file.damaged("pubkey", "has " + raw.length + " bytes, and is no key of its curve"));
  }

  private static byte[] sealed(JsonMembers cipher) throws InvalidKeyException {
    byte[] sealed = cipher.bytes("message");
    if (sealed.length > LONGEST_SECRET) {
      throw new InvalidKeyException(
          "the input holds "
              + sealed.length
              + " encrypted bytes, too many for one key, as a wallet of Prysm's does;"
              + " export each account as a keystore of its own");
    }
    if (sealed.length < SHORTEST_SECRET) {
      throw cipher.damaged("message", "has " + sealed.length + " bytes, not " + LENGTH);
    }
    return sealed;
  }

  /** Wipes the secret. */
  private PrivateKeyImpl decode(byte[] secret) throws InvalidKeyException {
    byte[] raw = new byte[LENGTH];
    int kept = Math.min(LENGTH, secret.length);
    System.arraycopy(secret, secret.length - kept, raw, LENGTH - kept, kept);
    boolean fits = org.bouncycastle.util.Arrays.areAllZeroes(secret, 0, secret.length - kept);
    Arrays.fill(secret, (byte) 0);
    String flaw = "damaged keystore: the password is right, but it opens as an ";
    if (!fits) {
      Arrays.fill(raw, (byte) 0);
      throw new InvalidKeyException(flaw + "overlong secret");
    }
    try {
      return PrivateKeyImpl.decode(type, raw);
    } catch (InvalidKeyException e) {
      throw new InvalidKeyException(flaw + e.getMessage(), e);
    }
  }

  private static PasswordKdf kdf(JsonMembers kdf) throws InvalidKeyException {
    boolean scrypt = kdf.oneOf("function", "scrypt", "pbkdf2").equals("scrypt");
    JsonMembers params = kdf.object("params");
    // A longer key begins with the same bytes, and no more of it is used.
    if (params.number("dklen") < LENGTH) {
      throw params.damaged("dklen", "is below " + LENGTH);
    }
    if (scrypt) {
      return PasswordKdf.scrypt(
          params.bytes("salt"), params.number("n"), params.number("r"), params.number("p"));
    }
    params.oneOf("prf", "hmac-sha256");
    return PasswordKdf.pbkdf2(RuntimeSha256::new, params.bytes("salt"), params.number("c"));
  }

  static byte[] checksum(byte[] derived, byte[] sealed) {
    Digest digest = new SHA256Digest();
    digest.update(derived, HALF, HALF);
    digest.update(sealed, 0, sealed.length);
    byte[] checksum = new byte[LENGTH];
    digest.doFinal(checksum, 0);
    return checksum;
  }

  static byte[] counterMode(byte[] derived, byte[] iv, byte[] input) {
    return Aes.apply(
            "CTR/NoPadding", Cipher.ENCRYPT_MODE, derived, HALF, new IvParameterSpec(iv), input)
        .get();
  }
}
