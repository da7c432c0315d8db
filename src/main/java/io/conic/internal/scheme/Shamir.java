package io.conic.internal.scheme;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.field.BatchInverter;
import io.conic.internal.field.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Polynomials modulo the group order, at public indices. */
public final class Shamir {
  private final PrimeField f;

  public Shamir(PrimeField scalars) {
    f = scalars;
  }

  /** Throws {@link IllegalArgumentException} unless the indices are positive and distinct. */
  public static void requireDistinct(List<Long> indices) {
    Set<Long> seen = new HashSet<>();
    for (long index : indices) {
      if (index <= 0) {
        throw new IllegalArgumentException(
            index == 0
                ? "a share cannot have the index 0, where the key itself lies"
                : "the index " + index + " is negative");
      }
      if (!seen.add(index)) {
        throw new IllegalArgumentException("the index " + index + " is repeated");
      }
    }
  }

  /** Evaluates a polynomial, constant term first, in constant time. */
  public long[] evaluate(List<long[]> coefficients, long index) {
    long[] x = f.valueOf(index);
    long[] value = f.zero();
    for (int j = coefficients.size() - 1; j >= 0; j--) {
      f.multiply(value, value, x);
      f.add(value, value, coefficients.get(j));
    }
    return value;
  }

  /** Returns Lagrange's coefficients for the value at zero. */
  List<BigInteger> atZero(List<Long> indices) {
    List<long[]> xs = Lists.map(indices, f::valueOf);
    long[] all = xs.stream().reduce(f.one(), f::product);
    // The coefficient of x is the product of the others over that of their distances from x.
    List<long[]> inverses = BatchInverter.inverses(f, Lists.zip(xs, distances(xs), f::product));
    return Lists.map(inverses, inverse -> number(f.product(all, inverse)));
  }

  /** Returns, for each power of x, its coefficients in all of Lagrange's polynomials. */
  List<List<BigInteger>> basis(List<Long> indices) {
    List<long[]> xs = Lists.map(indices, f::valueOf);
    int t = xs.size();
    List<long[]> vanishing = new ArrayList<>(List.of(f.one()));
    for (long[] x : xs) {
      vanishing.add(0, f.zero());
      for (int j = 0; j < vanishing.size() - 1; j++) {
        vanishing.set(j, f.difference(vanishing.get(j), f.product(x, vanishing.get(j + 1))));
      }
    }
    // Synthetic division by each X - x at once, from the leading coefficient down.
    List<long[]> scales =
        Lists.map(BatchInverter.inverses(f, distances(xs)), s -> t % 2 == 0 ? f.negated(s) : s);
    List<long[]> quotients = Collections.nCopies(t, f.zero());
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int j = t; j > 0; j--) {
      long[] above = vanishing.get(j);
      quotients = Lists.zip(quotients, xs, (q, x) -> f.sum(above, f.product(q, x)));
      rows.add(0, Lists.zip(quotients, scales, (q, s) -> number(f.product(q, s))));
    }
    return rows;
  }

  /** Returns, for each j below the count, the sum of weight times index^j. */
  List<BigInteger> powerSums(List<Long> indices, List<BigInteger> weights, int count) {
    List<long[]> sums = Lists.map(Lists.indices(count), j -> f.zero());
    for (int i = 0; i < indices.size(); i++) {
      long[] x = f.valueOf(indices.get(i));
      long[] term = f.valueOf(weights.get(i));
      for (long[] sum : sums) {
        f.add(sum, sum, term);
        f.multiply(term, term, x);
      }
    }
    return Lists.map(sums, this::number);
  }

  /** Returns, for each x, the product of other - x over all the others. */
  private List<long[]> distances(List<long[]> xs) {
    long[] distance = f.zero();
    return Lists.map(
        Lists.indices(xs.size()),
        i -> {
          long[] product = f.one();
          for (int j = 0; j < xs.size(); j++) {
            if (j != i) {
              f.subtract(distance, xs.get(j), xs.get(i));
              f.multiply(product, product, distance);
            }
          }
          return product;
        });
  }

  private BigInteger number(long[] value) {
    return new BigInteger(1, f.encode(value));
  }
}
