package io.conic.internal.ethereum.kzg;

import io.conic.internal.scheme.kzg.Cells;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.scheme.kzg.Fk20;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.List;

/** EIP-7594's cells, their proofs and their recovery, under one setup. */
public final class CellProver {
  private static final int HALF = Sizes.CELLS_PER_EXT_BLOB / 2;

  private final Domain domain;
  private final Fk20 fk20;

  /** Makes a call's result of all of a blob's cells, and the proof of each. */
  public interface Result<R> {
    R of(List<byte[]> cells, List<byte[]> proofs);
  }

  public CellProver(Setup setup) {
    domain = setup.domain();
    fk20 = new Fk20(setup, Sizes.FIELD_ELEMENTS_PER_CELL);
  }

  public void buildTables(Workers workers) {
    fk20.buildTables(workers);
  }

  /** compute_cells. */
  public List<byte[]> computeCells(byte[] blob) {
    return extend(blob, coefficients(blob));
  }

  /** compute_cells_and_kzg_proofs. */
  public <R> R computeCellsAndKzgProofs(byte[] blob, Workers workers, Result<R> result) {
    FieldElements coefficients = coefficients(blob);
    return result.of(extend(blob, coefficients), proofs(coefficients, workers));
  }

  /** recover_cells_and_kzg_proofs. */
  public <R> R recoverCellsAndKzgProofs(
      List<Long> indexList, List<byte[]> cellList, Workers workers, Result<R> result) {
    // 1. Check that there are enough cells, in ascending order.
    Batch batch = Batch.of("cells", cellList);
    if (batch.count() < HALF || batch.count() > Sizes.CELLS_PER_EXT_BLOB) {
      throw new IllegalArgumentException("recovery takes 64 to 128 cells, not " + batch.count());
    }
    List<Integer> indices = batch.cellIndices(indexList);
    List<byte[]> cells = batch.items("cell", cellList, Sizes.BYTES_PER_CELL);
    for (int i = 1; i < indices.size(); i++) {
      if (indices.get(i) <= indices.get(i - 1)) {
        throw new IllegalArgumentException(
            "the cell indices must ascend, but index "
                + i
                + " is "
                + indices.get(i)
                + ", after "
                + indices.get(i - 1));
      }
    }

    // 2. Recover the polynomial's coefficients.
    Cells all = new Cells(domain, Sizes.FIELD_ELEMENTS_PER_CELL);
    FieldElements coefficients =
        FieldElements.ofCells(domain.f, cells, Lists.indices(cells.size()))
            .map(values -> all.recover(indices, values));

    // 3. Compute every cell and proof from those: compute_cells_and_kzg_proofs_polynomialcoeff.
    return result.of(
        List.copyOf(Lists.join(half(coefficients, 0), half(coefficients, 1))),
        proofs(coefficients, workers));
  }

  /** polynomial_eval_to_coeff. */
  private FieldElements coefficients(byte[] blob) {
    return FieldElements.ofBlob(domain.f, "the blob", blob)
        .map(values -> domain.interpolate(values, 0));
  }

  /** The first half of the cells is the blob itself. */
  private List<byte[]> extend(byte[] blob, FieldElements coefficients) {
    return List.copyOf(
        Lists.join(Bytes.cut(blob, 0, Sizes.BYTES_PER_CELL, HALF), half(coefficients, 1)));
  }

  private List<byte[]> half(FieldElements coefficients, int block) {
    return coefficients.map(all -> domain.evaluate(all, block)).toCells();
  }

  /** compute_kzg_proof_multi_impl, for all cells at once. */
  private List<byte[]> proofs(FieldElements coefficients, Workers workers) {
    return List.copyOf(Lists.map(fk20.prove(coefficients.values(), workers), domain.g1::encode));
  }
}
