package io.conic.internal.ethereum.precompiles;

import java.io.Serial;
import java.util.function.Supplier;

/**
 * A call's failure. It has no stack trace: deep in an EVM, filling one takes longer than the
 * cheapest calls' gas pays for, and whoever sends the transaction chooses the depth.
 */
final class Refusal extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }

  Refusal(Supplier<String> item, String flaw) {
    this(item.get() + ": " + flaw);
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
