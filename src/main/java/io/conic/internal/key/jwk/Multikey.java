package io.conic.internal.key.jwk;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.key.text.Base58;
import io.conic.internal.key.text.KeyText;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.util.encoders.Hex;

/**
 * A Multikey is a prefix and the compressed key, after a letter that tells how they are spelled: z
 * for Base58, u or m for Base64, and f for hex.
 */
public final class Multikey {
  private static final int PREFIX_LENGTH = 2;
  private static final int LONGEST = 1024;

  private static final String PRIVATE =
      "a private key, whose byte order nothing fixes; give the JSON that also has its publicKeyMultibase";

  /** Other Multikeys, by their prefix and the length after it. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "ee01 144",
          "two keys, one in G1 and one in G2; give each as a Multikey of its own",
          "8926 32",
          PRIVATE,
          "8a26 32",
          PRIVATE,
          "8030 32",
          PRIVATE,
          "ed01 32",
          "an Ed25519 key, not one of BLS12-381",
          "ec01 32",
          "an X25519 key, not one of BLS12-381",
          "e701 33",
          "a secp256k1 key, not one of BLS12-381",
          "8024 33",
          "a P-256 key, not one of BLS12-381");

  private Multikey() {}

  /**
   * Base64 may begin with z too, so a bare Multikey must also have a known prefix and its length.
   */
  public static boolean matches(String text) {
    return decode(text)
        .filter(bytes -> find(bytes).isPresent() || OTHERS.containsKey(shape(bytes)))
        .isPresent();
  }

  public static String write(PublicKeyImpl key) throws InvalidKeyException {
    byte[] prefix = Hex.decode(WebGroup.of(key.type(), "Multikey").prefix);
    return "z" + Base58.encode(org.bouncycastle.util.Arrays.concatenate(prefix, key.getRaw()));
  }

  public static PublicEncoding read(String text, boolean publicKey) throws InvalidKeyException {
    byte[] bytes =
        decode(text)
            .orElseThrow(
                () ->
                    new InvalidKeyException(
                        "damaged Multikey: it is neither z and then Base58, nor u and then Base64"));
    PublicEncoding key =
        find(bytes)
            .orElseThrow(
                () ->
                    new InvalidKeyException(
                        "the Multikey holds "
                            + OTHERS.getOrDefault(
                                shape(bytes),
                                "no key of BLS12-381: it is damaged, or its"
                                    + " multicodec prefix is missing or unknown")));
    if (!publicKey) {
      throw new InvalidKeyException(
          "expected a private key, found a Multikey, which holds a public key");
    }
    return key;
  }

  /** Whether the text would be a Multikey but for its missing prefix. */
  public static boolean lacksItsPrefix(String text) {
    return decode(text)
        .filter(
            bytes ->
                Stream.of(WebGroup.values())
                    .map(group -> group.type().scheme())
                    .anyMatch(
                        scheme ->
                            bytes.length == scheme.publicLength()
                                || bytes.length == scheme.scalars().encodedLength()))
        .isPresent();
  }

  static boolean spells(String text, FoundKey key) {
    return key instanceof PublicEncoding point
        && !point.uncompressed()
        && decode(text)
            .flatMap(Multikey::find)
            .filter(other -> Arrays.equals(other.raw(), point.raw()))
            .isPresent();
  }

  /** Returns what follows the prefix, which specifications give differently for a secret. */
  static Optional<byte[]> contents(String text) {
    return decode(text)
        .map(
            bytes -> {
              byte[] contents = Arrays.copyOfRange(bytes, PREFIX_LENGTH, bytes.length);
              Arrays.fill(bytes, (byte) 0);
              return contents;
            });
  }

  private static Optional<byte[]> decode(String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String digits = KeyText.withoutSpace(text.substring(1));
    Optional<byte[]> bytes =
        switch (text.charAt(0)) {
          case 'z' -> Base58.decode(digits, LONGEST);
          case 'u', 'm' -> KeyText.base64(digits);
          case 'f' -> KeyText.hex(digits);
          default -> Optional.empty();
        };
    return bytes.filter(found -> found.length > PREFIX_LENGTH);
  }

  private static Optional<PublicEncoding> find(byte[] bytes) {
    return Stream.of(WebGroup.values())
        .filter(group -> group.prefix.equals(Hex.toHexString(bytes, 0, PREFIX_LENGTH)))
        .map(
            group ->
                new PublicEncoding(
                    group.type(), Arrays.copyOfRange(bytes, PREFIX_LENGTH, bytes.length), false))
        .filter(PublicEncoding::hasItsLength)
        .findAny();
  }

  private static String shape(byte[] bytes) {
    return Hex.toHexString(bytes, 0, PREFIX_LENGTH) + " " + (bytes.length - PREFIX_LENGTH);
  }
}
