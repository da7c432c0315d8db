package io.conic.internal.facade.ethereum;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.kzg.CellProver;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.scheme.kzg.Openings;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * EIP-7594's cells, their proofs and their recovery, under one setup. Values and coefficients are
 * kept over R, as {@link Blobs#overRadix} reads them.
 */
public final class CellCalls {
  private final Blobs blobs = Blobs.get();
  private final PrimeField f = blobs.f;
  private final Domain domain = blobs.domain;
  private final CellProver prover;
  private final Supplier<Openings> openings;

  /** All of a blob's cells, and the proof of each. */
  public record Proved(List<byte[]> cells, List<byte[]> proofs) {}

  public CellCalls(Setup setup) {
    prover = new CellProver(blobs.g1, domain, setup, Blobs.CELL_ELEMENTS);
    openings =
        new Lazy<>(
            () ->
                new Openings(
                    blobs.groups,
                    setup.monomial().get().subList(0, Blobs.CELL_ELEMENTS),
                    setup.inG2().get().get(Blobs.CELL_ELEMENTS)));
  }

  public List<byte[]> cells(byte[] blob) {
    return extend(blob, coefficients(blob));
  }

  public Proved prove(byte[] blob, Workers workers) {
    List<long[]> coefficients = coefficients(blob);
    return new Proved(extend(blob, coefficients), proofs(coefficients, workers));
  }

  public Proved recover(List<Long> indexList, List<byte[]> cellList, Workers workers) {
    int count = Blobs.count("cells", cellList);
    if (count < Blobs.CELLS / 2 || count > Blobs.CELLS) {
      throw new IllegalArgumentException("recovery takes 64 to 128 cells, not " + count);
    }
    List<Integer> indices = Blobs.cellIndices(indexList, count);
    List<byte[]> cells = Blobs.batch("cell", cellList, count, Blobs.CELL);
    Map<Integer, List<long[]>> known = new HashMap<>();
    for (int i = 0; i < count; i++) {
      if (i > 0 && indices.get(i) <= indices.get(i - 1)) {
        throw new IllegalArgumentException(
            "the cell indices must ascend, but index "
                + i
                + " is "
                + indices.get(i)
                + ", after "
                + indices.get(i - 1));
      }
      known.put(indices.get(i), blobs.overRadix("cell " + i, cells.get(i), Blobs.CELL_ELEMENTS));
    }
    List<long[]> coefficients = blobs.cells.recover(known);
    return new Proved(
        Lists.join(half(coefficients, 0), half(coefficients, 1)), proofs(coefficients, workers));
  }

  public boolean verify(
      List<byte[]> commitmentList,
      List<Long> indexList,
      List<byte[]> cellList,
      List<byte[]> proofList,
      Workers workers) {
    int count = Blobs.count("cells", cellList);
    List<byte[]> commitments = Blobs.batch("commitment", commitmentList, count, Blobs.POINT);
    List<Integer> indices = Blobs.cellIndices(indexList, count);
    List<byte[]> cells = Blobs.batch("cell", cellList, count, Blobs.CELL);
    List<byte[]> proofs = Blobs.batch("proof", proofList, count, Blobs.POINT);
    Map<ByteBuffer, Integer> seen = new TreeMap<>();
    List<Integer> firsts = new ArrayList<>();
    List<Integer> places =
        Lists.map(
            Lists.indices(count),
            i ->
                seen.computeIfAbsent(
                    ByteBuffer.wrap(commitments.get(i)),
                    unused -> {
                      firsts.add(i);
                      return firsts.size() - 1;
                    }));
    List<byte[]> distinct = Lists.map(firsts, commitments::get);
    List<long[]> weights =
        domain.powers(Transcript.ofCellBatch(distinct, places, indices, cells, proofs), count);
    List<long[]> remainder = blobs.cells.sumOfRemainders(sumsByIndex(indices, cells, weights));
    List<Point> commitmentPoints =
        blobs.points(distinct, i -> "commitment " + firsts.get(i), workers);
    List<Point> proofPoints = blobs.points(proofs, i -> "proof " + i, workers);
    List<Openings.Claim> claims =
        Lists.map(
            Lists.indices(count),
            i ->
                new Openings.Claim(
                    places.get(i),
                    blobs.cells.constantOf(indices.get(i)),
                    proofPoints.get(i),
                    weights.get(i)));
    return openings.get().hold(commitmentPoints, claims, remainder, workers);
  }

  private Map<Integer, List<long[]>> sumsByIndex(
      List<Integer> indices, List<byte[]> cells, List<long[]> weights) {
    Map<Integer, List<long[]>> sums = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      List<long[]> values = blobs.overRadix("cell " + i, cells.get(i), Blobs.CELL_ELEMENTS);
      long[] weight = f.product(weights.get(i), blobs.radix);
      values.forEach(value -> f.multiply(value, value, weight));
      sums.merge(indices.get(i), values, (a, b) -> Lists.zip(a, b, f::sum));
    }
    return sums;
  }

  private List<long[]> coefficients(byte[] blob) {
    return domain.interpolate(blobs.overRadix("the blob", blob, Blobs.ELEMENTS), 0);
  }

  /** The first half of the cells is the blob itself. */
  private List<byte[]> extend(byte[] blob, List<long[]> coefficients) {
    return Lists.join(
        Lists.map(
            Lists.indices(Blobs.CELLS / 2),
            k -> Arrays.copyOfRange(blob, k * Blobs.CELL, (k + 1) * Blobs.CELL)),
        half(coefficients, 1));
  }

  private List<byte[]> half(List<long[]> coefficients, int block) {
    return blobs.encodeTimesRadix(domain.evaluate(coefficients, block));
  }

  private List<byte[]> proofs(List<long[]> coefficients, Workers workers) {
    return Lists.map(
        prover.prove(Lists.map(coefficients, c -> f.product(c, blobs.radix)), workers),
        blobs.g1::encode);
  }
}
