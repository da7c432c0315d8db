package io.conic.internal.math.group;

import java.nio.ByteBuffer;

/** RFC 9380's expand_message, for a message that arrives in pieces. */
public interface MessageExpander {
  /** Ethereum's hash, which is not the JDK's SHA3-256. */
  String KECCAK = "KECCAK-256";

  String SHAKE = "SHAKE-256";

  /** Starts a message under SHA-256, SHA-512 or one of the two above. */
  static MessageExpander of(String function) {
    return function.equals(SHAKE) ? new ShakeExpander() : new DigestExpander(function);
  }

  MessageExpander update(byte[] piece);

  default MessageExpander update(ByteBuffer piece) {
    byte[] bytes = new byte[piece.remaining()];
    piece.get(bytes);
    return update(bytes);
  }

  /** Ends the message. The length is at most 255 digests. */
  byte[] expand(byte[] tag, int length);
}
