package io.conic.internal.meeting;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.joux.DerivedKey;
import io.conic.internal.scheme.joux.JouxScheme;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import javax.crypto.SecretKey;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.jspecify.annotations.Nullable;

/** A finished meeting's raw secret, from which any number of keys are derived. */
public final class SharedSecret {
  private static final byte[] LABEL = "CONIC-SESSION-V1".getBytes(US_ASCII);

  private final JouxScheme scheme;
  private final List<PublicValue> parties;
  private final byte[] keyingMaterial;
  private final byte[] raw;
  private boolean destroyed;

  SharedSecret(
      PrivateKeyImpl mine, PublicKeyImpl peer, PublicKeyImpl otherPeer, byte[] keyingMaterial) {
    scheme = mine.type().joux();
    parties = List.of(mine.getPublicKey().value(), peer.value(), otherPeer.value());
    this.keyingMaterial = keyingMaterial;
    raw = mine.withSecret(a -> scheme.agree(a, parties.get(1), parties.get(2)));
  }

  /** Reads the name of a key that a meeting can give. */
  public static DerivedKey purpose(@Nullable String algorithm) throws NoSuchAlgorithmException {
    if ("Generic".equalsIgnoreCase(algorithm)) {
      throw new NoSuchAlgorithmException(
          "a meeting gives no Generic secret, since the raw secret is not bound to the identities;"
              + " ask for AES or HmacSHA512");
    }
    return DerivedKey.named(algorithm);
  }

  /** Takes null for no label, which differs from an empty one. */
  public synchronized SecretKey key(DerivedKey purpose, byte @Nullable [] label) {
    if (destroyed) {
      throw new IllegalStateException("the session has been destroyed");
    }
    byte[] context =
        label == null
            ? keyingMaterial
            : org.bouncycastle.util.Arrays.concatenate(keyingMaterial, Roster.field(label));
    return scheme.deriveKey(raw, parties, purpose, context);
  }

  public byte[] id() {
    byte[] input = org.bouncycastle.util.Arrays.concatenate(Roster.field(LABEL), keyingMaterial);
    Digest digest = new SHA256Digest();
    digest.update(input, 0, input.length);
    byte[] id = new byte[digest.getDigestSize()];
    digest.doFinal(id, 0);
    return id;
  }

  public synchronized void destroy() {
    destroyed = true;
    Arrays.fill(raw, (byte) 0);
  }

  public synchronized boolean isDestroyed() {
    return destroyed;
  }
}
