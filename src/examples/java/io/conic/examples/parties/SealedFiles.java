package io.conic.examples.parties;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.streamingaead.AesGcmHkdfStreamingKey;
import com.google.crypto.tink.streamingaead.PredefinedStreamingAeadParameters;
import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import com.google.crypto.tink.util.SecretBytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.crypto.SecretKey;

/**
 * Files of any size in Tink's streaming format, which authenticates each segment and the end. Short
 * segments make the JVM switch to its fast AES sooner.
 */
final class SealedFiles {
  static final String SUFFIX = ".sealed";

  private static final byte[] PURPOSE = "three-parties file".getBytes(UTF_8);

  private final StreamingAead cipher;

  SealedFiles(SecretKey key) throws GeneralSecurityException {
    cipher =
        AesGcmHkdfStreaming.create(
            AesGcmHkdfStreamingKey.create(
                PredefinedStreamingAeadParameters.AES256_GCM_HKDF_4KB,
                SecretBytes.copyFrom(key.getEncoded(), InsecureSecretKeyAccess.get())));
  }

  static void requireFile(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw Files.exists(file)
          ? new IOException(file + " is not a file")
          : new NoSuchFileException(file.toString());
    }
  }

  void encrypt(Path file, NewFile sealed) throws GeneralSecurityException, IOException {
    try (InputStream in = new BufferedInputStream(new Progress(file), NewFile.BUFFER)) {
      sealed.write(out -> encrypt(in, out));
    }
  }

  void decrypt(Path sealed, NewFile file) throws GeneralSecurityException, IOException {
    try (InputStream in = new BufferedInputStream(new Progress(sealed), NewFile.BUFFER)) {
      file.write(out -> decrypt(in, out));
    }
  }

  void encrypt(InputStream in, OutputStream out) throws GeneralSecurityException, IOException {
    try (OutputStream encrypting = cipher.newEncryptingStream(out, PURPOSE)) {
      in.transferTo(encrypting);
    }
  }

  void decrypt(InputStream in, OutputStream out) throws GeneralSecurityException, IOException {
    InputStream decrypting = cipher.newDecryptingStream(in, PURPOSE);
    byte[] piece = new byte[NewFile.BUFFER];
    for (int length = read(decrypting, piece); length >= 0; length = read(decrypting, piece)) {
      out.write(piece, 0, length);
    }
  }

  private static int read(InputStream decrypting, byte[] piece) throws IOException {
    try {
      return decrypting.read(piece);
    } catch (IOException e) {
      throw new IOException(
          "the file is damaged, cut short, or encrypted under another key; nothing was written", e);
    }
  }
}
