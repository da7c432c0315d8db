package io.conic;

import io.conic.internal.facade.JouxParties;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import javax.crypto.SecretKey;

/**
 * Joux's three-party key agreement as one call. It gives the same keys as {@code KeyAgreement}, and
 * also runs on Oracle's JDK, which refuses unsigned providers there.
 *
 * <p>The agreement does not authenticate: make sure whose public keys you hold, or use {@link
 * Meeting}, which does.
 */
public final class Joux {
  private Joux() {}

  /**
   * Derives the key that the three parties share.
   *
   * @param mine one's own private key
   * @param peer either peer's public key
   * @param otherPeer the other peer's public key
   * @param algorithm what the key is for, such as {@code AES}, {@code AES[128]} or {@code
   *     HmacSHA256}; {@code Generic} gives the raw secret
   * @return the shared key, which {@code destroy} wipes
   * @throws InvalidKeyException unless the keys are three different Joux keys on one curve
   * @throws NoSuchAlgorithmException if no key can be derived for the algorithm
   */
  public static SecretKey agree(
      PrivateKey mine, PublicKey peer, PublicKey otherPeer, String algorithm)
      throws InvalidKeyException, NoSuchAlgorithmException {
    return agree(mine, peer, otherPeer, algorithm, new byte[0]);
  }

  /**
   * Derives the key that the three parties share, bound to a context.
   *
   * @param mine one's own private key
   * @param peer either peer's public key
   * @param otherPeer the other peer's public key
   * @param algorithm what the key is for; the raw secret, {@code Generic}, has no context
   * @param context the user keying material, which all three must give alike
   * @return the shared key, which {@code destroy} wipes
   * @throws InvalidKeyException unless the keys are three different Joux keys on one curve
   * @throws NoSuchAlgorithmException if no key can be derived for the algorithm
   */
  public static SecretKey agree(
      PrivateKey mine, PublicKey peer, PublicKey otherPeer, String algorithm, byte[] context)
      throws InvalidKeyException, NoSuchAlgorithmException {
    return JouxParties.of(mine, context).withPeer(peer).withPeer(otherPeer).secretKey(algorithm);
  }
}
