package io.conic.builder;

import java.io.Serial;

/** Names the check that some input has failed. */
final class Refusal extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Refusal(otherwise);
    }
  }
}
