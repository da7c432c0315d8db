package io.conic.command.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** What goes into a file. */
public interface Contents {
  /** The size of the buffers between files and ciphers. */
  int BUFFER = 1 << 16;

  /** Leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;

  static Contents of(byte[] bytes) {
    return out -> out.write(bytes);
  }

  static Contents of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Writes through a buffer, and flushes it. */
  default void flushTo(OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, BUFFER);
    writeTo(buffered);
    buffered.flush();
  }
}
