package io.conic.internal.jca;

import org.jspecify.annotations.Nullable;

/** Words the refusal of a key or parameter specification. */
final class Specs {
  private Specs() {}

  /** Names the class alone, since the contents may be secret. */
  static String unexpected(String expected, @Nullable Object spec) {
    return "expected "
        + expected
        + ", found "
        + (spec == null ? "null" : spec.getClass().getName());
  }
}
