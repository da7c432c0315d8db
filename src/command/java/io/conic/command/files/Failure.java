package io.conic.command.files;

import java.io.IOException;
import java.io.Serial;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;

/** What went wrong, in words for the user that name the user's own file. */
public final class Failure extends IOException {
  @Serial private static final long serialVersionUID = 1;

  private final String[] details;

  public Failure(String message) {
    this(message, List.of());
  }

  /** Takes the lines that follow the message. */
  public Failure(String message, List<String> details) {
    super(message);
    this.details = details.toArray(new String[0]);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
    details = new String[0];
  }

  public List<String> details() {
    return List.of(details);
  }

  /** Puts the user's name for a file in the place of the system's, which may be a temporary one. */
  public static Failure about(Object file, Exception cause) {
    if (cause instanceof Failure known) {
      return known;
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new Failure(
        file + ": " + Objects.requireNonNullElse(reason, cause.getClass().getSimpleName()), cause);
  }
}
