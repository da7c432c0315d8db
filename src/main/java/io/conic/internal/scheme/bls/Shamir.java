package io.conic.internal.scheme.bls;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Polynomials modulo the group order, at public indices. */
public final class Shamir {
  /** Interpolation takes time that grows with the square of the number of shares. */
  public static final int MOST_SHARES = 10_000;

  private final PrimeField f;

  public Shamir(PrimeField scalars) {
    f = scalars;
  }

  /** Throws {@link IllegalArgumentException} above the limit. */
  public static void requireFew(int shares) {
    if (shares > MOST_SHARES) {
      throw new IllegalArgumentException(
          "there are too many shares, " + shares + ": the limit is " + MOST_SHARES);
    }
  }

  /** Throws {@link IllegalArgumentException} unless the indices are few, positive and distinct. */
  public static void requireDistinct(List<Long> indices) {
    requireFew(indices.size());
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

  /** Returns the constant term of the polynomial with these values, in constant time. */
  public long[] interpolate(List<Long> indices, List<long[]> values) {
    List<long[]> weights = weightsAtZero(indices);
    long[] sum = f.zero();
    long[] term = f.zero();
    for (int i = 0; i < values.size(); i++) {
      f.multiply(term, weights.get(i), values.get(i));
      f.add(sum, sum, term);
    }
    Arrays.fill(term, 0);
    return sum;
  }

  /** Returns Lagrange's coefficients for the value at zero. */
  List<BigInteger> atZero(List<Long> indices) {
    return Lists.map(weightsAtZero(indices), f::number);
  }

  private List<long[]> weightsAtZero(List<Long> indices) {
    List<long[]> xs = Lists.map(indices, f::valueOf);
    long[] all = xs.stream().reduce(f.one(), f::product);
    // The coefficient of x is the product of the others over that of their distances from x.
    List<long[]> inverses = BatchInverter.inverses(f, Lists.zip(xs, distances(xs), f::product));
    return Lists.map(inverses, inverse -> f.product(all, inverse));
  }

  /**
   * Returns, for each power of x, what is made of its coefficients in all of Lagrange's
   * polynomials.
   */
  <T> List<T> basis(List<Long> indices, Function<List<BigInteger>, T> use) {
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
    List<T> rows = new ArrayList<>();
    for (int j = t; j > 0; j--) {
      long[] above = vanishing.get(j);
      quotients = Lists.zip(quotients, xs, (q, x) -> f.sum(above, f.product(q, x)));
      rows.add(0, use.apply(Lists.zip(quotients, scales, (q, s) -> f.number(f.product(q, s)))));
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
    return Lists.map(sums, f::number);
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
}
