package io.conic.command.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder, by the path that the user's file has to it. */
public record Folder(Path path) {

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

  /** Creates an empty file, unless the name is taken. */
  static boolean reserve(Path name) throws IOException {
    try {
      Files.createFile(name);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  /** Puts the folder's names on the disk, where its file system can. */
  public void sync() throws IOException {
    FileChannel names;
    try {
      names = FileChannel.open(path.toAbsolutePath(), StandardOpenOption.READ);
    } catch (AccessDeniedException asOnWindows) {
      return;
    }
    try (names) {
      names.force(true);
    } catch (IOException e) {
      if (!meansUnsupported(String.valueOf(e.getMessage()))) {
        throw e;
      }
    }
  }

  /** Java gives only the system's words for an error, in the user's language. */
  private static boolean meansUnsupported(String words) {
    if (words.matches("(?i).*(invalid argument|not supported|not implemented).*")) {
      return true;
    }
    try (RandomAccessFile device = new RandomAccessFile("/dev/null", "rw")) {
      device.setLength(0);
      return false;
    } catch (IOException einval) {
      return words.equals(einval.getMessage());
    }
  }

  @Override
  public String toString() {
    return path.toString().isEmpty() ? "the current folder" : path.toString();
  }
}
