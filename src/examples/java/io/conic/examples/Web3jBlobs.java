package io.conic.examples;

import io.conic.ethereum.Kzg;
import io.conic.ethereum.KzgVerifier;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tuweni.bytes.Bytes;
import org.web3j.crypto.Blob;
import org.web3j.crypto.RawTransaction;

/** A blob transaction for web3j, which then loads no native library. */
public final class Web3jBlobs {
  private final Kzg kzg;

  /** What a transaction offers to pay, and where it goes. */
  public record Terms(
      long chainId,
      BigInteger nonce,
      BigInteger priorityFee,
      BigInteger maxFee,
      BigInteger maxBlobFee,
      BigInteger gasLimit,
      String to) {}

  /** Loads the copy of Ethereum's setup that is in web3j's jar. */
  public Web3jBlobs() throws IOException {
    try (InputStream setup = Blob.class.getResourceAsStream("/trusted_setup.txt")) {
      kzg = Kzg.loadMainnet(Objects.requireNonNull(setup, "web3j's jar has no setup"));
    }
  }

  /** Returns the transaction to sign, in EIP-4844's form, with one proof for each blob. */
  public RawTransaction transaction(List<Blob> blobs, Terms terms) {
    List<Bytes> commitments = new ArrayList<>();
    List<Bytes> proofs = new ArrayList<>();
    List<Bytes> hashes = new ArrayList<>();
    for (Blob blob : blobs) {
      byte[] data = blob.getData().toArray();
      byte[] commitment = kzg.blobToKzgCommitment(data);
      commitments.add(Bytes.wrap(commitment));
      proofs.add(Bytes.wrap(kzg.computeBlobKzgProof(data, commitment)));
      hashes.add(Bytes.wrap(KzgVerifier.versionedHash(commitment)));
    }
    return RawTransaction.createTransaction(
        blobs,
        commitments,
        proofs,
        terms.chainId,
        terms.nonce,
        terms.priorityFee,
        terms.maxFee,
        terms.gasLimit,
        terms.to,
        BigInteger.ZERO,
        "",
        terms.maxBlobFee,
        hashes);
  }
}
