package io.conic.examples;

import io.conic.ethereum.Kzg;
import io.conic.ethereum.KzgVerifier;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * Turns a file into blobs, commits to each and proves it. Then it throws half of each blob's cells
 * away, and gets the file back from the rest.
 */
public final class BlobFile {
  private static final int ELEMENTS = 4096;
  private static final int ELEMENT = 32;

  /** An element must be below the group order, which it is if its first byte is zero. */
  private static final int PAYLOAD = ELEMENT - 1;

  private static final int CELLS = 128;

  private BlobFile() {}

  /** Takes the setup file, a file to send, and a new file for what arrives. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("give trusted_setup.txt, a file, and a name for its copy");
    }
    Kzg kzg = Kzg.load(Path.of(arguments[0]));
    List<byte[]> blobs = toBlobs(Files.readAllBytes(Path.of(arguments[1])));
    List<byte[]> commitments = blobs.stream().map(kzg::blobToKzgCommitment).toList();
    List<byte[]> proofs = new ArrayList<>();
    List<byte[]> recovered = new ArrayList<>();
    for (int i = 0; i < blobs.size(); i++) {
      System.out.println(
          "blob "
              + i
              + ": 0x"
              + HexFormat.of().formatHex(KzgVerifier.versionedHash(commitments.get(i))));
      proofs.add(kzg.computeBlobKzgProof(blobs.get(i), commitments.get(i)));
      recovered.add(fromHalf(kzg, commitments.get(i), kzg.computeCellsAndKzgProofs(blobs.get(i))));
    }
    require(kzg.verifyBlobKzgProofBatch(recovered, commitments, proofs), "a blob");
    Files.write(Path.of(arguments[2]), fromBlobs(recovered), StandardOpenOption.CREATE_NEW);
    System.out.println("recovered from half the cells: " + arguments[2]);
  }

  /** The data is the file's length in four bytes, the file, and zeros. */
  private static List<byte[]> toBlobs(byte[] file) {
    ByteBuffer data =
        ByteBuffer.allocate(Integer.BYTES + file.length).putInt(file.length).put(file).flip();
    List<byte[]> blobs = new ArrayList<>();
    while (data.hasRemaining()) {
      byte[] blob = new byte[ELEMENTS * ELEMENT];
      for (int at = 0; at < blob.length; at += ELEMENT) {
        data.get(blob, at + 1, Math.min(PAYLOAD, data.remaining()));
      }
      blobs.add(blob);
    }
    return blobs;
  }

  private static byte[] fromBlobs(List<byte[]> blobs) {
    ByteBuffer data = ByteBuffer.allocate(blobs.size() * ELEMENTS * PAYLOAD);
    for (byte[] blob : blobs) {
      for (int at = 0; at < blob.length; at += ELEMENT) {
        data.put(blob, at + 1, PAYLOAD);
      }
    }
    return Arrays.copyOfRange(data.array(), Integer.BYTES, Integer.BYTES + data.getInt(0));
  }

  /** Keeps a random half of the cells, checks them as a receiver must, and returns the blob. */
  private static byte[] fromHalf(Kzg kzg, byte[] commitment, Kzg.CellsAndProofs all) {
    List<Long> kept =
        new SecureRandom().longs(0, CELLS).distinct().limit(CELLS / 2).sorted().boxed().toList();
    List<byte[]> cells = kept.stream().map(k -> all.cells().get(k.intValue())).toList();
    List<byte[]> proofs = kept.stream().map(k -> all.proofs().get(k.intValue())).toList();
    require(
        kzg.verifyCellKzgProofBatch(
            Collections.nCopies(kept.size(), commitment), kept, cells, proofs),
        "a cell");
    ByteBuffer blob = ByteBuffer.allocate(ELEMENTS * ELEMENT);
    kzg.recoverCellsAndKzgProofs(kept, cells).cells().subList(0, CELLS / 2).forEach(blob::put);
    return blob.array();
  }

  private static void require(boolean valid, String what) {
    if (!valid) {
      throw new IllegalStateException(what + " does not belong to its commitment");
    }
  }
}
