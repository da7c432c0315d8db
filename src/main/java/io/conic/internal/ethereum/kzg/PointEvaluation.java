package io.conic.internal.ethereum.kzg;

import io.conic.internal.ethereum.Input;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Digests;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.util.encoders.Hex;

/** EIP-4844's precompile, and the hash by which it names a commitment. */
public final class PointEvaluation {
  private static final byte VERSIONED_HASH_VERSION_KZG = 1;

  /** FIELD_ELEMENTS_PER_BLOB and BLS_MODULUS, in 32 bytes each. */
  private static final String OUTPUT =
      "0000000000000000000000000000000000000000000000000000000000001000"
          + "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";

  private PointEvaluation() {}

  /** kzg_to_versioned_hash. */
  public static byte[] versionedHash(byte[] commitment) {
    byte[] hash =
        Digests.named("SHA-256")
            .digest(Input.ofLength("the commitment", commitment, Sizes.BYTES_PER_COMMITMENT));
    hash[0] = VERSIONED_HASH_VERSION_KZG;
    return hash;
  }

  /**
   * point_evaluation_precompile. Its input is the versioned hash, z, y, the commitment and the
   * proof.
   */
  public static byte[] run(BlobVerifier verifier, byte[] input) {
    int start = 3 * Sizes.BYTES_PER_FIELD_ELEMENT;
    Input.ofLength("the input", input, start + 2 * Sizes.BYTES_PER_COMMITMENT);
    List<byte[]> words = Bytes.cut(input, 0, Sizes.BYTES_PER_FIELD_ELEMENT, 3);
    List<byte[]> points = Bytes.cut(input, start, Sizes.BYTES_PER_COMMITMENT, 2);
    if (!Arrays.equals(words.get(0), versionedHash(points.get(0)))) {
      throw new IllegalArgumentException("the versioned hash is not that of the commitment");
    }
    if (!verifier.verifyKzgProof(points.get(0), words.get(1), words.get(2), points.get(1))) {
      throw new IllegalArgumentException("the proof is false");
    }
    return Hex.decode(OUTPUT);
  }
}
