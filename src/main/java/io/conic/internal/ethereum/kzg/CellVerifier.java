package io.conic.internal.ethereum.kzg;

import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.kzg.Cells;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.scheme.kzg.Openings;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.LazyJob;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** EIP-7594's verification, under one setup. */
public final class CellVerifier {
  private final Domain domain;
  private final Cells cosets;
  private final LazyJob<Openings> openings;

  public CellVerifier(Setup setup) {
    int size = Sizes.FIELD_ELEMENTS_PER_CELL;
    domain = setup.domain();
    cosets = new Cells(domain, size);
    openings =
        new LazyJob<>(
            workers ->
                new Openings(
                    domain.groups,
                    setup.monomial().get(workers).subList(0, size),
                    setup.inG2().get(workers).get(size)));
  }

  /** Decodes the points that the first verification would. */
  public void prepare(Workers workers) {
    openings.get(workers);
  }

  /** verify_cell_kzg_proof_batch, with verify_cell_kzg_proof_batch_impl. */
  public boolean verifyCellKzgProofBatch(
      List<byte[]> commitmentList,
      List<Long> indexList,
      List<byte[]> cellList,
      List<byte[]> proofList,
      Workers workers) {
    // 1. Check the lists.
    Batch batch = Batch.of("cells", cellList);
    List<byte[]> commitments =
        batch.items("commitment", commitmentList, Sizes.BYTES_PER_COMMITMENT);
    List<Integer> indices = batch.cellIndices(indexList);
    List<byte[]> cells = batch.items("cell", cellList, Sizes.BYTES_PER_CELL);
    List<byte[]> proofs = batch.items("proof", proofList, Sizes.BYTES_PER_PROOF);

    // 2. Keep each commitment once.
    Map<ByteBuffer, Integer> seen = new TreeMap<>();
    List<Integer> firsts = new ArrayList<>();
    List<Integer> commitmentIndices = new ArrayList<>();
    for (byte[] commitment : commitments) {
      int place = seen.computeIfAbsent(ByteBuffer.wrap(commitment), unused -> firsts.size());
      if (place == firsts.size()) {
        firsts.add(commitmentIndices.size());
      }
      commitmentIndices.add(place);
    }
    List<byte[]> distinct = Lists.map(firsts, commitments::get);

    // 3. Weigh the cells by the powers of a challenge, and interpolate their sum in each coset.
    List<long[]> weights =
        domain.powers(
            new Challenges(domain.f)
                .ofCellBatch(distinct, commitmentIndices, indices, cells, proofs),
            batch.count());
    Map<Integer, List<long[]>> sums = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      sums.merge(
          indices.get(i),
          FieldElements.ofCells(domain.f, cells, List.of(i)).times(weights.get(i)),
          (a, b) -> Lists.zip(a, b, domain.f::sum));
    }

    // 4. Check all equations by one pairing check.
    Codec codec = new Codec(domain);
    List<Point> commitmentPoints =
        codec.points(distinct, i -> "commitment " + firsts.get(i), workers);
    List<Point> proofPoints = codec.points(proofs, i -> "proof " + i, workers);
    List<Openings.Claim> claims =
        Lists.map(
            Lists.indices(batch.count()),
            i ->
                new Openings.Claim(
                    commitmentIndices.get(i),
                    cosets.constantOf(indices.get(i)),
                    proofPoints.get(i),
                    weights.get(i)));
    return openings
        .get(workers)
        .hold(commitmentPoints, claims, cosets.sumOfRemainders(sums), workers);
  }
}
