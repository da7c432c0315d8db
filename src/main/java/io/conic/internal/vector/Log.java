package io.conic.internal.vector;

import io.conic.internal.support.NotOnAndroid;
import java.util.function.Supplier;

/** Writes to the {@link System.Logger} named io.conic, where the runtime has such loggers. */
@NotOnAndroid
final class Log {
  private Log() {}

  /** The message is made only if somebody reads it. */
  static void debug(Supplier<String> message) {
    write("DEBUG", message);
  }

  static void warn(String message) {
    write("WARNING", () -> message);
  }

  private static void write(String level, Supplier<String> message) {
    try {
      System.getLogger("io.conic").log(System.Logger.Level.valueOf(level), message);
    } catch (LinkageError | RuntimeException e) {
      // The provider's getInfo() says the same.
      return;
    }
  }
}
