package io.conic.internal.meeting;

import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.key.encrypted.EncryptedPkcs8;
import io.conic.internal.scheme.joux.DerivedKey;
import io.conic.internal.support.Bytes;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** One party's place in a meeting: its offer, and the ephemeral key behind it. */
public record Seat(Roster roster, Offer offer, PrivateKeyImpl ephemeral) {
  private static final byte[] LABEL = "CONIC-PARTY-V1".getBytes(StandardCharsets.US_ASCII);
  private static final String DAMAGED = "the bytes are not a stored party, or are cut short";

  /** The peers' keys once they are checked, and what binds the derived key to the meeting. */
  public record Peers(PublicKeyImpl first, PublicKeyImpl second, byte[] keyingMaterial) {}

  public static Seat take(Roster roster, KeyPair identity, @Nullable Provider provider)
      throws InvalidKeyException, SignatureException {
    int position = roster.positionOf(identity.getPublic());
    if (identity.getPrivate() == null) {
      throw new InvalidKeyException("the key pair has no private key");
    }
    KeyType type = roster.type();
    PrivateKeyImpl ephemeral =
        new PrivateKeyImpl(type, type.scheme().scalars().randomNonZero(new SecureRandom()));
    return new Seat(
        roster,
        Offer.sign(
            roster, position, ephemeral.getPublicKey().getRaw(), identity.getPrivate(), provider),
        ephemeral);
  }

  /** Ends the meeting, and destroys the ephemeral key. */
  public SharedSecret finish(byte[] peerOffer, byte[] otherPeerOffer) throws SignatureException {
    Peers peers = check(peerOffer, otherPeerOffer);
    SharedSecret secret =
        new SharedSecret(ephemeral, peers.first, peers.second, peers.keyingMaterial);
    ephemeral.destroy();
    return secret;
  }

  /** The same for one key, whose name is checked while the offers can still be used again. */
  public SecretKey agree(byte[] peerOffer, byte[] otherPeerOffer, String algorithm)
      throws SignatureException, NoSuchAlgorithmException {
    requireKey();
    DerivedKey purpose = SharedSecret.purpose(algorithm);
    SharedSecret secret = finish(peerOffer, otherPeerOffer);
    SecretKey key = secret.key(purpose, null);
    secret.destroy();
    return key;
  }

  /** Both signatures are verified before either key is decoded, which is the costly part. */
  public Peers check(byte[] peerOffer, byte[] otherPeerOffer) throws SignatureException {
    requireKey();
    Offer first = Offer.verify(roster, "the first offer", peerOffer);
    Offer second = Offer.verify(roster, "the second offer", otherPeerOffer);
    first.requireUnlike(offer);
    second.requireUnlike(offer);
    second.requireUnlike(first);
    List<byte[]> material = new ArrayList<>(List.of(roster.id()));
    Stream.of(offer, first, second)
        .sorted(Comparator.comparingInt(Offer::position))
        .forEach(each -> material.add(each.rawKey()));
    return new Peers(first.key(roster.type()), second.key(roster.type()), Bytes.join(material));
  }

  /** The offer is public, and its signature vouches for the encrypted key. */
  public byte[] store(char[] password) throws InvalidKeyException {
    requireKey();
    byte[] key = EncryptedPkcs8.write(ephemeral, password, false);
    return org.bouncycastle.util.Arrays.concatenate(LABEL, Roster.field(offer.bytes()), key);
  }

  /** A stored party's two parts, of which nothing has been checked. */
  private record Stored(byte[] offer, byte[] encryptedKey) {
    static Stored parse(byte[] stored) throws InvalidKeyException {
      int start = LABEL.length + Integer.BYTES;
      if (stored.length < start || !Arrays.equals(LABEL, Arrays.copyOf(stored, LABEL.length))) {
        throw new InvalidKeyException(DAMAGED);
      }
      int length = ByteBuffer.wrap(stored).getInt(LABEL.length);
      if (length < 0 || length >= stored.length - start) {
        throw new InvalidKeyException(DAMAGED);
      }
      return new Stored(
          Arrays.copyOfRange(stored, start, start + length),
          Arrays.copyOfRange(stored, start + length, stored.length));
    }
  }

  public static Seat resume(Roster usual, byte[] bytes, char[] password)
      throws InvalidKeyException {
    Stored stored = Stored.parse(bytes);
    Roster roster = Offer.isFor(usual, stored.offer) ? usual : usual.asGiven();
    Offer offer;
    try {
      offer = Offer.verify(roster, "one's own offer", stored.offer);
    } catch (SignatureException e) {
      throw new InvalidKeyException("in the stored party, " + e.getMessage(), e);
    }
    PrivateKeyImpl key = EncryptedPkcs8.read(stored.encryptedKey, password);
    if (!key.type().equals(roster.type())
        || !Arrays.equals(key.getPublicKey().getRaw(), offer.rawKey())) {
      key.destroy();
      throw new InvalidKeyException(
          "the stored party is damaged: its key is not that of its offer");
    }
    return new Seat(roster, offer, key);
  }

  private void requireKey() {
    if (ephemeral().isDestroyed()) {
      throw new IllegalStateException(
          "the party's ephemeral key has been destroyed; join again for a new one");
    }
  }
}
