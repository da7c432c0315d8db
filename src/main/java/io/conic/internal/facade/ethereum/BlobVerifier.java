package io.conic.internal.facade.ethereum;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.kzg.Openings;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/** EIP-4844's verifications, under one setup. */
public final class BlobVerifier {
  /** [s] in G2, from Ethereum's ceremony. */
  private static final String MAINNET =
      "b5bfd7dd8cdeb128843bc287230af38926187075cbfbefa81009a2ce615ac53d"
          + "2914e5870cb452d2afaaab24f3499f72185cbfee53492714734429b7b38608e2"
          + "3926c911cceceac9a36851477ba4c60b087041de621000edc98edada20c1def2";

  private final Blobs blobs = Blobs.get();
  private final PrimeField f = blobs.f;
  private final Openings openings;

  /** That a commitment has the value y at z. */
  private record Value(long[] z, long[] y) {}

  public BlobVerifier(Point secret) {
    openings = new Openings(blobs.groups, List.of(blobs.g1.generator()), secret);
  }

  public static BlobVerifier mainnet() {
    return new BlobVerifier(Blobs.get().g2.decode(HexFormat.of().parseHex(MAINNET)));
  }

  public boolean verifyValue(byte[] commitment, byte[] z, byte[] y, byte[] proof) {
    Value value = new Value(blobs.element("z", z), blobs.element("y", y));
    return verifyOne(commitment, proof, () -> value);
  }

  public boolean verifyBlob(byte[] blob, byte[] commitment, byte[] proof) {
    return verifyOne(commitment, proof, () -> valueOf("the blob", blob, commitment));
  }

  private boolean verifyOne(byte[] commitment, byte[] proof, Supplier<Value> value) {
    List<String> names = List.of("the commitment", "the proof");
    List<byte[]> both =
        List.of(
            Input.ofLength(names.get(0), commitment, Blobs.POINT),
            Input.ofLength(names.get(1), proof, Blobs.POINT));
    List<Point> points = blobs.points(both, names::get, Workers.NONE);
    return hold(
        points.subList(0, 1), List.of(value.get()), points.subList(1, 2), f.one(), Workers.NONE);
  }

  public boolean verifyBlobs(
      List<byte[]> blobList, List<byte[]> commitmentList, List<byte[]> proofList, Workers workers) {
    int count = Blobs.count("blobs", blobList);
    List<byte[]> data = Blobs.batch("blob", blobList, count, Blobs.BLOB);
    List<byte[]> commitments = Blobs.batch("commitment", commitmentList, count, Blobs.POINT);
    List<byte[]> proofs = Blobs.batch("proof", proofList, count, Blobs.POINT);
    List<Point> commitmentPoints = blobs.points(commitments, i -> "commitment " + i, workers);
    List<Point> proofPoints = blobs.points(proofs, i -> "proof " + i, workers);
    List<Value> values =
        workers.map(
            Lists.indices(count), i -> valueOf("blob " + i, data.get(i), commitments.get(i)));
    Transcript transcript = Transcript.ofBlobBatch(count);
    for (int i = 0; i < count; i++) {
      transcript.bytes(
          commitments.get(i), f.encode(values.get(i).z), f.encode(values.get(i).y), proofs.get(i));
    }
    return hold(commitmentPoints, values, proofPoints, transcript.challenge(), workers);
  }

  private Value valueOf(String name, byte[] blob, byte[] commitment) {
    List<long[]> values = blobs.overRadix(name, blob, Blobs.ELEMENTS);
    long[] z = Transcript.ofBlob(blob, commitment);
    return new Value(z, f.product(blobs.domain.valueAt(values, z), blobs.radix));
  }

  /** The weights are the powers of t. */
  private boolean hold(
      List<Point> commitments, List<Value> values, List<Point> proofs, long[] t, Workers workers) {
    List<long[]> weights = blobs.domain.powers(t, values.size());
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
