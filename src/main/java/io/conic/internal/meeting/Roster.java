package io.conic.internal.meeting;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.internal.key.KeyType;
import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.util.List;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.jspecify.annotations.Nullable;

/**
 * Who meets, on which curve and for what.
 *
 * @param identities in the order of their positions
 * @param id the hash of all that
 */
public record Roster(KeyType type, byte[] context, List<Identity> identities, byte[] id) {
  static final int PARTIES = 3;

  public static Roster of(KeyType type, byte[] context, Identity a, Identity b, Identity c)
      throws InvalidKeyException {
    if (a.hasTheKeyOf(b) || a.hasTheKeyOf(c) || b.hasTheKeyOf(c)) {
      throw new InvalidKeyException("two of the three identities are the same key");
    }
    List<Identity> identities = Lists.sorted(List.of(a, b, c));
    Digest digest = new SHA512Digest();
    List<byte[]> start =
        List.of("CONIC-MEETING-V1".getBytes(US_ASCII), type.name().getBytes(US_ASCII), context);
    for (byte[] bytes : Lists.join(start, Lists.map(identities, Identity::encoding))) {
      digest.update(field(bytes), 0, Integer.BYTES + bytes.length);
    }
    byte[] id = new byte[digest.getDigestSize()];
    digest.doFinal(id, 0);
    return new Roster(type, context.clone(), identities, id);
  }

  /** Returns the bytes after their length. */
  static byte[] field(byte[] bytes) {
    return ByteBuffer.allocate(Integer.BYTES + bytes.length)
        .putInt(bytes.length)
        .put(bytes)
        .array();
  }

  /** The meeting as format version 3 counted it, with a compressed EC point left compressed. */
  Roster asGiven() throws InvalidKeyException {
    return of(type, context, identity(0).asGiven(), identity(1).asGiven(), identity(2).asGiven());
  }

  Identity identity(int position) {
    return identities.get(position);
  }

  int positionOf(@Nullable PublicKey key) throws InvalidKeyException {
    Identity wanted = Identity.of(key);
    for (int position = 0; position < PARTIES; position++) {
      if (identity(position).hasTheKeyOf(wanted)) {
        return position;
      }
    }
    throw new InvalidKeyException("the public key is none of the meeting's three identities");
  }
}
