package io.conic.internal.key.reader;

import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.text.Base58;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.support.Bytes;
import java.security.InvalidKeyException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a value in hex or Base64 into bytes, unless it could also mean another key. */
final class Spelling {
  private static final Pattern SEPARATOR = Pattern.compile("[_:-]");
  private static final Pattern MARKED_BYTE = Pattern.compile("(?:0[xX]|\\\\x)([0-9a-fA-F]{2}),?");
  private static final Pattern BRACKETS = Pattern.compile("[\\[{](.*)[\\]}]");
  private static final String MARK_IT =
      "put 0x before hex, and give Base64 its = padding or write it as hex";

  private final String value;
  private final String compact;
  private final Optional<RawKeys> raw;

  /** Takes text that is unwrapped. */
  Spelling(String text, Optional<RawKeys> raw) {
    value = text;
    compact = KeyText.withoutSpace(value);
    this.raw = raw;
  }

  byte[] bytes() throws InvalidKeyException {
    if (compact.isEmpty()) {
      throw new InvalidKeyException("the input is empty");
    }
    Optional<byte[]> base64 = KeyText.base64(compact);
    boolean prefixed = compact.regionMatches(true, 0, "0x", 0, 2);
    Optional<String> digits = hexDigits();
    if (digits.isPresent()) {
      return fromHex(digits.get(), prefixed ? Optional.empty() : base64);
    }
    refuseBase58(base64);
    // Base64 may begin with 0x too, and is then believed only if it has the right length.
    byte[] bytes = base64.filter(found -> !prefixed || fits(found)).orElseThrow(this::unknown);
    if (fits(bytes) && !compact.endsWith("=") && isWords()) {
      throw new InvalidKeyException(
          "the input is text in words; if it is Base64, take out its spaces");
    }
    return bytes;
  }

  private Optional<String> hexDigits() {
    Matcher list = BRACKETS.matcher(compact);
    String marked = list.matches() ? list.group(1) : compact;
    if (!marked.isEmpty() && MARKED_BYTE.matcher(marked).replaceAll("").isEmpty()) {
      return Optional.of(MARKED_BYTE.matcher(marked).replaceAll("$1"));
    }
    // A group with an odd number of digits may have lost a zero.
    String[] groups = SEPARATOR.split(KeyText.withoutHexMark(compact), -1);
    boolean whole =
        groups.length == 1
            || Stream.of(groups).allMatch(group -> !group.isEmpty() && group.length() % 2 == 0);
    return Optional.of(String.join("", groups)).filter(digits -> whole && Bytes.isHex(digits));
  }

  private byte[] fromHex(String digits, Optional<byte[]> asBase64) throws InvalidKeyException {
    int exact = raw.map(keys -> 2 * keys.length()).orElse(Integer.MAX_VALUE);
    byte[] bytes =
        KeyText.hex(digits.length() > exact && digits.length() % 2 == 1 ? "0" + digits : digits)
            .orElse(new byte[0]);
    boolean isExact =
        raw.isPresent() && digits.length() % 2 == 0 && raw.get().isLength(bytes.length);
    if (!isExact) {
      refuseOtherReadings(bytes, asBase64);
    }
    if (digits.length() % 2 == 1 && !fits(bytes)) {
      throw new InvalidKeyException(
          "the input has an odd number of hex digits; it may have lost a leading zero, or been cut off");
    }
    return bytes;
  }

  private void refuseOtherReadings(byte[] asHex, Optional<byte[]> asBase64)
      throws InvalidKeyException {
    if (asBase64.filter(this::fits).isPresent()) {
      throw new InvalidKeyException(
          "the input is ambiguous: it has only hex digits, but a key's length only as Base64"
              + Hints.ofLength(raw.get(), asHex.length)
              + "; "
              + MARK_IT);
    }
    if (compact.chars().allMatch(c -> c >= '0' && c <= '9') && !StrictDer.beginsLikeAKey(asHex)) {
      throw new InvalidKeyException(
          "the input looks like a decimal number; write the key in hex, with 0x before it");
    }
  }

  private void refuseBase58(Optional<byte[]> asBase64) throws InvalidKeyException {
    boolean isBase64Key = asBase64.filter(this::fits).filter(this::isKey).isPresent();
    Optional<byte[]> asBase58 =
        raw.flatMap(
            keys ->
                Base58.decode(compact, 2 * keys.length())
                    .filter(bytes -> keys.isLength(bytes.length)));
    if (isBase64Key && asBase58.filter(this::isKey).isPresent()) {
      throw new InvalidKeyException(
          "the input is ambiguous: it is one key in Base58 and another in Base64."
              + " If it is Base64, add its = padding; otherwise write it as hex");
    }
    if (!isBase64Key && asBase58.isPresent()) {
      throw new InvalidKeyException(
          "the input looks like Base58, not Base64; write the key as hex");
    }
  }

  /** Base64 is wrapped or grouped evenly, where the words of a sentence differ in length. */
  private boolean isWords() {
    String[] words = value.split("\\s+");
    return value.contains(" ")
        && Stream.of(words).limit(words.length - 1L).map(String::length).distinct().count() > 1;
  }

  private InvalidKeyException unknown() {
    if (compact.contains("-----")) {
      return new InvalidKeyException("damaged PEM: its BEGIN line is missing or malformed");
    }
    if (compact.startsWith("{") || compact.startsWith("[")) {
      return Hints.ofJson(compact);
    }
    return new InvalidKeyException(
        "the input is text, but not PEM, hex or Base64"
            + (compact.matches("[\\w.]+[=:].+")
                ? "; if it is a setting, give its value alone"
                : ""));
  }

  private boolean fits(byte[] bytes) {
    return raw.isPresent() && raw.get().fit(bytes);
  }

  private boolean isKey(byte[] bytes) {
    return raw.get().isKey(bytes);
  }
}
