package io.conic.internal.lanes;

import io.conic.internal.support.NotOnAndroid;
import java.util.function.Supplier;

/** Writes to the {@link System.Logger} named io.conic, where the runtime has such loggers. */
@NotOnAndroid
final class Log {
  private Log() {}

  /** The message is made only if somebody reads it. */
  static void debug(Supplier<String> message) {
    try {
      System.getLogger("io.conic").log(System.Logger.Level.DEBUG, message);
    } catch (LinkageError | SecurityException e) {
      // The provider's getInfo() says the same.
      return;
    }
  }
}
