package io.conic.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Asserts that bad input gets the right exception, and a message that names the cause. */
public final class Refusals {
  private Refusals() {}

  public static String assertRefused(
      Class<? extends Exception> type, String cause, Executable call) {
    String message = assertThrows(type, call, cause).getMessage();
    assertTrue(message.contains(cause), () -> "expected \"" + cause + "\" in: " + message);
    return message;
  }
}
