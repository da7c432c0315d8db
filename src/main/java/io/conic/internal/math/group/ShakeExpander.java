package io.conic.internal.math.group;

import org.bouncycastle.crypto.digests.SHAKEDigest;

/** RFC 9380's expand_message_xof over SHAKE-256, for tags of at most 255 bytes. */
final class ShakeExpander implements MessageExpander {
  private final SHAKEDigest shake = new SHAKEDigest(256);

  @Override
  public MessageExpander update(byte[] piece) {
    shake.update(piece, 0, piece.length);
    return this;
  }

  @Override
  public byte[] expand(byte[] tag, int length) {
    update(new byte[] {(byte) (length >> 8), (byte) length})
        .update(tag)
        .update(new byte[] {(byte) tag.length});
    byte[] output = new byte[length];
    shake.doFinal(output, 0, length);
    return output;
  }
}
