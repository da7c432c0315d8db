package io.conic.ethereum;

import io.conic.internal.ethereum.Input;
import io.conic.internal.ethereum.kzg.BlobProver;
import io.conic.internal.ethereum.kzg.BlobVerifier;
import io.conic.internal.ethereum.kzg.CellProver;
import io.conic.internal.ethereum.kzg.CellVerifier;
import io.conic.internal.ethereum.setup.SetupLoader;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Makes KZG commitments and proofs for EIP-4844's blobs and EIP-7594's cells, under a setup file.
 *
 * <p>Load one and share it among all threads. A program that makes many commitments or proofs gains
 * from tables of about 50 MB. They are built bit by bit once it has made some, or by {@link
 * #buildTables}. Verifying builds none.
 */
public final class Kzg extends KzgVerifier {
  private final BlobProver blobProver;
  private final CellProver cellProver;
  private final CellVerifier cellVerifier;

  /**
   * A polynomial's value, with its proof. The arrays are the caller's, and are compared by their
   * contents.
   *
   * @param proof a point
   * @param y a field element
   */
  public record Opening(byte[] proof, byte[] y) {
    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
    public final boolean equals(@Nullable Object other) {
      return other instanceof Opening that
          && Bytes.areEqual(Arrays.asList(proof, y), Arrays.asList(that.proof, that.y));
    }

    @Override
    public final int hashCode() {
      return Bytes.hashCode(Arrays.asList(proof, y));
    }
  }

  /**
   * All of a blob's cells, in the order of their indices. The arrays are the caller's, and are
   * compared by their contents.
   *
   * @param cells 128 of 2,048 bytes, of which the first 64 are the blob
   * @param proofs one for each cell
   */
  public record CellsAndProofs(List<byte[]> cells, List<byte[]> proofs) {
    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify on their module path.
    public final boolean equals(@Nullable Object other) {
      return other instanceof CellsAndProofs that
          && Bytes.areEqual(Arrays.asList(cells, proofs), Arrays.asList(that.cells, that.proofs));
    }

    @Override
    public final int hashCode() {
      return Bytes.hashCode(Arrays.asList(cells, proofs));
    }
  }

  private Kzg(Setup setup) {
    super(new Lazy<>(() -> BlobVerifier.of(setup)), Workers.NONE);
    blobProver = new BlobProver(setup);
    cellProver = new CellProver(setup);
    cellVerifier = new CellVerifier(setup);
  }

  private Kzg(Kzg other, Workers workers) {
    super(other.verifier, workers);
    blobProver = other.blobProver;
    cellProver = other.cellProver;
    cellVerifier = other.cellVerifier;
  }

  /**
   * Loads Ethereum's trusted setup: the public points from which commitments are made. The points
   * themselves are checked, so a copy in any of the forms that {@link #load(Path)} reads will do.
   *
   * @param file of at most 4 MiB
   * @return the calls under that setup
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException if it is anything but Ethereum's setup
   */
  public static Kzg loadMainnet(Path file) throws IOException {
    return new Kzg(SetupLoader.load(file, SetupLoader.Takes.MAINNET));
  }

  /**
   * {@return the same as {@link #loadMainnet(Path)}}
   *
   * @param in which is read to its end, and not closed
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException if it is anything but Ethereum's setup
   */
  public static Kzg loadMainnet(InputStream in) throws IOException {
    return new Kzg(SetupLoader.load(in, SetupLoader.Takes.MAINNET));
  }

  /**
   * Loads any trusted setup, such as a test network's.
   *
   * <p>Conic recognises Ethereum's own points at once. It checks that those of any other file are
   * powers of one secret number, which takes seconds. <b>That does not make another setup safe:
   * whoever knows its secret can forge proofs.</b>
   *
   * @param file of at most 4 MiB, in either of c-kzg's text forms or either of the consensus
   *     specification's JSON forms
   * @return the calls under that setup
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException if it is no valid setup, naming the line where there is one
   */
  public static Kzg load(Path file) throws IOException {
    return new Kzg(SetupLoader.load(file, SetupLoader.Takes.ANY));
  }

  /**
   * {@return the same as {@link #load(Path)}}
   *
   * @param in which is read to its end, and not closed
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException if it is no valid setup, naming the line where there is one
   */
  public static Kzg load(InputStream in) throws IOException {
    return new Kzg(SetupLoader.load(in, SetupLoader.Takes.ANY));
  }

  /** {@inheritDoc} The result shares this one's tables. */
  @Override
  public Kzg withExecutor(Executor executor) {
    return new Kzg(this, Input.workers(executor));
  }

  /**
   * Builds now what much use would build, with the executor if there is one. It takes seconds. A
   * table for which the heap has no room is left out, and calls are then a little slower.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws java.util.concurrent.RejectedExecutionException if the executor refuses a task
   */
  public void buildTables() {
    cellVerifier.prepare(workers.interruptible());
    blobProver.buildTables(workers.interruptible());
    cellProver.buildTables(workers.interruptible());
  }

  /**
   * {@return the blob's commitment}
   *
   * @param blob 4,096 field elements
   * @throws IllegalArgumentException if a length or a field element is invalid
   */
  public byte[] blobToKzgCommitment(byte[] blob) {
    return blobProver.blobToKzgCommitment(blob, workers);
  }

  /**
   * {@return the value of the blob's polynomial at z, with its proof}
   *
   * @param blob 4,096 field elements
   * @param z any field element
   * @throws IllegalArgumentException if a length or a field element is invalid
   */
  public Opening computeKzgProof(byte[] blob, byte[] z) {
    return blobProver.computeKzgProof(blob, z, workers, Opening::new);
  }

  /**
   * {@return the proof that the commitment is the blob's}
   *
   * @param blob 4,096 field elements
   * @param commitment the blob's; any other valid point gives a proof that does not verify
   * @throws IllegalArgumentException if a length, a field element or a point is invalid
   */
  public byte[] computeBlobKzgProof(byte[] blob, byte[] commitment) {
    return blobProver.computeBlobKzgProof(blob, commitment, workers);
  }

  /**
   * {@return the blob's 128 cells, any 64 of which give it back}
   *
   * @param blob 4,096 field elements
   * @throws IllegalArgumentException if a length or a field element is invalid
   */
  public List<byte[]> computeCells(byte[] blob) {
    return cellProver.computeCells(blob);
  }

  /**
   * {@return the blob's cells, and the proof of each}
   *
   * @param blob 4,096 field elements
   * @throws IllegalArgumentException if a length or a field element is invalid
   */
  public CellsAndProofs computeCellsAndKzgProofs(byte[] blob) {
    return cellProver.computeCellsAndKzgProofs(blob, workers, CellsAndProofs::new);
  }

  /**
   * {@return all of a blob's cells and proofs, from half its cells or more} <b>Verify the cells
   * first</b>: wrong ones give another blob, and no exception.
   *
   * @param cellIndices from 0 to 127, in strictly ascending order
   * @param cells 64 to 128, one for each index
   * @throws IllegalArgumentException if a list, an index, a length or a field element is invalid
   */
  public CellsAndProofs recoverCellsAndKzgProofs(List<Long> cellIndices, List<byte[]> cells) {
    return cellProver.recoverCellsAndKzgProofs(cellIndices, cells, workers, CellsAndProofs::new);
  }

  /**
   * {@return whether each cell belongs to its commitment, at its index} Items may repeat and come
   * in any order, and an empty batch is valid.
   *
   * @param commitments one for each cell
   * @param cellIndices one for each cell, from 0 to 127
   * @param cells at most 1,048,576
   * @param proofs one for each cell
   * @throws IllegalArgumentException if a length, a field element or a point is invalid, or an
   *     index, or the lists differ in length
   */
  public boolean verifyCellKzgProofBatch(
      List<byte[]> commitments, List<Long> cellIndices, List<byte[]> cells, List<byte[]> proofs) {
    return cellVerifier.verifyCellKzgProofBatch(commitments, cellIndices, cells, proofs, workers);
  }
}
