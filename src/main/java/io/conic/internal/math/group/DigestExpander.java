package io.conic.internal.math.group;

import io.conic.internal.support.Digests;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.bouncycastle.jcajce.provider.digest.Keccak;

/**
 * RFC 9380's expand_message_xmd over SHA-256, SHA-512 or Keccak-256, for a message that arrives in
 * pieces.
 */
final class DigestExpander implements MessageExpander {

  private static final int LONGEST_TAG = 255;

  private final String algorithm;
  private final MessageDigest digest;

  DigestExpander(String algorithm) {
    this.algorithm = algorithm;
    digest = newDigest(algorithm);
    // One input block of zeros. A provider need not report any lengths.
    digest.update(
        new byte
            [switch (algorithm) {
              case "SHA-256" -> 64;
              case KECCAK -> 136;
              default -> 128;
            }]);
  }

  @Override
  public DigestExpander update(ByteBuffer piece) {
    digest.update(piece);
    return this;
  }

  @Override
  public DigestExpander update(byte[] piece) {
    digest.update(piece);
    return this;
  }

  @Override
  public byte[] expand(byte[] tag, int length) {
    digest.update(new byte[] {(byte) (length >> 8), (byte) length});
    byte[] shortTag = tag.length > LONGEST_TAG ? shorten(tag) : tag;
    byte[] first = block(0, shortTag);
    byte[] block = new byte[first.length];
    byte[] output = new byte[length];
    for (int at = 0; at < length; at += block.length) {
      digest.update(xorInto(block, first));
      block = block(at / block.length + 1, shortTag);
      System.arraycopy(block, 0, output, at, Math.min(block.length, length - at));
    }
    return output;
  }

  /** Apart from its caller, which the JVM would otherwise spend half a second compiling. */
  private static byte[] xorInto(byte[] block, byte[] other) {
    for (int i = 0; i < block.length; i++) {
      block[i] ^= other[i];
    }
    return block;
  }

  private byte[] block(int index, byte[] tag) {
    digest.update((byte) index);
    digest.update(tag);
    digest.update((byte) tag.length);
    return digest.digest();
  }

  private byte[] shorten(byte[] tag) {
    MessageDigest other = newDigest(algorithm);
    other.update("H2C-OVERSIZE-DST-".getBytes(StandardCharsets.US_ASCII));
    return other.digest(tag);
  }

  private static MessageDigest newDigest(String algorithm) {
    return algorithm.equals(KECCAK) ? KeccakDigest.create() : Digests.named(algorithm);
  }

  /** A class of its own, so that other hashes do not make the JVM verify Bouncy Castle's jar. */
  private static final class KeccakDigest {
    static MessageDigest create() {
      return new Keccak.Digest256();
    }
  }
}
