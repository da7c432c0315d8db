package io.conic.internal.scheme.kzg;

import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.FixedBases;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.LazyJob;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The proofs of all cells at once, by the algorithm FK20 (Feist and Khovratovich, "Fast amortized
 * KZG proofs", IACR ePrint 2023/033). With m values in a cell, the quotient by X^m - a commits to
 * the sum of a^j H_j, where H_j is the sum of c_(i + m (j + 1)) [s^i]. So the proofs are an FFT of
 * the H_j. Split by i modulo m, each H_j is a sum of m cyclic convolutions, and under an FFT those
 * are products with fixed points.
 */
public final class Fk20 {
  private final CurveGroup g1;
  private final Domain domain;
  private final Setup setup;
  private final int cellSize;

  /** For each place in the convolutions' FFTs, the m points there. */
  private final LazyJob<Tables> columns = new LazyJob<>(this::columns);

  public Fk20(Setup setup, int cellSize) {
    domain = setup.domain();
    g1 = domain.g1;
    this.setup = setup;
    this.cellSize = cellSize;
  }

  public void buildTables(Workers workers) {
    columns.get(workers).build(workers);
  }

  /** Returns the proofs for twice as many values as there are coefficients. */
  public List<Point> prove(List<long[]> coefficients, Workers workers) {
    int cells = 2 * coefficients.size() / cellSize;
    Tables tables = columns.get(workers);
    tables.use(workers);

    // 1. Take the FFT of each convolution's coefficients.
    long[] scale = domain.oneOver(cells);
    List<List<long[]>> rows =
        workers.map(
            Lists.indices(cellSize),
            offset -> {
              List<long[]> row = new ArrayList<>(Collections.nCopies(cells, domain.f.zero()));
              for (int j = 0; j < cells / 2 - 1; j++) {
                row.set(
                    (cells - j) % cells,
                    domain.f.product(
                        coefficients.get(coefficients.size() - 1 - offset - cellSize * j), scale));
              }
              return domain.evaluate(row, 0);
            });

    // 2. Multiply by the setup's FFTs, and add the m convolutions.
    List<Point> products =
        workers.map(
            Lists.indices(cells),
            i -> tables.bases.get(i).sum(Lists.map(rows, row -> row.get(i)), Workers.NONE));

    // 3. The inverse FFT gives the H_j, and their FFT the proofs.
    List<Point> h = domain.interpolateTimesSize(g1, products, workers).subList(0, cells / 2);
    return g1.toAffine(domain.evaluate(g1, padded(h, cells), workers));
  }

  private Tables columns(Workers workers) {
    List<Point> powers = setup.monomial().get(workers);
    int cells = 2 * powers.size() / cellSize;
    List<List<Point>> rows =
        workers.map(
            Lists.indices(cellSize),
            offset -> {
              List<Point> row =
                  Lists.map(
                      Lists.indices(cells / 2 - 1),
                      j -> powers.get(powers.size() - 1 - offset - cellSize * (j + 1)));
              return g1.toAffine(domain.evaluate(g1, padded(row, cells), Workers.NONE));
            });
    return new Tables(
        Lists.map(
            Lists.indices(cells), i -> new FixedBases(g1, Lists.map(rows, row -> row.get(i)))));
  }

  private List<Point> padded(List<Point> points, int size) {
    return Lists.join(points, Collections.nCopies(size - points.size(), g1.law().identity()));
  }
}
