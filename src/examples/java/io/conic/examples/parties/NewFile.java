package io.conic.examples.parties;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.util.Objects;

/** A file that appears whole or not at all, for its owner alone, and replaces none unasked. */
final class NewFile {
  static final int BUFFER = 1 << 16;

  /** Writes the contents. */
  interface Source {
    void writeTo(OutputStream out) throws GeneralSecurityException, IOException;
  }

  final Path path;
  private final boolean replace;

  /** Refuses at once, so that nobody types a password in vain. */
  NewFile(Path path, boolean replace) throws IOException {
    if (!replace && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(path.toString());
    }
    if (Files.isDirectory(path)) {
      throw new IOException(path + " is a folder");
    }
    this.path = path;
    this.replace = replace;
    if (!Files.isDirectory(folder())) {
      throw new NoSuchFileException(folder().toString());
    }
  }

  void write(byte[] bytes) throws GeneralSecurityException, IOException {
    write(out -> out.write(bytes));
  }

  void write(Source source) throws GeneralSecurityException, IOException {
    Path partial = Files.createTempFile(folder(), ".three-parties-", ".partial");
    partial.toFile().deleteOnExit();
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(partial, StandardOpenOption.WRITE), BUFFER)) {
        source.writeTo(out);
      }
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      if (replace) {
        Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(partial, path);
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private Path folder() {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }
}
