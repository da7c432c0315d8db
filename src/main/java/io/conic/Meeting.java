package io.conic;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.meeting.Identity;
import io.conic.internal.meeting.Offer;
import io.conic.internal.meeting.Roster;
import io.conic.internal.meeting.Seat;
import io.conic.internal.meeting.SharedSecret;
import io.conic.internal.support.Bytes;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.Objects;
import javax.crypto.SecretKey;
import javax.security.auth.Destroyable;
import org.jspecify.annotations.Nullable;

/**
 * Joux's key agreement between three parties who know one another's long-term public keys. Each
 * sends one signed message, its offer, and all three derive a key that nobody else can. A meeting
 * holds no secret, is immutable, and needs no installed {@link ConicProvider}.
 *
 * <pre>{@code
 * Meeting meeting = Meeting.of(context, alice, bob, carol);
 * Meeting.Party me = meeting.join(myKeyPair);
 * byte[] offer = me.offer(); // send it to both peers
 * SecretKey key = me.agree(peerOffer, otherPeerOffer, "AES");
 * }</pre>
 *
 * <p>An identity is a key of Ed25519, Ed448, EC on P-256, P-384 or P-521, RSA of 2,048 bits or
 * more, or BLS. The three may be of different kinds. An EC key counts with its curve's name and an
 * uncompressed point, however it is encoded.
 */
public final class Meeting {
  private final Roster roster;

  private Meeting(Roster roster) {
    this.roster = roster;
  }

  /**
   * {@return a meeting on the curve Ed10-491}
   *
   * @param context says what the key is for, and should be new for each meeting; all three give the
   *     same bytes
   * @param first one party's long-term key; the order makes no difference
   * @param second another's
   * @param third the last one's
   * @throws InvalidKeyException if two keys are the same, or one cannot be an identity
   */
  public static Meeting of(byte[] context, PublicKey first, PublicKey second, PublicKey third)
      throws InvalidKeyException {
    return of(KeyAlgorithm.JOUX.defaultType().name(), context, first, second, third);
  }

  /**
   * {@return a meeting on another curve}
   *
   * @param curve the name of the ephemeral keys' curve, which all three give alike
   * @param context says what the key is for, and should be new for each meeting
   * @param first one party's long-term key; the order makes no difference
   * @param second another's
   * @param third the last one's
   * @throws InvalidKeyException if two keys are the same, or one cannot be an identity
   * @throws IllegalArgumentException if the curve is unknown
   */
  public static Meeting of(
      String curve, byte[] context, PublicKey first, PublicKey second, PublicKey third)
      throws InvalidKeyException {
    return new Meeting(
        Roster.of(
            KeyAlgorithm.JOUX.named(curve),
            context,
            Identity.of(first),
            Identity.of(second),
            Identity.of(third)));
  }

  /**
   * {@return a party with a new ephemeral key and its signed offer}
   *
   * @param identity one of the three; an installed provider signs with its private key, which need
   *     not be exportable
   * @throws InvalidKeyException if it is none of the three, its halves do not match, or no provider
   *     takes it
   * @throws SignatureException if the provider fails to sign, as a token does that is logged out
   */
  public Party join(KeyPair identity) throws InvalidKeyException, SignatureException {
    return new Party(Seat.take(roster, identity, null));
  }

  /**
   * {@return the same as {@link #join(KeyPair)}}
   *
   * @param identity one of the three
   * @param provider signs with its private key, and need not be installed
   * @throws InvalidKeyException if it is none of the three, its halves do not match, or the
   *     provider refuses it
   * @throws SignatureException if the provider fails to sign, as a token does that is logged out
   */
  public Party join(KeyPair identity, Provider provider)
      throws InvalidKeyException, SignatureException {
    return new Party(Seat.take(roster, identity, Objects.requireNonNull(provider, "provider")));
  }

  /**
   * {@return the party that {@link Party#store} wrote}
   *
   * @param stored its bytes
   * @param password is not changed or kept
   * @throws InvalidKeyException if the password is wrong, or the bytes are damaged or of another
   *     meeting
   */
  public Party resume(byte[] stored, char[] password) throws InvalidKeyException {
    return new Party(Seat.resume(roster, stored, password));
  }

  /**
   * {@return the hash of the curve, the context and the identities} It is public, and has 64 bytes.
   */
  public byte[] id() {
    return roster.id().clone();
  }

  /**
   * Checks one offer as it arrives. Anyone may call this.
   *
   * @param offer one party's
   * @return its sender, as one of the three keys that {@code of} was given
   * @throws SignatureException if it is malformed, for another meeting, or badly signed
   */
  public PublicKey verifyOffer(byte[] offer) throws SignatureException {
    return Offer.senderOf(roster, offer);
  }

  @Override
  public String toString() {
    return "meeting " + Bytes.beginning(roster.id()) + " on " + roster.type().name();
  }

  /**
   * What a standard {@code KeyAgreement} needs to derive the meeting's key.
   *
   * @param ephemeralKey the party's own, for {@code init}
   * @param keyingMaterial for {@code init}, in Bouncy Castle's {@code UserKeyingMaterialSpec}
   * @param peer the checked key of the first offer, for {@code doPhase}
   * @param otherPeer that of the second offer
   */
  public record Exchange(
      PrivateKey ephemeralKey, byte[] keyingMaterial, PublicKey peer, PublicKey otherPeer) {
    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
    public final boolean equals(@Nullable Object other) {
      return other instanceof Exchange that
          && Bytes.areEqual(
              Arrays.asList(ephemeralKey, keyingMaterial, peer, otherPeer),
              Arrays.asList(that.ephemeralKey, that.keyingMaterial, that.peer, that.otherPeer));
    }

    @Override
    public final int hashCode() {
      return Bytes.hashCode(Arrays.asList(ephemeralKey, keyingMaterial, peer, otherPeer));
    }
  }

  /**
   * One party, from its offer until it has the key. It is thread-safe, and a call that throws
   * changes nothing. Once it is destroyed, it gives only its offer, and other calls throw {@link
   * IllegalStateException}.
   */
  public static final class Party implements Destroyable {
    private final Seat seat;

    private Party(Seat seat) {
      this.seat = seat;
    }

    /** {@return the message to send, which is public and the same for both peers} */
    public byte[] offer() {
      return seat.offer().bytes().clone();
    }

    /**
     * Checks the peers' offers, derives the key, and destroys this party's ephemeral key.
     *
     * @param peerOffer either peer's offer
     * @param otherPeerOffer the other peer's
     * @param algorithm what the key is for, such as {@code AES}, {@code AES[128]} or {@code
     *     HmacSHA256}
     * @return the shared key
     * @throws SignatureException saying which offer is refused, and why
     * @throws NoSuchAlgorithmException if no key can be derived for the algorithm, as for {@code
     *     Generic}
     */
    public synchronized SecretKey agree(byte[] peerOffer, byte[] otherPeerOffer, String algorithm)
        throws SignatureException, NoSuchAlgorithmException {
      return seat.agree(peerOffer, otherPeerOffer, algorithm);
    }

    /**
     * Does the same as {@link #agree}, for more than one key.
     *
     * @param peerOffer either peer's offer
     * @param otherPeerOffer the other peer's
     * @return the source of the shared keys, to be destroyed once they are derived
     * @throws SignatureException saying which offer is refused, and why
     */
    public synchronized Session finish(byte[] peerOffer, byte[] otherPeerOffer)
        throws SignatureException {
      return new Session(seat.finish(peerOffer, otherPeerOffer));
    }

    /**
     * Checks the peers' offers as {@link #agree} does, and leaves the rest to a {@code
     * KeyAgreement}. Ask that for a named key and never for the raw secret, and call {@link
     * #destroy} afterwards.
     *
     * @param peerOffer either peer's offer
     * @param otherPeerOffer the other peer's
     * @return the agreement's inputs
     * @throws SignatureException saying which offer is refused, and why
     */
    public synchronized Exchange check(byte[] peerOffer, byte[] otherPeerOffer)
        throws SignatureException {

      Seat.Peers peers = seat.check(peerOffer, otherPeerOffer);
      return new Exchange(seat.ephemeral(), peers.keyingMaterial(), peers.first(), peers.second());
    }

    /**
     * {@return this party with its ephemeral key encrypted, for {@link Meeting#resume}} <b>Delete
     * the bytes once you have the key</b>, since they and the password give it again.
     *
     * @param password is not changed or kept
     * @throws InvalidKeyException if the password is not valid Unicode
     */
    public synchronized byte[] store(char[] password) throws InvalidKeyException {

      return seat.store(password);
    }

    /** Wipes the ephemeral key. */
    @Override
    public synchronized void destroy() {
      seat.ephemeral().destroy();
    }

    @Override
    public boolean isDestroyed() {
      return seat.ephemeral().isDestroyed();
    }

    @Override
    public String toString() {
      return "party " + seat.offer().position() + (isDestroyed() ? " (destroyed)" : "");
    }
  }

  /**
   * What a party holds once it has both offers: the source of the shared keys. It is thread-safe.
   */
  public static final class Session implements Destroyable {
    private final SharedSecret secret;

    private Session(SharedSecret secret) {
      this.secret = secret;
    }

    /**
     * {@return the key that {@link Party#agree} gives}
     *
     * @param algorithm what the key is for, such as {@code AES}
     * @throws NoSuchAlgorithmException if no key can be derived for it, as for {@code Generic}
     * @throws IllegalStateException if the session has been destroyed
     */
    public SecretKey key(String algorithm) throws NoSuchAlgorithmException {
      return secret.key(SharedSecret.purpose(algorithm), null);
    }

    /**
     * {@return a key that is independent of those with any other label, or with none}
     *
     * @param algorithm what the key is for, such as {@code HmacSHA256}
     * @param label any bytes that all three give alike
     * @throws NoSuchAlgorithmException if no key can be derived for it, as for {@code Generic}
     * @throws IllegalStateException if the session has been destroyed
     */
    public SecretKey key(String algorithm, byte[] label) throws NoSuchAlgorithmException {
      return secret.key(SharedSecret.purpose(algorithm), Objects.requireNonNull(label, "label"));
    }

    /** {@return 32 public bytes} Parties whose sessions have one id hold the same keys. */
    public byte[] id() {
      return secret.id();
    }

    /** Wipes the secret. The keys that it has given stay valid. */
    @Override
    public void destroy() {
      secret.destroy();
    }

    @Override
    public boolean isDestroyed() {
      return secret.isDestroyed();
    }

    @Override
    public String toString() {
      return "session " + Bytes.beginning(id()) + (isDestroyed() ? " (destroyed)" : "");
    }
  }
}
