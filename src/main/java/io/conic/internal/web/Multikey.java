package io.conic.internal.web;

import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.text.Base58;
import io.conic.internal.text.KeyText;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A Multikey is z, and then in Base58 a prefix and the compressed key. A did:key holds one. */
public final class Multikey {
  private static final String DID = "did:key:";
  private static final int PREFIX_LENGTH = 2;
  private static final int LONGEST = 1024;
  private static final HexFormat HEX = HexFormat.of();

  /** Other Multikeys, by their prefix and the length after it. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "ee01 144", "two keys, one in G1 and one in G2; give each as a Multikey of its own",
          "8926 32", "a private key, whose byte order nothing fixes; give it as a JWK",
          "8a26 32", "a private key, whose byte order nothing fixes; give it as a JWK",
          "ed01 32", "an Ed25519 key, not one of BLS12-381",
          "ec01 32", "an X25519 key, not one of BLS12-381",
          "e701 33", "a secp256k1 key, not one of BLS12-381",
          "8024 33", "a P-256 key, not one of BLS12-381");

  private Multikey() {}

  /**
   * Base64 may begin with z too, so a bare Multikey must also have a known prefix and its length.
   */
  public static boolean matches(String text) {
    return text.startsWith(DID)
        || decode(text)
            .filter(bytes -> find(bytes).isPresent() || OTHERS.containsKey(shape(bytes)))
            .isPresent();
  }

  public static String write(PublicKeyImpl key) throws InvalidKeyException {
    byte[] prefix = HEX.parseHex(WebGroup.of(key.type(), "Multikey").prefix);
    return "z" + Base58.encode(org.bouncycastle.util.Arrays.concatenate(prefix, key.getRaw()));
  }

  public static PublicEncoding read(String text, boolean publicKey) throws InvalidKeyException {
    // A fragment names a key of the identifier's document, which has only this one.
    String value = text.startsWith(DID) ? text.substring(DID.length()).split("#", 2)[0] : text;
    byte[] bytes =
        decode(value)
            .orElseThrow(
                () ->
                    new InvalidKeyException(
                        "damaged did:key: it is not z and then a key in Base58"));
    PublicEncoding key =
        find(bytes)
            .orElseThrow(
                () ->
                    new InvalidKeyException(
                        "the Multikey holds "
                            + OTHERS.getOrDefault(
                                shape(bytes), "no key of BLS12-381, or its Base58 is damaged")));
    if (!publicKey) {
      throw new InvalidKeyException(
          "expected a private key, found a Multikey, which holds a public key");
    }
    return key;
  }

  private static Optional<byte[]> decode(String text) {
    return text.startsWith("z")
        ? Base58.decode(KeyText.withoutSpace(text.substring(1)), LONGEST)
            .filter(bytes -> bytes.length > PREFIX_LENGTH)
        : Optional.empty();
  }

  private static Optional<PublicEncoding> find(byte[] bytes) {
    return Stream.of(WebGroup.values())
        .filter(group -> group.prefix.equals(HEX.formatHex(bytes, 0, PREFIX_LENGTH)))
        .map(
            group ->
                new PublicEncoding(
                    group.type(), Arrays.copyOfRange(bytes, PREFIX_LENGTH, bytes.length), false))
        .filter(PublicEncoding::hasItsLength)
        .findAny();
  }

  private static String shape(byte[] bytes) {
    return HEX.formatHex(bytes, 0, PREFIX_LENGTH) + " " + (bytes.length - PREFIX_LENGTH);
  }
}
