package io.conic.internal.ethereum.kzg;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Digests;
import java.security.MessageDigest;
import java.util.List;

/** The numbers that Fiat and Shamir's method takes from SHA-256 of what a proof is about. */
record Challenges(PrimeField f) {
  /** compute_challenge: the place at which a blob is opened. */
  long[] ofBlob(byte[] blob, byte[] commitment) {
    MessageDigest data = begin("FSBLOBVERIFY_V1_", 0, Sizes.FIELD_ELEMENTS_PER_BLOB);
    data.update(blob);
    data.update(commitment);
    return finish(data);
  }

  /** The r of verify_kzg_proof_batch. Each item is a commitment, z, y and a proof. */
  long[] ofBlobBatch(List<List<byte[]>> items) {
    MessageDigest data = begin("RCKZGBATCH___V1_", Sizes.FIELD_ELEMENTS_PER_BLOB, items.size());
    items.forEach(item -> item.forEach(data::update));
    return finish(data);
  }

  /** compute_verify_cell_kzg_proof_batch_challenge. */
  long[] ofCellBatch(
      List<byte[]> commitments,
      List<Integer> commitmentIndices,
      List<Integer> cellIndices,
      List<byte[]> cells,
      List<byte[]> proofs) {
    MessageDigest data =
        begin(
            "RCKZGCBATCH__V1_",
            Sizes.FIELD_ELEMENTS_PER_BLOB,
            Sizes.FIELD_ELEMENTS_PER_CELL,
            commitments.size(),
            cells.size());
    commitments.forEach(data::update);
    for (int i = 0; i < cells.size(); i++) {
      data.update(Bytes.ofLong(commitmentIndices.get(i)));
      data.update(Bytes.ofLong(cellIndices.get(i)));
      data.update(cells.get(i));
      data.update(proofs.get(i));
    }
    return finish(data);
  }

  private static MessageDigest begin(String tag, long... sizes) {
    MessageDigest data = Digests.named("SHA-256");
    data.update(tag.getBytes(US_ASCII));
    for (long size : sizes) {
      data.update(Bytes.ofLong(size));
    }
    return data;
  }

  /** hash_to_bls_field. */
  private long[] finish(MessageDigest data) {
    byte[] hash = data.digest();
    return f.reduce(hash, 0, hash.length);
  }
}
