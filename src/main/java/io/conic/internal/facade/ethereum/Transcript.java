package io.conic.internal.facade.ethereum;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.ProviderException;
import java.util.List;

/** SHA-256 of what a proof is about, from which its random numbers come. */
public final class Transcript {
  private final MessageDigest digest = sha256();

  private Transcript(String tag, long... sizes) {
    digest.update(tag.getBytes(StandardCharsets.US_ASCII));
    numbers(sizes);
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new ProviderException("this runtime has no SHA-256", e);
    }
  }

  /** Returns the place at which a blob is opened. */
  static long[] ofBlob(byte[] blob, byte[] commitment) {
    return new Transcript("FSBLOBVERIFY_V1_", 0, Blobs.ELEMENTS)
        .bytes(blob, commitment)
        .challenge();
  }

  static Transcript ofBlobBatch(int count) {
    return new Transcript("RCKZGBATCH___V1_", Blobs.ELEMENTS, count);
  }

  /** Takes the distinct commitments, and then for each cell the place of its own among them. */
  static long[] ofCellBatch(
      List<byte[]> commitments,
      List<Integer> places,
      List<Integer> indices,
      List<byte[]> cells,
      List<byte[]> proofs) {
    Transcript all =
        new Transcript(
            "RCKZGCBATCH__V1_",
            Blobs.ELEMENTS,
            Blobs.CELL_ELEMENTS,
            commitments.size(),
            cells.size());
    commitments.forEach(all::bytes);
    for (int i = 0; i < cells.size(); i++) {
      all.numbers(places.get(i), indices.get(i));
      all.bytes(cells.get(i), proofs.get(i));
    }
    return all.challenge();
  }

  Transcript bytes(byte[]... parts) {
    for (byte[] part : parts) {
      digest.update(part);
    }
    return this;
  }

  long[] challenge() {
    byte[] hash = digest.digest();
    return Blobs.get().f.reduce(hash, 0, hash.length);
  }

  private void numbers(long... numbers) {
    for (long number : numbers) {
      digest.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }
  }
}
