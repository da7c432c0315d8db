package io.conic.internal.ethereum.kzg;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.scheme.kzg.Openings;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.util.encoders.Hex;

/** EIP-4844's verifications, under one setup. */
public final class BlobVerifier {
  /** KZG_SETUP_G2_MONOMIAL[1], which is [s] in G2, from Ethereum's ceremony. */
  private static final String MAINNET =
      "b5bfd7dd8cdeb128843bc287230af38926187075cbfbefa81009a2ce615ac53d"
          + "2914e5870cb452d2afaaab24f3499f72185cbfee53492714734429b7b38608e2"
          + "3926c911cceceac9a36851477ba4c60b087041de621000edc98edada20c1def2";

  private final Domain domain;
  private final PrimeField f;
  private final Codec codec;
  private final Openings openings;

  /** That a polynomial has the value y at z. */
  private record Value(long[] z, long[] y) {}

  private BlobVerifier(Domain domain, Point secret) {
    this.domain = domain;
    f = domain.f;
    codec = new Codec(domain);
    openings = new Openings(domain.groups, List.of(domain.g1.generator()), secret);
  }

  public static BlobVerifier of(Setup setup) {
    return new BlobVerifier(setup.domain(), setup.inG2().get(Workers.NONE).get(1));
  }

  public static BlobVerifier mainnet() {
    Domain domain = Roots.domain();
    return new BlobVerifier(domain, domain.groups.curve().g2().decode(Hex.decode(MAINNET)));
  }

  /** verify_kzg_proof. */
  public boolean verifyKzgProof(byte[] commitment, byte[] z, byte[] y, byte[] proof) {
    Value value = new Value(codec.element("z", z), codec.element("y", y));
    return holds(points(commitment, proof), value);
  }

  /** verify_blob_kzg_proof. */
  public boolean verifyBlobKzgProof(byte[] blob, byte[] commitment, byte[] proof) {
    return holds(points(commitment, proof), valueOf("the blob", blob, commitment));
  }

  /** verify_blob_kzg_proof_batch. */
  public boolean verifyBlobKzgProofBatch(
      List<byte[]> blobList, List<byte[]> commitmentList, List<byte[]> proofList, Workers workers) {
    // 1. Check the lists, and decode the points.
    Batch batch = Batch.of("blobs", blobList);
    List<byte[]> blobs = batch.items("blob", blobList, Sizes.BYTES_PER_BLOB);
    List<byte[]> commitments =
        batch.items("commitment", commitmentList, Sizes.BYTES_PER_COMMITMENT);
    List<byte[]> proofs = batch.items("proof", proofList, Sizes.BYTES_PER_PROOF);
    List<Point> commitmentPoints = codec.points(commitments, i -> "commitment " + i, workers);
    List<Point> proofPoints = codec.points(proofs, i -> "proof " + i, workers);

    // 2. Evaluate each blob at its challenge.
    List<Integer> all = Lists.indices(batch.count());
    List<Value> values =
        workers.map(all, i -> valueOf("blob " + i, blobs.get(i), commitments.get(i)));

    // 3. Check all values at once, under the powers of a challenge that depends on them all.
    long[] r =
        new Challenges(f)
            .ofBlobBatch(
                Lists.map(
                    all,
                    i ->
                        List.of(
                            commitments.get(i),
                            f.encode(values.get(i).z),
                            f.encode(values.get(i).y),
                            proofs.get(i))));
    return hold(commitmentPoints, values, proofPoints, r, workers);
  }

  private List<Point> points(byte[] commitment, byte[] proof) {
    return codec.points(
        Arrays.asList(commitment, proof),
        List.of("the commitment", "the proof")::get,
        Workers.NONE);
  }

  /** compute_challenge, and then evaluate_polynomial_in_evaluation_form. */
  private Value valueOf(String name, byte[] blob, byte[] commitment) {
    FieldElements polynomial = FieldElements.ofBlob(f, name, blob);
    long[] z = new Challenges(f).ofBlob(blob, commitment);
    return new Value(
        z, polynomial.map(values -> List.of(domain.valueAt(values, z))).values().get(0));
  }

  /** verify_kzg_proof_impl, as a batch of one. Takes the commitment and the proof. */
  private boolean holds(List<Point> points, Value value) {
    return hold(points.subList(0, 1), List.of(value), points.subList(1, 2), f.one(), Workers.NONE);
  }

  /** verify_kzg_proof_batch. */
  private boolean hold(
      List<Point> commitments, List<Value> values, List<Point> proofs, long[] r, Workers workers) {
    List<long[]> weights = domain.powers(r, values.size());
    List<Openings.Claim> claims =
        Lists.map(
            Lists.indices(values.size()),
            i -> new Openings.Claim(i, values.get(i).z, proofs.get(i), weights.get(i)));
    long[] y =
        Lists.zip(values, weights, (value, weight) -> f.product(value.y, weight)).stream()
            .reduce(f.zero(), f::sum);
    return openings.hold(commitments, claims, List.of(y), workers);
  }
}
