package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.interfaces.ConicPublicKey;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.crypto.util.OpenSSHPrivateKeyUtil;
import org.bouncycastle.crypto.util.OpenSSHPublicKeyUtil;
import org.bouncycastle.crypto.util.PrivateKeyInfoFactory;
import org.bouncycastle.crypto.util.PublicKeyFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;

/** OpenSSH's keys: the line of a public one, and the private format of its PROTOCOL.key. */
final class OpenSsh {
  private static final String MAGIC = "openssh-key-v1\0";

  /** How the keys of Ed25519, RSA and EC begin, in Base64. */
  static final Pattern PUBLIC_START =
      Pattern.compile("(?<![\\w+/])AAAA(?:C3NzaC1lZDI1NTE5|B3NzaC1yc2E|E2VjZHNhLXNoYTIt)");

  /** Of the largest RSA key, however a mail program has wrapped it. */
  private static final int LONGEST_LINE = 4096;

  /** An unencrypted key is padded to a multiple of this. */
  private static final int BLOCK = 8;

  private final byte[] blob;
  private final boolean isEncrypted;

  /** Reads what a private key has in the clear, and refuses a kind that cannot be an identity. */
  OpenSsh(byte[] contents) throws IOException {
    try {
      ByteBuffer rest = ByteBuffer.wrap(contents).position(MAGIC.length());
      isEncrypted = !new String(field(rest), US_ASCII).equals("none");
      field(rest); // the key derivation
      field(rest); // its options
      rest.getInt(); // the number of keys
      Optional<String> other =
          OtherFormats.ofSshKey(Base64.getEncoder().encodeToString(field(rest)));
      if (other.isPresent()) {
        throw new IOException(other.get());
      }
      blob = isEncrypted ? contents : withShortPadding(contents, rest);
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("the OpenSSH key is damaged or cut short", e);
    }
  }

  /** PuTTYgen pads with up to 16 bytes 1, 2, 3 ..., and Bouncy Castle takes at most seven. */
  private static byte[] withShortPadding(byte[] contents, ByteBuffer rest) {
    int lengthAt = rest.position();
    byte[] secret = field(rest);
    int padding = secret[secret.length - 1];
    boolean isPadding =
        padding > 0
            && IntStream.range(0, padding)
                .allMatch(i -> i < secret.length && secret[secret.length - 1 - i] == padding - i);
    int surplus = isPadding && !rest.hasRemaining() ? padding / BLOCK * BLOCK : 0;
    return ByteBuffer.wrap(Arrays.copyOf(contents, contents.length - surplus))
        .putInt(lengthAt, secret.length - surplus)
        .array();
  }

  private static byte[] field(ByteBuffer rest) {
    int length = rest.getInt();
    byte[] field = new byte[Objects.checkIndex(length, rest.remaining() + 1)];
    rest.get(field);
    return field;
  }

  boolean isEncrypted() {
    return isEncrypted;
  }

  /** Returns nothing if the key is encrypted and the password is wrong. */
  Optional<PrivateKeyInfo> open(byte[] password) throws IOException {
    try {
      return Optional.of(
          PrivateKeyInfoFactory.createPrivateKeyInfo(
              OpenSSHPrivateKeyUtil.parsePrivateKeyBlob(blob, password)));
    } catch (IllegalArgumentException | IllegalStateException e) {
      if (isEncrypted
          && String.valueOf(e.getMessage()).matches(".*(check values|bad passphrase).*")) {
        return Optional.empty();
      }
      throw new IOException(
          "the OpenSSH key is damaged, or of a kind that cannot be read (" + e.getMessage() + ")",
          e);
    }
  }

  /**
   * Returns the X.509 form of the public key at a place in a text. Only the key's own lengths tell
   * a wrapped line from the comment after it.
   */
  static Optional<byte[]> publicKeyAt(String text, int start) throws IOException {
    StringBuilder base64 = new StringBuilder();
    for (String word :
        text.substring(start, Math.min(text.length(), start + LONGEST_LINE)).split("[^\\w+/=]+")) {
      try {
        return Optional.of(
            SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(
                    OpenSSHPublicKeyUtil.parsePublicKey(
                        Base64.getDecoder().decode(base64.append(word).toString())))
                .getEncoded());
      } catch (RuntimeException cutShort) {
        continue;
      }
    }
    return Optional.empty();
  }

  /** Returns the bytes of which OpenSSH takes a key's fingerprint. */
  static Optional<byte[]> blobOf(PublicKey key) {
    try {
      return key instanceof ConicPublicKey
          ? Optional.empty()
          : Optional.of(
              OpenSSHPublicKeyUtil.encodePublicKey(PublicKeyFactory.createKey(key.getEncoded())));
    } catch (IOException | IllegalArgumentException notInOpenSsh) {
      return Optional.empty();
    }
  }
}
