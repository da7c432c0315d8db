package io.conic.internal.scheme.joux;

import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a key derived from a Joux secret is for.
 *
 * @param algorithm the standard JCA name
 * @param length in bytes
 */
public record DerivedKey(String algorithm, int length) {
  private static final Pattern NAME = Pattern.compile("(\\w+)(?:\\[([1-9][0-9]{0,3})\\])?");
  private static final int SHORTEST = 16;
  private static final int LONGEST = 128;
  private static final List<DerivedKey> DEFAULTS =
      List.of(
          new DerivedKey("AES", 32),
          new DerivedKey("ChaCha20", 32),
          new DerivedKey("HmacSHA256", 32),
          new DerivedKey("HmacSHA384", 48),
          new DerivedKey("HmacSHA512", 64));

  /** Reads a name such as {@code AES} or {@code AES[128]}, in any letter case. */
  public static DerivedKey named(@Nullable String name) throws NoSuchAlgorithmException {
    if (name == null) {
      throw new NoSuchAlgorithmException("the name of the key's algorithm is null");
    }
    Matcher parts = NAME.matcher(name);
    for (DerivedKey known : DEFAULTS) {
      if (parts.matches() && known.algorithm.equalsIgnoreCase(parts.group(1))) {
        return parts.group(2) == null ? known : known.withBits(Integer.parseInt(parts.group(2)));
      }
    }
    throw new NoSuchAlgorithmException(
        "Joux derives no key for \""
            + name
            + "\"; it knows "
            + Lists.map(DEFAULTS, DerivedKey::algorithm)
            + ", the form AES[128], and Generic for the raw secret");
  }

  private DerivedKey withBits(int bits) throws NoSuchAlgorithmException {
    boolean fits =
        switch (algorithm) {
          case "AES" -> bits == 128 || bits == 192 || bits == 256;
          case "ChaCha20" -> bits == 256;
          default -> bits % 8 == 0 && bits >= 8 * SHORTEST && bits <= 8 * LONGEST;
        };
    if (!fits) {
      throw new NoSuchAlgorithmException(
          algorithm
              + " has no key of "
              + bits
              + " bits; AES takes 128, 192 or 256, ChaCha20 256, and HMAC whole bytes from 128 to 1024");
    }
    return new DerivedKey(algorithm, bits / 8);
  }

  /** The name's length, the name in upper case, and the key's length. */
  byte[] label() {
    byte[] name = algorithm.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(name.length + 3)
        .put((byte) name.length)
        .put(name)
        .putShort((short) length)
        .array();
  }
}
