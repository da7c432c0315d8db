package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.streamingaead.AesGcmHkdfStreamingKey;
import com.google.crypto.tink.streamingaead.PredefinedStreamingAeadParameters;
import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import com.google.crypto.tink.util.SecretBytes;
import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.internal.key.text.KeyText;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.SecretKey;

/**
 * A file of any size in Tink's streaming format, which authenticates each segment and the end.
 * Before that stand a mark and the key's fingerprint, which are authenticated too. Format version 3
 * has neither.
 */
public final class SealedFile {
  public static final String SUFFIX = ".sealed";

  private static final String NAME = "three-parties sealed";

  /** As in PNG, any treatment as text changes the first byte or the line ends. */
  private static final byte[] MARK = ("\u0089" + NAME + " 2\r\n\u001a\n").getBytes(ISO_8859_1);

  private static final byte[] PURPOSE = "three-parties file".getBytes(UTF_8);

  /** Tink's stream begins with the length of its own header. */
  private static final int TINKS_FIRST_BYTE = 40;

  /** Over one segment, by which a key can be tried. */
  private static final int START = 8192;

  private final Object name;
  private final InputStream rest;
  private final byte[] start;
  private final byte[] header;

  /** Reads the start of the stream, and refuses what it can without a key. */
  public SealedFile(Object name, InputStream in) throws IOException {
    this.name = name;
    rest = in;
    start = in.readNBytes(START);
    boolean marked = Arrays.equals(MARK, Arrays.copyOf(start, MARK.length));
    header = Arrays.copyOf(start, marked ? MARK.length + Fingerprint.BYTES : 0);
    if (start.length <= header.length + TINKS_FIRST_BYTE) {
      throw new Failure(name + " is damaged, cut short, or not a sealed file");
    }
    String first = KeyText.decode(Arrays.copyOf(start, 2 * TINKS_FIRST_BYTE));
    if (!marked && OtherFormats.isPkcs12(start)) {
      throw new Failure(
          name + " is a key file (.p12), and not a sealed file; the key file goes first");
    }
    if (!marked && (TextDamage.showsIn(start) || first.matches("(?s)\\W{1,4}" + NAME + " 2.*"))) {
      throw TextDamage.refusal(name);
    }
    if (!marked && start[0] != TINKS_FIRST_BYTE) {
      throw new Failure(name + " is not a sealed file, or its start is damaged");
    }
  }

  /** Empty if the file does not name its key. */
  public Optional<String> keyFingerprint() {
    return header.length == 0
        ? Optional.empty()
        : Optional.of(Fingerprint.spell(Arrays.copyOfRange(header, MARK.length, header.length)));
  }

  /** Whether this is the key that the file names, or else one that opens its first segment. */
  public boolean isFor(SecretKey key) {
    if (header.length > 0) {
      return keyFingerprint().orElseThrow().equals(Fingerprint.of(key));
    }
    try {
      decrypting(key, InputStream.nullInputStream()).read(new byte[1]);
      return true;
    } catch (IOException otherKey) {
      return false;
    }
  }

  /**
   * Returns the plaintext, which can be written once.
   *
   * @param consequence what a refusal says of the output
   */
  public Contents decrypted(SecretKey key, String consequence) {
    return out -> {
      InputStream plain = decrypting(key, rest);
      byte[] piece = new byte[Contents.BUFFER];
      for (int length = read(plain, piece, consequence);
          length >= 0;
          length = read(plain, piece, consequence)) {
        out.write(piece, 0, length);
      }
    };
  }

  public static Contents encrypted(SecretKey key, InputStream plain) {
    return out -> {
      byte[] header =
          org.bouncycastle.util.Arrays.concatenate(MARK, Fingerprint.bytes(Fingerprint.of(key)));
      out.write(header);
      OutputStream sealed;
      try {
        sealed =
            cipher(key)
                .newEncryptingStream(
                    new KeptOpen(out), org.bouncycastle.util.Arrays.concatenate(PURPOSE, header));
      } catch (GeneralSecurityException e) {
        throw new IOException(e.getMessage(), e);
      }
      plain.transferTo(sealed);
      // Closing marks the end, so after an error it would make a part look like the whole.
      sealed.close();
    };
  }

  private InputStream decrypting(SecretKey key, InputStream after) throws IOException {
    InputStream body =
        new SequenceInputStream(
            new ByteArrayInputStream(start, header.length, start.length - header.length), after);
    try {
      return cipher(key)
          .newDecryptingStream(
              new BufferedInputStream(body, Contents.BUFFER),
              org.bouncycastle.util.Arrays.concatenate(PURPOSE, header));
    } catch (GeneralSecurityException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private int read(InputStream plain, byte[] piece, String consequence) throws Failure {
    try {
      return plain.read(piece);
    } catch (IOException e) {
      throw e instanceof Failure unreadable
          ? unreadable
          : new Failure(name + " is damaged, cut short, or altered; " + consequence, e);
    }
  }

  /** Short segments make the JVM switch to its fast AES sooner. */
  private static StreamingAead cipher(SecretKey key) throws GeneralSecurityException {
    return AesGcmHkdfStreaming.create(
        AesGcmHkdfStreamingKey.create(
            PredefinedStreamingAeadParameters.AES256_GCM_HKDF_4KB,
            SecretBytes.copyFrom(key.getEncoded(), InsecureSecretKeyAccess.get())));
  }

  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
