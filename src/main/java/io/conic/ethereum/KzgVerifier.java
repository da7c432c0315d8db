package io.conic.ethereum;

import io.conic.internal.ethereum.Input;
import io.conic.internal.ethereum.kzg.BlobVerifier;
import io.conic.internal.ethereum.kzg.PointEvaluation;
import io.conic.internal.ethereum.kzg.Sizes;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Workers;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Verifies EIP-4844's KZG proofs. It builds no tables, and is immutable.
 *
 * <p>A blob has 131,072 bytes, a commitment and a proof have 48, and a field element has 32.
 * Malformed input is refused with an exception. A well-formed proof that is wrong gives false.
 */
public sealed class KzgVerifier permits Kzg {
  /** The size of a field element, such as z or y. */
  public static final int BYTES_PER_FIELD_ELEMENT = Sizes.BYTES_PER_FIELD_ELEMENT;

  /** The size of a commitment. */
  public static final int BYTES_PER_COMMITMENT = Sizes.BYTES_PER_COMMITMENT;

  /** The size of a proof. */
  public static final int BYTES_PER_PROOF = Sizes.BYTES_PER_PROOF;

  /** The size of a blob. */
  public static final int BYTES_PER_BLOB = Sizes.BYTES_PER_BLOB;

  /** The size of a cell. */
  public static final int BYTES_PER_CELL = Sizes.BYTES_PER_CELL;

  /** How many field elements make a blob. */
  public static final int FIELD_ELEMENTS_PER_BLOB = Sizes.FIELD_ELEMENTS_PER_BLOB;

  /** How many cells a blob is extended to. */
  public static final int CELLS_PER_EXT_BLOB = Sizes.CELLS_PER_EXT_BLOB;

  private static final Supplier<KzgVerifier> MAINNET =
      new Lazy<>(() -> new KzgVerifier(new Lazy<>(BlobVerifier::mainnet), Workers.NONE));

  final Supplier<BlobVerifier> verifier;
  final Workers workers;

  KzgVerifier(Supplier<BlobVerifier> verifier, Workers workers) {
    this.verifier = verifier;
    this.workers = workers;
  }

  /** {@return the verifier for Ethereum's setup} It needs no file. */
  public static KzgVerifier mainnet() {
    return MAINNET.get();
  }

  /**
   * {@return the 32 bytes by which a transaction names a blob}
   *
   * @param commitment any 48 bytes; they are not decoded
   * @throws IllegalArgumentException if the length is wrong
   */
  public static byte[] versionedHash(byte[] commitment) {
    return PointEvaluation.versionedHash(commitment);
  }

  /**
   * {@return the same with an executor for the long jobs} They then throw {@link
   * java.util.concurrent.CancellationException} if the thread is interrupted, and {@link
   * java.util.concurrent.RejectedExecutionException} if the executor refuses a task.
   *
   * @param executor shares the work with the calling thread
   */
  public KzgVerifier withExecutor(Executor executor) {
    return new KzgVerifier(verifier, Input.workers(executor));
  }

  /**
   * {@return whether the committed polynomial has the value y at z}
   *
   * @param commitment a point
   * @param z a field element
   * @param y a field element
   * @param proof a point
   * @throws IllegalArgumentException if a length, a field element or a point is invalid
   */
  public final boolean verifyKzgProof(byte[] commitment, byte[] z, byte[] y, byte[] proof) {
    return verifier.get().verifyKzgProof(commitment, z, y, proof);
  }

  /**
   * {@return whether the commitment is that of the blob}
   *
   * @param blob 4,096 field elements
   * @param commitment a point
   * @param proof from {@link Kzg#computeBlobKzgProof}
   * @throws IllegalArgumentException if a length, a field element or a point is invalid
   */
  public final boolean verifyBlobKzgProof(byte[] blob, byte[] commitment, byte[] proof) {
    return verifier.get().verifyBlobKzgProof(blob, commitment, proof);
  }

  /**
   * {@return whether {@link #verifyBlobKzgProof} holds for each item} An empty batch is valid.
   *
   * @param blobs at most 1,048,576
   * @param commitments one for each blob
   * @param proofs one for each blob
   * @throws IllegalArgumentException if a length, a field element or a point is invalid, or the
   *     lists differ in length
   */
  public final boolean verifyBlobKzgProofBatch(
      List<byte[]> blobs, List<byte[]> commitments, List<byte[]> proofs) {
    return verifier.get().verifyBlobKzgProofBatch(blobs, commitments, proofs, workers);
  }

  /**
   * {@return the output of the precompile at the address 0x0a} Charge the gas beforehand.
   *
   * @param input 192 bytes: the versioned hash, z, y, the commitment and the proof
   * @throws IllegalArgumentException if the call fails, as it does for a false proof
   */
  public final byte[] pointEvaluation(byte[] input) {
    return PointEvaluation.run(verifier.get(), input);
  }
}
