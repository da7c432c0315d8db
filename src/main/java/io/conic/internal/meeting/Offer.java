package io.conic.internal.meeting;

import io.conic.internal.key.KeyType;
import io.conic.internal.key.PublicKeyImpl;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SignatureException;
import org.bouncycastle.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One party's message, whose signature has been verified.
 *
 * @param name how a refusal calls it
 * @param rawKey its Joux key, which has not been checked yet
 */
public record Offer(String name, byte[] bytes, int position, byte[] rawKey) {
  private static final byte[] LABEL = "CONIC-OFFER-V1".getBytes(StandardCharsets.US_ASCII);

  /** That of an RSA key of 16,384 bits, the largest that the JDK takes. */
  private static final int LONGEST_SIGNATURE = 2048;

  static Offer sign(
      Roster roster, int position, byte[] rawKey, PrivateKey identity, @Nullable Provider provider)
      throws InvalidKeyException, SignatureException {
    byte[] body = Arrays.concatenate(LABEL, roster.id(), new byte[] {(byte) position}, rawKey);
    byte[] signature = roster.identity(position).sign(identity, provider, body);
    return new Offer("one's own offer", Arrays.concatenate(body, signature), position, rawKey);
  }

  static Offer verify(Roster roster, String name, byte[] input) throws SignatureException {
    int positionAt = LABEL.length + roster.id().length;
    int signatureAt = positionAt + 1 + roster.type().scheme().publicLength();
    require(input.length <= Short.MAX_VALUE, name, "is malformed: it is far too long");
    byte[] bytes = input.clone();
    require(
        Arrays.areEqual(LABEL, Arrays.copyOf(bytes, LABEL.length)),
        name,
        "is malformed: it does not begin with CONIC-OFFER-V1");
    require(bytes.length > positionAt, name, "is malformed: it is cut short");
    require(
        isFor(roster, bytes),
        name,
        "is for another meeting: its curve, its context or one of its three identities differs");
    require(bytes.length > signatureAt, name, "is malformed: it is cut short");
    require(bytes.length <= signatureAt + LONGEST_SIGNATURE, name, "is malformed: it is too long");
    int position = bytes[positionAt] & 0xff;
    require(
        position < Roster.PARTIES, name, "is malformed: its sender's position is not 0, 1 or 2");
    require(
        roster
            .identity(position)
            .hasSigned(
                Arrays.copyOf(bytes, signatureAt),
                Arrays.copyOfRange(bytes, signatureAt, bytes.length)),
        name,
        "is not signed by its sender");
    return new Offer(name, bytes, position, Arrays.copyOfRange(bytes, positionAt + 1, signatureAt));
  }

  /** Returns the sender of an offer that passes every check which needs no other offer. */
  public static PublicKey senderOf(Roster roster, byte[] bytes) throws SignatureException {
    Offer offer = verify(roster, "the offer", bytes);
    offer.key(roster.type());
    return roster.identity(offer.position).key();
  }

  static boolean isFor(Roster roster, byte[] bytes) {
    byte[] start = Arrays.concatenate(LABEL, roster.id());
    return Arrays.areEqual(start, Arrays.copyOf(bytes, start.length));
  }

  void requireUnlike(Offer other) throws SignatureException {
    require(position != other.position, name, "repeats the sender of " + other.name);
    require(!Arrays.areEqual(rawKey, other.rawKey), name, "repeats the Joux key of " + other.name);
  }

  PublicKeyImpl key(KeyType type) throws SignatureException {
    try {
      return PublicKeyImpl.decode(type, rawKey);
    } catch (InvalidKeyException e) {
      throw new SignatureException(name + " is malformed: it holds an " + e.getMessage(), e);
    }
  }

  private static void require(boolean condition, String name, String flaw)
      throws SignatureException {
    if (!condition) {
      throw new SignatureException(name + " " + flaw);
    }
  }
}
