package io.conic.conformance;

import java.util.Arrays;
import java.util.HexFormat;

/** The suite's assertions, which need no test framework. */
final class Expect {
  private Expect() {}

  /** A case, or one call in it. */
  interface Action {
    void run() throws Exception;
  }

  static void that(boolean condition, String expectation) {
    if (!condition) {
      throw new AssertionError("expected that " + expectation);
    }
  }

  static void bytes(byte[] expected, byte[] actual) {
    if (!Arrays.equals(expected, actual)) {
      throw new AssertionError("expected " + start(expected) + ", got " + start(actual));
    }
  }

  /** The call must throw this exception, with a message. */
  static void refusal(Class<? extends Exception> type, Action call) {
    try {
      call.run();
    } catch (Exception e) {
      if (!type.isInstance(e) || e.getMessage() == null || e.getMessage().isBlank()) {
        throw new AssertionError(
            "expected " + type.getSimpleName() + " with a message, got " + e, e);
      }
      return;
    }
    throw new AssertionError("expected " + type.getSimpleName() + ", but the call succeeded");
  }

  private static String start(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 12))
        + "... ("
        + bytes.length
        + " bytes)";
  }
}
