package io.conic.internal.facade.ethereum;

import io.conic.internal.scheme.kzg.Prover;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.Workers;
import java.util.List;

/** EIP-4844's commitments and proofs, under one setup. */
public final class BlobProver {
  private final Blobs blobs = Blobs.get();
  private final Prover prover;

  public BlobProver(Setup setup) {
    prover = new Prover(blobs.g1, blobs.domain, setup);
  }

  public byte[] commit(byte[] blob, Workers workers) {
    return blobs.g1.encode(prover.commit(values(blob), workers));
  }

  /** Returns the proof and y. */
  public List<byte[]> proveValue(byte[] blob, byte[] z, Workers workers) {
    return prove(values(blob), blobs.element("z", z), workers);
  }

  public byte[] proveBlob(byte[] blob, byte[] commitment, Workers workers) {
    List<long[]> values = values(blob);
    blobs.points(
        List.of(Input.ofLength("the commitment", commitment, Blobs.POINT)),
        i -> "the commitment",
        Workers.NONE);
    return prove(values, Transcript.ofBlob(blob, commitment), workers).get(0);
  }

  private List<byte[]> prove(List<long[]> values, long[] z, Workers workers) {
    long[] y = blobs.domain.valueAt(values, z);
    return List.of(blobs.g1.encode(prover.prove(values, z, y, workers)), blobs.f.encode(y));
  }

  private List<long[]> values(byte[] blob) {
    return blobs.elements("the blob", blob, Blobs.ELEMENTS);
  }
}
