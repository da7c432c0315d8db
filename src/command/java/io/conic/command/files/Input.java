package io.conic.command.files;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** A file, a named pipe or standard input, by the name that the user gave it. */
public record Input(Path path) {
  /** Of anything but the data that is encrypted. A key file reaches it at about 2,000 meetings. */
  public static final int LARGEST = 4 << 20;

  private static final long LARGE = 32 << 20;

  public boolean isStandard() {
    return Set.of("-", "/dev/stdin", "/dev/fd/0").contains(path.toString());
  }

  /** Refuses what cannot be read, and opens nothing. */
  public Input checked() throws Failure {
    if (isStandard()) {
      return this;
    }
    try {
      path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    } catch (IOException e) {
      throw Failure.about(this, e);
    }
    if (Files.isDirectory(path)) {
      throw new Failure(this + " is a folder");
    }
    return this;
  }

  /** The stream throws only {@link Failure}, and tells each tenth of a large file. */
  public InputStream open() throws Failure {
    checked();
    try {
      return isStandard()
          ? new Reading(new FileInputStream(FileDescriptor.in), 0)
          : new Reading(new FileInputStream(path.toFile()), Files.size(path));
    } catch (IOException e) {
      throw Failure.about(this, e);
    }
  }

  /** Returns all of a small file. */
  public byte[] read() throws IOException {
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        throw new Failure(
            this
                + " is too large for a key, an offer or a mail: the limit is "
                + (LARGEST >> 20)
                + " MiB");
      }
      return bytes;
    }
  }

  @Override
  public String toString() {
    return isStandard() ? "standard input" : path.toString();
  }

  private final class Reading extends FilterInputStream {
    private final long size;
    private long done;

    Reading(InputStream in, long size) {
      super(in);
      this.size = size;
    }

    /** A pipe cannot always say, and nothing here needs to know. */
    @Override
    public int available() {
      return 0;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws Failure {
      int read;
      try {
        read = in.read(bytes, offset, length);
      } catch (IOException e) {
        throw Failure.about(Input.this, e);
      }
      long before = done;
      done += Math.max(read, 0);
      if (size >= LARGE && 10 * done / size > 10 * before / size) {
        Screen.remark(path.getFileName() + ": " + 10 * (10 * done / size) + "%");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      if (!isStandard()) {
        in.close();
      }
    }
  }
}
