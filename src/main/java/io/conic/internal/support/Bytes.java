package io.conic.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.util.encoders.Hex;
import org.bouncycastle.util.io.Streams;

/** Arrays of bytes as values. */
public final class Bytes {
  private static final int FIRST_BUFFER = 8192;

  private Bytes() {}

  /** Returns eight bytes, big-endian. */
  public static byte[] ofLong(long value) {
    return ByteBuffer.allocate(Long.BYTES).putLong(value).array();
  }

  public static byte[] join(List<byte[]> pieces) {
    return org.bouncycastle.util.Arrays.concatenate(pieces.toArray(new byte[0][]));
  }

  /** Shows enough of a public value to recognise it. */
  public static String beginning(byte[] bytes) {
    return Hex.toHexString(bytes, 0, Long.BYTES) + "...";
  }

  /** Whether all characters are ASCII hex digits. */
  public static boolean isHex(String text) {
    for (char c : text.toCharArray()) {
      if ((c < '0' || c > '9') && (c < 'a' || c > 'f') && (c < 'A' || c > 'F')) {
        return false;
      }
    }
    return true;
  }

  /** Reads to the end or up to a limit, and leaves no copy behind. */
  public static byte[] readAtMost(InputStream in, int limit) throws IOException {
    byte[] bytes = new byte[0];
    int size = 0;
    while (size == bytes.length && size < limit) {
      bytes = resized(bytes, Math.min(limit, Math.max(FIRST_BUFFER, 2 * size)));
      size += Streams.readFully(in, bytes, size, bytes.length - size);
    }
    return resized(bytes, size);
  }

  private static byte[] resized(byte[] bytes, int length) {
    byte[] copy = Arrays.copyOf(bytes, length);
    Arrays.fill(bytes, (byte) 0);
    return copy;
  }

  /** Returns the bytes from one place on, in so many pieces of one length. */
  public static List<byte[]> cut(byte[] all, int from, int length, int count) {
    return Lists.map(
        Lists.indices(count),
        i -> Arrays.copyOfRange(all, from + i * length, from + (i + 1) * length));
  }

  /**
   * Whether two lists have the same items, where arrays and lists of them count by their contents.
   */
  public static boolean areEqual(List<?> a, List<?> b) {
    return Arrays.deepEquals(contents(a), contents(b));
  }

  /** The hash code that goes with {@link #areEqual}. */
  public static int hashCode(List<?> items) {
    return Arrays.deepHashCode(contents(items));
  }

  private static Object[] contents(List<?> items) {
    return Lists.map(items, item -> item instanceof List<?> list ? contents(list) : item).toArray();
  }
}
