package io.conic.command.files;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/**
 * A file that is being written, beside its target and under a name that shows what it is. Its
 * writer holds a lock on it, so one without a lock was left by a run that was killed.
 */
final class Partial implements AutoCloseable {
  /** The older names begin with the dot. */
  private static final Pattern NAME = Pattern.compile(".*\\.three-parties-\\d+\\.partial");

  /** Leaves room for the rest within the 255 bytes of a name. */
  private static final int LONGEST_PREFIX = 50;

  final Path path;
  private final FileChannel channel;

  private Partial(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Returns the contents on the disk, for their owner alone. */
  static Partial write(Path target, Contents contents) throws IOException {
    Partial partial = begin(target);
    try {
      contents.flushTo(Channels.newOutputStream(partial.channel));
      partial.channel.force(true);
      return partial;
    } catch (IOException | RuntimeException e) {
      partial.close();
      throw e;
    }
  }

  private static Partial begin(Path target) throws IOException {
    int[] prefix = target.getFileName().toString().codePoints().limit(LONGEST_PREFIX).toArray();
    while (true) {
      Path path =
          Files.createTempFile(
              Folder.of(target).path(),
              new String(prefix, 0, prefix.length) + ".three-parties-",
              ".partial");
      path.toFile().deleteOnExit();
      // Until it is locked, another run may sweep it away.
      try {
        Partial partial = new Partial(path, FileChannel.open(path, StandardOpenOption.WRITE));
        partial.lock();
        if (Files.exists(path)) {
          return partial;
        }
        partial.close();
      } catch (NoSuchFileException sweptAway) {
        continue;
      }
    }
  }

  /** Where the folder offers no locks, nothing is swept either. */
  private void lock() {
    try {
      channel.lock();
    } catch (IOException noLocks) {
      return;
    }
  }

  /** Deletes what killed runs have left in a folder, and says so. */
  static void sweep(Folder folder, Sources sources) throws IOException {
    for (Path file : folder.list(NAME)) {
      if (FileKind.isFile(file) && !sources.include(file)) {
        deleteIfUnlocked(file);
      }
    }
  }

  private static void deleteIfUnlocked(Path file) {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      if (channel.tryLock() != null && Files.deleteIfExists(file)) {
        Screen.remark("Removed " + file + ", which an interrupted run had left.");
      }
    } catch (IOException goneOrAnotherUsers) {
      return;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    }
  }
}
