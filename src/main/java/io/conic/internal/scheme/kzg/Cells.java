package io.conic.internal.scheme.kzg;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A polynomial's values on twice as many roots as it has coefficients, in cells of equal size. Cell
 * k is block k of the domain, where X^size is root k.
 *
 * @param shift a generator of the field's units, which moves the domain off itself
 */
public record Cells(Domain domain, int count, int size, long[] shift) {
  /** Returns the a for which a cell's points are the roots of X^size - a. */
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
   * Returns the coefficients, from half the cells or more. If Z vanishes on the missing ones, the
   * values of p Z are all known. The division by Z is done on a shifted domain, where it has no
   * zeros.
   */
  public List<long[]> recover(Map<Integer, List<long[]>> known) {
    PrimeField f = domain.f;
    List<Integer> missing =
        Lists.indices(count).stream().filter(k -> !known.containsKey(k)).toList();
    List<long[]> zeros = Collections.nCopies(size, f.zero());
    List<long[]> values =
        Lists.flatten(Lists.map(Lists.indices(count), k -> known.getOrDefault(k, zeros)));
    List<long[]> shifts = domain.powers(shift, count * size);
    List<long[]> product =
        domain.interpolate(timesEachCell(values, vanishing(missing, f.one())), 0);
    List<long[]> shifted = domain.evaluate(Lists.zip(product, shifts, f::product), 0);
    List<long[]> divisors = BatchInverter.inverses(f, vanishing(missing, shifts.get(size)));
    List<long[]> quotient = domain.interpolate(timesEachCell(shifted, divisors), 0);
    return Lists.zip(
        quotient.subList(0, count * size / 2),
        domain.powers(f.inverse(shift), count * size / 2),
        f::product);
  }

  /** Z is a polynomial in X^size, and so has one value in each cell. Takes a factor of X^size. */
  private List<long[]> vanishing(List<Integer> missing, long[] factor) {
    PrimeField f = domain.f;
    return Lists.map(
        Lists.indices(count),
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
