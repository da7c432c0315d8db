package io.conic.command.passwords;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * One run's turn at the terminal. Two steps in a pipe share it, and each would take the other's
 * silence for the setting to restore. So they lock a byte of a file of the user's, one for each
 * terminal.
 */
final class Turn {
  /** Where Linux has a process's terminal, among the fields after its name. */
  private static final int TERMINAL_FIELD = 4;

  interface Question {
    byte[] ask() throws IOException;
  }

  private Turn() {}

  static byte[] take(Question question) throws IOException {
    Optional<FileChannel> lock = lock();
    try {
      return question.ask();
    } finally {
      if (lock.isPresent()) {
        lock.get().close();
      }
    }
  }

  /** A question that is asked out of turn is better than none. */
  private static Optional<FileChannel> lock() {
    String user = System.getProperty("user.name").replaceAll("\\W", "_");
    Path file =
        Path.of(System.getProperty("java.io.tmpdir"), ".three-parties-terminal-" + user + ".lock");
    try {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      channel.lock(terminal(), 1, false);
      return Optional.of(channel);
    } catch (IOException noLock) {
      return Optional.empty();
    }
  }

  /** On other systems, all of a user's terminals take turns. */
  private static long terminal() {
    try {
      String status = Files.readString(Path.of("/proc/self/stat"), ISO_8859_1);
      return Math.abs(
          Long.parseLong(
              status.substring(status.lastIndexOf(") ") + 2).split(" ", -1)[TERMINAL_FIELD]));
    } catch (IOException notLinux) {
      return 0;
    }
  }
}
