package io.conic.internal.scheme.kzg;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A polynomial's values on twice as many roots as it has coefficients, in cells of equal size. Cell
 * k is block k of the domain, where X^size is root k.
 */
public record Cells(Domain domain, int size) {
  /**
   * Returns the a for which a cell's points are the roots of X^size - a: coset_shift_for_cell to
   * that power.
   */
  public long[] constantOf(int cell) {
    return domain.root(cell);
  }

  /** Returns the sum of the polynomials through the cells, which are given by their indices. */
  public List<long[]> sumOfRemainders(Map<Integer, List<long[]>> cells) {
    PrimeField f = domain.f;
    List<long[]> sum = Lists.map(Lists.indices(size), i -> f.zero());
    cells.forEach(
        (index, values) -> {
          List<long[]> own = domain.interpolateTimesSize(values, index);
          for (int i = 0; i < size; i++) {
            f.add(sum.get(i), sum.get(i), own.get(i));
          }
        });
    long[] scale = domain.oneOver(size);
    return Lists.map(sum, c -> f.product(c, scale));
  }

  /**
   * Returns the coefficients, from half the cells or more: recover_polynomialcoeff. If Z vanishes
   * on the missing ones, the values of p Z are all known. Takes the cells' indices, and their
   * values one after another.
   */
  public List<long[]> recover(List<Integer> indices, List<long[]> cells) {
    PrimeField f = domain.f;
    int count = domain.size() / size;
    List<Integer> missing = new ArrayList<>(Lists.indices(count));
    missing.removeAll(indices);

    // 1. Interpolate p Z.
    List<long[]> zeros = Collections.nCopies(size, f.zero());
    List<List<long[]>> values = new ArrayList<>(Collections.nCopies(count, zeros));
    for (int i = 0; i < indices.size(); i++) {
      values.set(indices.get(i), cells.subList(i * size, (i + 1) * size));
    }
    List<long[]> product =
        domain.interpolate(timesEachCell(Lists.flatten(values), vanishing(missing, f.one())), 0);

    // 2. Divide by Z on a shifted domain, where it has no zeros: coset_fft_field.
    List<long[]> shifts = domain.powers(domain.generator, domain.size());
    List<long[]> shifted = domain.evaluate(Lists.zip(product, shifts, f::product), 0);
    List<long[]> divisors = BatchInverter.inverses(f, vanishing(missing, shifts.get(size)));
    List<long[]> quotient = domain.interpolate(timesEachCell(shifted, divisors), 0);

    // 3. Undo the shift.
    int half = domain.size() / 2;
    return Lists.zip(
        quotient.subList(0, half), domain.powers(f.inverse(domain.generator), half), f::product);
  }

  /**
   * The Z of construct_vanishing_polynomial is a polynomial in X^size, and so has one value in each
   * cell. Takes a factor of X^size.
   */
  private List<long[]> vanishing(List<Integer> missing, long[] factor) {
    PrimeField f = domain.f;
    return Lists.map(
        Lists.indices(domain.size() / size),
        k -> {
          long[] at = f.product(domain.root(k), factor);
          return missing.stream()
              .map(m -> f.difference(at, domain.root(m)))
              .reduce(f.one(), f::product);
        });
  }

  private List<long[]> timesEachCell(List<long[]> values, List<long[]> factors) {
    return Lists.map(
        Lists.indices(values.size()), i -> domain.f.product(values.get(i), factors.get(i / size)));
  }
}
