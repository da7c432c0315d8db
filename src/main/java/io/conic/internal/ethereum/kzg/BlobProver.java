package io.conic.internal.ethereum.kzg;

import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.scheme.kzg.Prover;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.Workers;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** EIP-4844's commitments and proofs, under one setup. */
public final class BlobProver {
  private final Domain domain;
  private final Codec codec;
  private final Prover prover;

  public BlobProver(Setup setup) {
    domain = setup.domain();
    codec = new Codec(domain);
    prover = new Prover(setup);
  }

  public void buildTables(Workers workers) {
    prover.buildTables(workers);
  }

  /** blob_to_kzg_commitment. */
  public byte[] blobToKzgCommitment(byte[] blob, Workers workers) {
    return domain.g1.encode(prover.commit(polynomial(blob), workers));
  }

  /** compute_kzg_proof. Its result is made of the proof and y. */
  public <R> R computeKzgProof(
      byte[] blob, byte[] z, Workers workers, BiFunction<byte[], byte[], R> result) {
    Prover.Opening opening = prover.open(polynomial(blob), codec.element("z", z), workers);
    return result.apply(domain.g1.encode(opening.proof()), domain.f.encode(opening.y()));
  }

  /** compute_blob_kzg_proof. The commitment must be valid, but only its bytes are used. */
  public byte[] computeBlobKzgProof(byte[] blob, byte[] commitment, Workers workers) {
    List<long[]> polynomial = polynomial(blob);
    codec.points(Collections.singletonList(commitment), i -> "the commitment", Workers.NONE);
    long[] z = new Challenges(domain.f).ofBlob(blob, commitment);
    return domain.g1.encode(prover.open(polynomial, z, workers).proof());
  }

  private List<long[]> polynomial(byte[] blob) {
    return FieldElements.ofBlob(domain.f, "the blob", blob).values();
  }
}
