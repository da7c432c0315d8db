package io.conic.internal.ethereum.setup;

import io.conic.internal.key.text.KeyText;
import io.conic.internal.support.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells the form of a setup file, or what else a file is. */
final class SetupForms {
  private static final int LONGEST = 4 << 20;

  /** Files that come in a setup's place, by how they begin in Latin-1. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "\\x1f\\x8b", "it is packed with gzip; unpack it first",
          "PK\\x03\\x04", "it is a ZIP archive or a jar; unpack the setup from it first",
          "BZh[0-9]1AY", "it is packed with bzip2; unpack it first",
          "\\xfd7zXZ", "it is packed with xz; unpack it first",
          "\\(\\xb5/\\xfd", "it is packed with zstd; unpack it first",
          "7z\\xbc\\xaf", "it is packed with 7-Zip; unpack it first",
          ".{257}ustar", "it is a tar archive; unpack the setup from it first",
          "\\{\\\\rtf", "it is rich text (RTF); save it as plain text",
          "\\W*+version https://git-lfs",
              "it is a pointer of Git LFS, and not the file; run git lfs pull",
          "[\\s\\xef\\xbb\\xbf]*+(?:<|[45][0-9][0-9]:? [A-Z])",
              "it is a web page (HTML) or a server's error, and not the file; download the raw file");

  private SetupForms() {}

  static SetupFile read(InputStream in) throws IOException {
    byte[] bytes = Bytes.readAtMost(in, LONGEST + 1);
    if (bytes.length > LONGEST) {
      throw new IllegalArgumentException("it is too long: the limit is 4 MiB");
    }
    String start = new String(bytes, StandardCharsets.ISO_8859_1);
    OTHERS.forEach(
        (sign, refusal) -> {
          if (Pattern.compile(sign, Pattern.DOTALL).matcher(start).lookingAt()) {
            throw new IllegalArgumentException(refusal);
          }
        });
    String text = KeyText.decode(bytes);
    text = text.startsWith("\ufeff") ? text.substring(1) : text;
    if (!text.trim().startsWith("{")) {
      return SetupText.parse(text);
    }
    try {
      return SetupJson.parse(text);
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          "it is JSON, which needs com.fasterxml.jackson.core:jackson-core; on the module path,"
              + " give --add-modules com.fasterxml.jackson.core, or use the text form",
          e);
    }
  }
}
