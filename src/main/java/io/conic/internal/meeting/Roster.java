package io.conic.internal.meeting;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.internal.key.ForeignKeys;
import io.conic.internal.key.KeyType;
import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.jspecify.annotations.Nullable;

/**
 * Who meets, on which curve and for what.
 *
 * @param identities in the order of their positions
 * @param id the hash of all that
 */
public record Roster(KeyType type, List<Identity> identities, byte[] id) {
  static final int PARTIES = 3;

  public static Roster of(KeyType type, byte[] context, Identity a, Identity b, Identity c)
      throws InvalidKeyException {
    List<Identity> identities = List.copyOf(new TreeSet<>(List.of(a, b, c)));
    if (identities.size() < PARTIES) {
      throw new InvalidKeyException("two of the three identities are the same key");
    }
    Digest digest = new SHA512Digest();
    List<byte[]> start =
        List.of("CONIC-MEETING-V1".getBytes(US_ASCII), type.name().getBytes(US_ASCII), context);
    for (byte[] field : Lists.join(start, Lists.map(identities, Identity::encoding))) {
      digest.update(
          ByteBuffer.allocate(Integer.BYTES).putInt(field.length).array(), 0, Integer.BYTES);
      digest.update(field, 0, field.length);
    }
    byte[] id = new byte[digest.getDigestSize()];
    digest.doFinal(id, 0);
    return new Roster(type, identities, id);
  }

  Identity identity(int position) {
    return identities.get(position);
  }

  int positionOf(@Nullable PublicKey key) throws InvalidKeyException {
    byte[] encoding = ForeignKeys.publicEncoding(key);
    for (int position = 0; position < PARTIES; position++) {
      if (Arrays.equals(encoding, identity(position).encoding())) {
        return position;
      }
    }
    throw new InvalidKeyException("the public key is none of the meeting's three identities");
  }
}
