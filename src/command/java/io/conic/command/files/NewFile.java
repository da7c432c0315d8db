package io.conic.command.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A file that appears whole or not at all, and is on the disk before anything gives way to it. */
public final class NewFile {
  private final Path path;
  private final Folder folder;

  /** Refuses at once what it can, so that nobody types a password in vain. */
  public NewFile(Path path) throws IOException {
    this.path = path;
    folder = Folder.of(path);
    if (Files.isDirectory(path)) {
      throw new Failure(path + " is a folder");
    }
    if (!Files.isDirectory(folder.path())) {
      throw new Failure(path + ": no such folder");
    }
    if (!Files.isWritable(folder.path())) {
      throw new Failure(path + ": its folder cannot be written");
    }
    Partial.sweep(folder);
  }

  /** A link to nothing exists too. */
  public static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Returns the file that a link leads to, so that an update leaves the link in place. */
  public static Path behind(Path path) throws IOException {
    return Files.isSymbolicLink(path) && Files.exists(path) ? path.toRealPath() : path;
  }

  /** Replaces nothing, even if another run creates the file meanwhile. */
  public void create(Contents contents) throws Failure {
    try (Partial partial = Partial.write(path, contents)) {
      if (!link(partial)) {
        throw Failure.exists(path);
      }
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  /**
   * Takes the place of any file. That one is moved away first, and looked at only then, when no
   * other run can change it.
   *
   * @param precious whether it is to be kept under its new name
   */
  public void supersede(Contents contents, Predicate<Path> precious) throws Failure {
    try (Partial partial = Partial.write(path, contents)) {
      List<Path> spare = new ArrayList<>();
      while (!link(partial)) {
        Optional<Path> aside = moveAside();
        aside.filter(precious).ifPresentOrElse(this::announce, () -> aside.ifPresent(spare::add));
      }
      for (Path file : spare) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  /**
   * Replaces the file in one move. The caller holds the folder's lock, and has lost nothing of it.
   */
  public void update(Contents contents) throws Failure {
    try (Partial partial = Partial.write(path, contents)) {
      Files.move(partial.path, path, StandardCopyOption.ATOMIC_MOVE);
      folder.sync();
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  /** Frees the name, and says where any file has gone. */
  public void keepAside() throws Failure {
    try {
      moveAside().ifPresent(this::announce);
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  private void announce(Path aside) {
    System.err.println("The earlier " + path + " is kept as " + aside + ".");
  }

  private Optional<Path> moveAside() throws IOException {
    for (int number = 1; exists(path); number++) {
      Path aside = Name.kept(path, number);
      if (reserve(aside)) {
        try {
          Files.move(path, aside, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          Files.delete(aside);
          if (exists(path)) {
            throw e;
          }
          break;
        }
        folder.sync();
        return Optional.of(aside);
      }
    }
    return Optional.empty();
  }

  /** Unlike a rename, a hard link fails where a file exists. */
  private boolean link(Partial partial) throws IOException {
    try {
      Files.createLink(path, partial.path);
    } catch (FileAlreadyExistsException taken) {
      return false;
    } catch (UnsupportedOperationException | FileSystemException asOnFat) {
      if (!reserve(path)) {
        return false;
      }
      Files.move(partial.path, path, StandardCopyOption.ATOMIC_MOVE);
    }
    folder.sync();
    return true;
  }

  private static boolean reserve(Path name) throws IOException {
    try {
      Files.createFile(name);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }
}
