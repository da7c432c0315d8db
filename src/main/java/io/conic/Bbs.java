package io.conic;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.facade.BlsKeys;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.bbs.BbsProofs;
import io.conic.internal.scheme.bbs.BbsSignatures;
import io.conic.internal.scheme.bbs.BbsSuite;
import io.conic.internal.support.Lazy;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * BBS signatures, as in draft-irtf-cfrg-bbs-signatures-09. An issuer signs a list of messages. The
 * holder can then prove that some of them were signed, without showing the others or the signature.
 * Two proofs do not show whether they come from the same signature.
 *
 * <p>Keys are {@code BLS} keys of {@code BLS12-381-MinSig}, and any other gets {@link
 * InvalidKeyException}. <b>Use a key for BLS or for BBS, never for both.</b> A list of over 4,096
 * messages gets {@link IllegalArgumentException}. Instances are thread-safe, and need no installed
 * provider.
 */
public final class Bbs {
  private static final String KEYS = "BLS12-381-MinSig";
  private static final Bbs SHA_256 = new Bbs("SHA-256");
  private static final Bbs SHAKE_256 = new Bbs(MessageExpander.SHAKE);

  private final String function;
  private final Supplier<BbsSuite> suite;

  private Bbs(String function) {
    this.function = function;
    suite = new Lazy<>(() -> new BbsSuite(NamedCurve.of("BLS12-381").groups(), function));
  }

  /** {@return the ciphersuite BLS12-381-SHA-256} */
  public static Bbs sha256() {
    return SHA_256;
  }

  /** {@return the ciphersuite BLS12-381-SHAKE-256} */
  public static Bbs shake256() {
    return SHAKE_256;
  }

  /**
   * {@return the key pair of the draft's KeyGen, under its default tag}
   *
   * @param keyMaterial at least 32 secret and random bytes
   * @param keyInfo tells apart the keys of one material; it may be empty, and has at most 65,535
   *     bytes
   * @throws IllegalArgumentException if a length is out of range
   */
  public KeyPair keyPairFromSeed(byte[] keyMaterial, byte[] keyInfo) {
    return keyPairFromSeed(keyMaterial, keyInfo, suite.get().defaultKeyTag());
  }

  /**
   * {@return the key pair of the draft's KeyGen}
   *
   * @param keyMaterial at least 32 secret and random bytes
   * @param keyInfo tells apart the keys of one material; it may be empty, and has at most 65,535
   *     bytes
   * @param tag the draft's key_dst, of 1 to 255 bytes
   * @throws IllegalArgumentException if a length is out of range
   */
  public KeyPair keyPairFromSeed(byte[] keyMaterial, byte[] keyInfo, byte[] tag) {
    return BlsKeys.derive(KEYS, scalars -> suite.get().secretKey(keyMaterial, keyInfo, tag));
  }

  /**
   * {@return the signature, of 80 bytes}
   *
   * @param key the issuer's
   * @param header is signed too, and every verifier must know it; it may be empty
   * @param messages what the holder may later show or hide
   * @throws InvalidKeyException if the key is of another kind, or has been destroyed
   */
  public byte[] sign(PrivateKey key, byte[] header, List<byte[]> messages)
      throws InvalidKeyException {
    PrivateKeyImpl own = PrivateKeyImpl.from(key);
    PublicValue issuer = issuer(own.getPublicKey());
    return own.withSecret(
        secret -> new BbsSignatures(suite.get()).sign(secret, issuer, header, messages));
  }

  /**
   * {@return whether the issuer signed this header and these messages, in this order}
   *
   * @param key the issuer's
   * @param header as it was signed
   * @param messages all of them
   * @param signature what {@link #sign} returned
   * @throws InvalidKeyException if the key is of another kind
   * @throws SignatureException if the signature has the wrong length
   */
  public boolean verify(PublicKey key, byte[] header, List<byte[]> messages, byte[] signature)
      throws InvalidKeyException, SignatureException {
    return new BbsSignatures(suite.get()).verify(issuer(key), header, messages, signature);
  }

  /**
   * {@return a new proof that the disclosed messages were signed} It shows how many are hidden.
   *
   * @param key the issuer's
   * @param header as it was signed
   * @param messages all of them
   * @param signature what {@link #sign} returned
   * @param presentationHeader binds the proof to one occasion; it should hold a fresh challenge
   *     from the verifier
   * @param disclosed the places of the messages to show, counted from 0
   * @throws InvalidKeyException if the key is of another kind
   * @throws SignatureException if the signature does not verify
   * @throws IllegalArgumentException if a place has no message
   */
  public byte[] prove(
      PublicKey key,
      byte[] header,
      List<byte[]> messages,
      byte[] signature,
      byte[] presentationHeader,
      Set<Integer> disclosed)
      throws InvalidKeyException, SignatureException {
    return new BbsProofs(suite.get(), issuer(key), header, presentationHeader)
        .prove(List.copyOf(messages), signature, Set.copyOf(disclosed));
  }

  /**
   * {@return whether the proof shows that the issuer signed these messages, at these places}
   *
   * @param key the issuer's
   * @param header as it was signed
   * @param disclosed the messages shown, by their places; a place with no message makes the proof
   *     invalid
   * @param presentationHeader the one that you asked for, and not one that came with the proof
   * @param proof what {@link #prove} returned
   * @throws InvalidKeyException if the key is of another kind
   * @throws SignatureException if no proof has that length, or it claims over 4,096 messages
   */
  public boolean verifyProof(
      PublicKey key,
      byte[] header,
      Map<Integer, byte[]> disclosed,
      byte[] presentationHeader,
      byte[] proof)
      throws InvalidKeyException, SignatureException {
    return new BbsProofs(suite.get(), issuer(key), header, presentationHeader)
        .verify(disclosed, proof);
  }

  @Override
  public String toString() {
    return "BBS BLS12-381-" + function;
  }

  private static PublicValue issuer(PublicKey key) throws InvalidKeyException {
    return BlsKeys.ofType("BBS", KEYS, key);
  }
}
