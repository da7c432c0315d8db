package io.conic.examples.parties;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file, and for a large one tells each tenth that is done. */
final class Progress extends FilterInputStream {
  private static final long LARGE = 32 << 20;

  private final Path file;
  private final long size;
  private long done;

  Progress(Path file) throws IOException {
    super(Files.newInputStream(file));
    this.file = file;
    size = Files.size(file);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = super.read(bytes, offset, length);
    long before = done;
    done += Math.max(read, 0);
    if (size >= LARGE && 10 * done / size > 10 * before / size) {
      System.err.println(file.getFileName() + ": " + 10 * (10 * done / size) + "%");
    }
    return read;
  }
}
