package io.conic.internal.key.reader;

import io.conic.internal.key.KeyType;
import io.conic.internal.key.encrypted.Eip2335;
import io.conic.internal.key.jwk.Multikey;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pem;
import io.conic.internal.key.text.TextDetector;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bouncycastle.util.encoders.Hex;

/**
 * What refused input is likely to be. A hint names a conversion only where that can give no other
 * key, and otherwise says how to check the result.
 */
final class Hints {
  private static final String COMPARE =
      ". After any conversion, compare the public key with the one that you expect";
  private static final String MANUAL = "; docs/guides/other-systems.md has the conversion";
  private static final int COMPRESSED = 0x80;

  /** EIP-2537 gives each number of BLS12-381 so many bytes. */
  private static final int PADDED_WIDTH = 64;

  private static final int LONGEST_COSE = 1024;

  /** How the Base64 of its key types begins, and how its private keys and PuTTY's do. */
  private static final Pattern OPEN_SSH =
      Pattern.compile(
          "(?<![\\w+/])AAAA(?:[BCHI]3NzaC1|[EK]2VjZHNh|[GI][mn]NrLW|GnNrLXNz)|BEGIN"
              + " OPENSSH PRIVATE|PuTTY-User-Key");

  private static final int LONGEST_FILE_NAME = 4096;
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?:[.~]{0,2}[/\\\\]|[A-Za-z]:[/\\\\]|file:).*|.*\\.[A-Za-z][A-Za-z0-9]{1,7}");
  private static final List<byte[]> JAVA_KEYSTORES =
      List.of(Hex.decode("feedfeed"), Hex.decode("cececece"));

  private Hints() {}

  /** Says what else on this curve has such a length. */
  static String ofLength(RawKeys raw, int length) {
    if (length == raw.length()) {
      return "";
    }
    if (length == raw.type().scheme().scalars().encodedLength()) {
      return "; " + length + " bytes is the length of a private key";
    }
    for (KeyType other : raw.type().relatives()) {
      if (length == other.scheme().publicLength()) {
        return "; " + length + " bytes is the length of a " + other + " public key";
      }
    }
    return "";
  }

  static String ofWrongLength(RawKeys raw, byte[] bytes) {
    if (isPadded(raw, bytes)) {
      return "; it looks like EIP-2537's form, which pads each number to 64 bytes" + MANUAL;
    }
    String hint = ofLength(raw, bytes.length);
    if (!hint.isEmpty() || bytes.length == 0) {
      return hint;
    }
    if (raw.isLength(bytes.length - 1) || raw.isLength(bytes.length - 2)) {
      return (bytes[bytes.length - 1] == '\n'
              ? "; it ends in a line break, or else begins with another library's prefix"
              : "; it may begin with another library's prefix, such as SEC 1's 02, 03 or 04")
          + COMPARE;
    }
    return bytes.length < raw.length()
        ? "; it may have lost its leading zeros, or been cut off" + COMPARE
        : "";
  }

  static String ofPrivateKey(RawKeys raw, byte[] bytes) {
    byte[] reversed = org.bouncycastle.util.Arrays.reverse(bytes);
    boolean fits = raw.isKey(reversed);
    Arrays.fill(reversed, (byte) 0);
    return fits
        ? "; it may be in the other byte order, or be a seed that its program reduces" + COMPARE
        : ofLength(raw, bytes.length);
  }

  static String ofPublicKey(RawKeys raw, byte[] bytes) {
    if (bytes.length == raw.length()) {
      byte[] x = org.bouncycastle.util.Arrays.reverse(bytes);
      x[0] |= (byte) COMPRESSED;
      return raw.isKey(x)
          ? "; it may be in the byte order of arkworks or mcl. Their flags differ too,"
              + " so do not just reverse it"
              + MANUAL
          : "";
    }
    int half = raw.length();
    byte[] flipped = reverseEach(bytes, half);
    flipped[half] &= (byte) ~COMPRESSED;
    if (raw.isKey(flipped)) {
      return "; its coordinates are in the byte order of arkworks" + MANUAL;
    }
    return half % 2 == 0 && raw.isKey(reverseEach(reverseEach(bytes, half), half / 2))
        ? "; the two halves of x and of y are in the other order, with the real part first" + MANUAL
        : ofLength(raw, bytes.length);
  }

  /** Refuses bytes that are a whole file of another kind. */
  static void refuseOtherFiles(byte[] bytes) throws InvalidKeyException {
    if (JAVA_KEYSTORES.stream()
        .anyMatch(start -> Arrays.equals(start, Arrays.copyOf(bytes, start.length)))) {
      throw new InvalidKeyException(
          "the input is a JKS or JCEKS keystore, which java.security.KeyStore reads");
    }
    if (isCose(bytes)) {
      throw new InvalidKeyException(
          "the input is a COSE key, which Conic does not read; give it as a JWK, or give its x alone");
    }
    String text = TextDetector.isText(bytes) ? KeyText.decode(bytes) : "";
    if (Eip2335.occursIn(text) || Pem.occursIn(text)) {
      throw new InvalidKeyException(
          "the input is a "
              + (Pem.occursIn(text) ? "PEM file" : "JSON keystore")
              + " in Base64 or hex; decode it first");
    }
  }

  /**
   * Returns the better refusal of unwrapped text that is a list of keys, or a key of another kind.
   */
  static InvalidKeyException ofText(
      InvalidKeyException refusal, String text, Optional<RawKeys> raw) {
    if (OPEN_SSH.matcher(text).find()) {
      return new InvalidKeyException(
          "the input is an OpenSSH key, which is neither a Joux nor a BLS key");
    }
    if (KeyText.isJson(text) || Pem.occursIn(text) || Eip2335.occursIn(text)) {
      return refusal;
    }
    if (KeyLists.occurIn(text, raw)) {
      return KeyLists.refusal();
    }
    return Multikey.lacksItsPrefix(text)
        ? new InvalidKeyException(
            refusal.getMessage()
                + "; if it is multibase, it lacks the multicodec prefix that tells a Multikey's type",
            refusal.getCause())
        : refusal;
  }

  static InvalidKeyException ofJson(String text) {
    return new InvalidKeyException(
        text.startsWith("[")
            ? "the input is a JSON array; give one of its items"
            : "the input is a JSON object; give the value of the member that holds the key");
  }

  /** The file system is not asked, since the string may be a secret. */
  static InvalidKeyException ofString(InvalidKeyException refusal, String text) {
    return text.length() <= LONGEST_FILE_NAME && FILE_NAME.matcher(KeyText.strip(text)).matches()
        ? new InvalidKeyException(
            refusal.getMessage() + "; if it is a file's name, give it as a Path, with Path.of",
            refusal.getCause())
        : refusal;
  }

  /** A small CBOR map with a key type, whose member -2, the x, is a string of 32 bytes or more. */
  private static boolean isCose(byte[] bytes) {
    String text =
        bytes.length <= LONGEST_COSE ? Hex.toHexString(bytes).replaceAll("..(?!$)", "$0 ") : "";
    return text.matches("(?:d[89] .. )?a[3-9] .*")
        && text.matches(".* 01 0[12]\\b.*")
        && text.matches(".* 21 58 [236c]0 .*");
  }

  private static boolean isPadded(RawKeys raw, byte[] bytes) {
    int padding = PADDED_WIDTH / 4;
    return raw.kind() == Pem.PUBLIC
        && 3 * bytes.length == 8 * raw.length()
        && bytes.length % PADDED_WIDTH == 0
        && IntStream.range(0, bytes.length)
            .allMatch(i -> i % PADDED_WIDTH >= padding || bytes[i] == 0);
  }

  private static byte[] reverseEach(byte[] bytes, int width) {
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[i / width * width + width - 1 - i % width];
    }
    return reversed;
  }
}
