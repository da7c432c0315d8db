package io.conic.command.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where encrypted or decrypted data goes: a file, a named pipe or standard output. */
public final class Output {
  private static final Pattern STANDARD = Pattern.compile("-|/dev/stdout|/dev/fd/1");

  /** These are links to what the shell has opened, and must not be replaced. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/stderr|/(?:dev|proc/\\w+)/fd/\\d+");

  private final Path path;
  private final boolean force;

  /** Null for a stream. */
  private final @Nullable NewFile file;

  /** Refuses at once what it can, so that nobody types a password in vain. */
  public Output(Path path, boolean force, Sources sources) throws IOException {
    this.path = path;
    this.force = force;
    boolean isStream =
        isStandard() || DESCRIPTOR.matcher(path.toString()).matches() || FileKind.isStream(path);
    sources.requireApart(isStandard() ? Path.of("/dev/stdout") : path, this);
    file = isStream ? null : new NewFile(path, sources);
    if (!isStream && !force && FileKind.exists(path)) {
      throw NewFile.taken(path);
    }
  }

  public boolean isStandard() {
    return STANDARD.matcher(path.toString()).matches();
  }

  /** Whether what is written stays written, even if an error follows. */
  public boolean isStream() {
    return file == null;
  }

  public void write(Contents contents) throws Failure {
    if (file == null) {
      stream(contents);
    } else if (force) {
      file.overwrite(contents);
    } else {
      file.create(contents);
    }
  }

  private void stream(Contents contents) throws Failure {
    try {
      if (isStandard()) {
        contents.flushTo(new FileOutputStream(FileDescriptor.out));
        return;
      }
      try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
        contents.flushTo(out);
      }
    } catch (IOException e) {
      throw Failure.about(this, e);
    }
  }

  @Override
  public String toString() {
    return isStandard() ? "standard output" : path.toString();
  }
}
