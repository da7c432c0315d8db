package io.conic.command.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that appears whole or not at all, and is on the disk before anything gives way to it. */
public final class NewFile {
  private final Path path;
  private final Folder folder;
  private final Sources sources;

  /** Refuses at once what it can, so that nobody types a password in vain. */
  public NewFile(Path path, Sources sources) throws IOException {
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
    Partial.sweep(folder, sources);
    this.sources = sources;
  }

  /** Refuses, before any work, a file that the step would have to move or replace, and reads. */
  public NewFile replaceable() throws IOException {
    sources.requireApart(path, path);
    return this;
  }

  /** Returns the refusal of a name that is in use. */
  public static Failure taken(Path file) {
    return new Failure(
        file
            + (Secrets.areIn(file)
                ? " exists and holds a secret; choose another name, or give --force to keep it under one"
                : " exists; give --force to replace it"));
  }

  /** Returns the file that a link leads to, so that an update leaves the link in place. */
  public static Path behind(Path path) throws IOException {
    return Files.isSymbolicLink(path) && Files.exists(path) ? path.toRealPath() : path;
  }

  /** Replaces nothing, even if another run creates the file meanwhile. */
  public void create(Contents contents) throws Failure {
    try (Partial partial = Partial.write(path, contents)) {
      if (!link(partial)) {
        throw taken(path);
      }
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  /** Takes the place of any file, which is kept under another name. */
  public void supersede(Contents contents) throws Failure {
    try (Partial partial = Partial.write(path, contents)) {
      supersede(partial);
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  /**
   * Keeps a key as {@link #supersede} does. Any other file goes in one move, and leaves no copy.
   */
  void overwrite(Contents contents) throws Failure {
    try (Partial partial = Partial.write(path, contents)) {
      if (!link(partial)) {
        FolderLock.holdIfInUse(
            folder,
            () -> {
              if (Secrets.areIn(path)) {
                supersede(partial);
              } else {
                replace(partial);
              }
            });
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
      replace(partial);
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  /** Frees the name, and says where any file has gone. */
  public void keepAside() throws Failure {
    try {
      moveAside();
    } catch (IOException e) {
      throw Failure.about(path, e);
    }
  }

  private void supersede(Partial partial) throws IOException {
    while (!link(partial)) {
      moveAside();
    }
  }

  private void replace(Partial partial) throws IOException {
    replaceable();
    Files.move(partial.path, path, StandardCopyOption.ATOMIC_MOVE);
    folder.sync();
  }

  private void moveAside() throws IOException {
    replaceable();
    for (int number = 1; FileKind.exists(path); number++) {
      Path aside = Name.kept(path, number);
      if (Folder.reserve(aside)) {
        // Said first, so that a kill cannot leave a copy of which nobody knows.
        Screen.remark("The earlier " + path + " is kept as " + aside + ".");
        try {
          Files.move(path, aside, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          Files.delete(aside);
          if (FileKind.exists(path)) {
            throw e;
          }
        }
        folder.sync();
        return;
      }
    }
  }

  /** Unlike a rename, a hard link fails where a file exists. */
  private boolean link(Partial partial) throws IOException {
    try {
      Files.createLink(path, partial.path);
    } catch (FileAlreadyExistsException taken) {
      return false;
    } catch (UnsupportedOperationException | FileSystemException asOnFat) {
      if (!Folder.reserve(path)) {
        return false;
      }
      Files.move(partial.path, path, StandardCopyOption.ATOMIC_MOVE);
    }
    folder.sync();
    return true;
  }
}
