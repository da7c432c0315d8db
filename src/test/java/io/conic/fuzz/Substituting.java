package io.conic.fuzz;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;

/** Writes a given payload in the place of every array of bytes. */
final class Substituting extends ObjectOutputStream {
  private final byte[] payload;

  Substituting(OutputStream out, byte[] payload) throws IOException {
    super(out);
    this.payload = payload;
    enableReplaceObject(true);
  }

  @Override
  protected Object replaceObject(Object object) {
    return object instanceof byte[] ? payload : object;
  }
}
