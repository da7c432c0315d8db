package io.conic.internal.support;

import java.util.Arrays;
import java.util.List;

/** Arrays of bytes as values. */
public final class Bytes {
  private Bytes() {}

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
