package io.conic.internal.facade;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.joux.DerivedKey;
import io.conic.internal.scheme.joux.JouxScheme;
import io.conic.internal.scheme.joux.SharedKey;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** One's own key and the peers accepted so far. It is immutable, so a refusal changes nothing. */
public final class JouxParties {
  private static final String RAW = "Generic";

  private final PrivateKeyImpl mine;
  private final JouxScheme scheme;
  private final byte[] context;
  private final List<PublicKeyImpl> peers;

  private JouxParties(PrivateKeyImpl mine, byte[] context, List<PublicKeyImpl> peers) {
    this.mine = mine;
    this.scheme = mine.type().joux();
    this.context = context;
    this.peers = peers;
  }

  public static JouxParties of(@Nullable Key mine, byte[] context) throws InvalidKeyException {
    return new JouxParties(
        KeyAlgorithm.JOUX.require(PrivateKeyImpl.from(mine)), context, List.of());
  }

  public JouxParties withPeer(@Nullable Key key) throws InvalidKeyException {
    PublicKeyImpl peer = KeyAlgorithm.JOUX.require(PublicKeyImpl.from(key));
    if (!peer.type().equals(mine.type())) {
      throw new InvalidKeyException(
          "the peer's key is on the curve "
              + peer.getParameterName()
              + ", and the private key on "
              + mine.getParameterName());
    }
    if (peer.equals(mine.getPublicKey())) {
      throw new InvalidKeyException("the peer's key is one's own public key");
    }
    if (peers.contains(peer)) {
      throw new InvalidKeyException("the same peer was given twice");
    }
    List<PublicKeyImpl> more = new ArrayList<>(peers);
    more.add(peer);
    return new JouxParties(mine, context, more);
  }

  public JouxParties withoutPeers() {
    return new JouxParties(mine, context, List.of());
  }

  public int peerCount() {
    return peers.size();
  }

  public int secretLength() {
    return scheme.secretLength();
  }

  public byte[] rawSecret() {
    return mine.withSecret(a -> scheme.agree(a, peers.get(0).value(), peers.get(1).value()));
  }

  public SecretKey secretKey(@Nullable String algorithm) throws NoSuchAlgorithmException {
    DerivedKey purpose = RAW.equalsIgnoreCase(algorithm) ? null : DerivedKey.named(algorithm);
    List<PublicValue> parties =
        List.of(mine.getPublicKey().value(), peers.get(0).value(), peers.get(1).value());
    byte[] raw = rawSecret();
    SecretKey key =
        purpose == null
            ? new SharedKey(raw.clone(), RAW)
            : scheme.deriveKey(raw, parties, purpose, context);
    Arrays.fill(raw, (byte) 0);
    return key;
  }
}
