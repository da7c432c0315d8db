package io.conic.internal.scheme.bls;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.scheme.Hkdf;
import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** EIP-2333's tree of keys, and EIP-2334's paths through it. */
public final class KeyTree {
  private static final long LAST_INDEX = 0xffff_ffffL;
  private static final int CHUNK = 32;
  private static final int CHUNKS = 255;
  private static final byte[] NO_INFO = {};

  private KeyTree() {}

  /** Returns the key at a path. */
  public static long[] derive(PrimeField scalars, byte[] seed, String path) {
    List<Long> indices = indices(path);
    long[] key = SeedDerivation.derive(scalars, seed, NO_INFO);
    for (long index : indices) {
      long[] parent = key;
      key = child(scalars, parent, index);
      Arrays.fill(parent, 0);
    }
    return key;
  }

  /** A child is KeyGen of the hash of a Lamport public key, which comes from the parent. */
  public static long[] child(PrimeField scalars, long[] parent, long index) {
    if (index < 0 || index > LAST_INDEX) {
      throw new IllegalArgumentException(
          "the index is out of range: it must be from 0 to 2^32 - 1");
    }
    byte[] salt = ByteBuffer.allocate(Integer.BYTES).putInt((int) index).array();
    byte[] material = scalars.encode(parent);
    Digest whole = new SHA256Digest();
    Digest part = new SHA256Digest();
    byte[] hash = new byte[CHUNK];
    for (int half = 0; half < 2; half++) {
      byte[] lamport = Hkdf.sha256(salt, material, NO_INFO, CHUNK * CHUNKS);
      for (int at = 0; at < lamport.length; at += CHUNK) {
        part.update(lamport, at, CHUNK);
        part.doFinal(hash, 0);
        whole.update(hash, 0, CHUNK);
      }
      Arrays.fill(lamport, (byte) 0);
      for (int i = 0; i < material.length; i++) {
        material[i] ^= (byte) 0xff;
      }
    }
    Arrays.fill(material, (byte) 0);
    whole.doFinal(hash, 0);
    long[] child = SeedDerivation.derive(scalars, hash, NO_INFO);
    Arrays.fill(hash, (byte) 0);
    return child;
  }

  /**
   * Reads a path such as m/12381/3600/0/0/0.
   *
   * @throws IllegalArgumentException without quoting it, in case it is a secret in the wrong place
   */
  public static List<Long> indices(String path) {
    List<String> levels = List.of(path.split("/", -1));
    if (!levels.get(0).equals("m")) {
      throw new IllegalArgumentException(
          "malformed path: it must begin with m, as m/12381/3600/0/0/0 does");
    }
    return Lists.map(
        Lists.indices(levels.size() - 1),
        i -> index(levels.get(i + 1), "level " + (i + 1) + " of the path"));
  }

  private static long index(String level, String place) {
    if (level.matches("[0-9]+['hH\u2019]")) {
      throw new IllegalArgumentException(
          place + " has a hardening mark; EIP-2334 has none, since every level is hardened");
    }
    if (!level.matches("[0-9]+")) {
      throw new IllegalArgumentException("malformed path: " + place + " is not a decimal number");
    }
    String digits = level.replaceFirst("^0+(?=.)", "");
    if (digits.length() > 10 || Long.parseLong(digits) > LAST_INDEX) {
      throw new IllegalArgumentException(place + " is out of range: it is above 2^32 - 1");
    }
    return Long.parseLong(digits);
  }
}
