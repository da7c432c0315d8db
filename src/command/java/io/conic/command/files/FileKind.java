package io.conic.command.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.util.regex.Pattern;

/** Tells files from pipes and devices. */
public final class FileKind {
  /** On Windows, only the name shows a pipe or a device. */
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)\\\\\\\\\\.\\\\.*|NUL|CON");

  private FileKind() {}

  /** A link to nothing exists too. */
  public static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Whether it exists and keeps what is written to it. Follows links. */
  public static boolean isFile(Path path) {
    return Files.exists(path) && !Files.isDirectory(path) && !isStream(path);
  }

  static boolean isStream(Path path) {
    if (File.separatorChar == '\\' && WINDOWS_DEVICE.matcher(path.toString()).matches()) {
      return true;
    }
    try {
      return isStream(Files.readAttributes(path, BasicFileAttributes.class));
    } catch (IOException missing) {
      return false;
    }
  }

  /** Windows calls a reparse point "other" too, and each of OneDrive's files is one. */
  static boolean isStream(BasicFileAttributes attributes) {
    return attributes.isOther() && !(attributes instanceof DosFileAttributes);
  }
}
