package io.conic.command.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Lets runs take turns in a folder, whichever users they belong to. The lock files stay, since they
 * cannot be deleted without a race. The system ends the lock of a killed run.
 */
public final class FolderLock {
  private static final int MOST_FILES = 16;

  /** Work on a folder's keys. */
  public interface Work {
    void run() throws IOException;
  }

  private FolderLock() {}

  /** Runs the work while no other run changes a key in the folder. */
  public static void hold(Folder folder, Work work) throws IOException {
    try {
      hold(folder, 1, work);
    } catch (IOException e) {
      throw Failure.about(folder, e);
    }
  }

  /** The same, but it leaves no lock file in a folder where no step has ever written a key. */
  static void holdIfInUse(Folder folder, Work work) throws IOException {
    if (FileKind.exists(file(folder, 1))) {
      hold(folder, work);
    } else {
      work.run();
    }
  }

  private static Path file(Folder folder, int number) {
    return folder.path().resolve(".three-parties" + (number == 1 ? "" : "." + number) + ".lock");
  }

  /**
   * A file that another user has kept for themselves gives way to the next. Sharing its lock still
   * keeps that user out.
   */
  private static void hold(Folder folder, int number, Work work) throws IOException {
    Path file = file(folder, number);
    createForEveryone(file);
    if (Files.isWritable(file) || number == MOST_FILES) {
      whileLocked(file, StandardOpenOption.WRITE, work);
    } else if (Files.isReadable(file)) {
      whileLocked(file, StandardOpenOption.READ, () -> hold(folder, number + 1, work));
    } else {
      hold(folder, number + 1, work);
    }
  }

  private static void createForEveryone(Path file) throws IOException {
    Folder.reserve(file);
    PosixFileAttributeView view =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    try {
      // A file with contents is not ours, and may be a link to somebody's key.
      if (view != null && view.readAttributes().size() == 0) {
        view.setPermissions(PosixFilePermissions.fromString("rw-rw-rw-"));
      }
    } catch (FileSystemException anotherUsers) {
      return;
    }
  }

  private static void whileLocked(Path file, OpenOption access, Work work) throws IOException {
    boolean shared = access.equals(StandardOpenOption.READ);
    try (FileChannel channel = FileChannel.open(file, access, LinkOption.NOFOLLOW_LINKS)) {
      try {
        if (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
          Screen.remark("Waiting for another run in the same folder.");
          channel.lock(0, Long.MAX_VALUE, shared);
        }
      } catch (IOException asOnSomeShares) {
        Screen.warn(Folder.of(file) + " offers no locks, so run only one step at a time there.");
      }
      work.run();
    }
  }
}
