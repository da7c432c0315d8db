package io.conic.internal.support;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Arrays of bytes as values. */
public final class Bytes {
  private Bytes() {}

  /** Returns eight bytes, big-endian. */
  public static byte[] ofLong(long value) {
    return ByteBuffer.allocate(Long.BYTES).putLong(value).array();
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
