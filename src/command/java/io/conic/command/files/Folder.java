package io.conic.command.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder, by the path that the user's file has to it. */
public record Folder(Path path) {
  /** It stays, since a lock file cannot be deleted without a race. */
  private static final String LOCK = ".three-parties.lock";

  /** Work on a folder's keys. */
  public interface Work {
    void run() throws IOException;
  }

  public static Folder of(Path file) {
    return new Folder(Objects.requireNonNullElse(file.getParent(), Path.of("")));
  }

  /** Returns the files whose names match, in order. A folder that cannot be read has none. */
  public List<Path> list(Pattern name) throws IOException {
    if (!Files.isDirectory(path) || !Files.isReadable(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> name.matcher(file.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }

  /**
   * Runs the work while no other run changes a key here. The system ends the lock of a killed run.
   */
  public void locked(Work work) throws IOException {
    Path file = path.resolve(LOCK);
    try (FileChannel lock =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        System.err.println("Waiting for another run in the same folder.");
        lock.lock();
      }
      work.run();
    } catch (IOException e) {
      throw Failure.about(this, e);
    }
  }

  /** Puts the folder's names on the disk. */
  public void sync() throws IOException {
    FileChannel names;
    try {
      names = FileChannel.open(path.toAbsolutePath(), StandardOpenOption.READ);
    } catch (AccessDeniedException asOnWindows) {
      return;
    }
    try (names) {
      names.force(true);
    }
  }

  @Override
  public String toString() {
    return path.toString().isEmpty() ? "the current folder" : path.toString();
  }
}
