package io.conic.internal.lanes;

import io.conic.internal.field.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One coefficient of a field operation's result, as a polynomial in the operands' coefficients. It
 * is found by running the scalar kernel on unit vectors, so the towers are defined only once.
 *
 * @param products the part of degree two, in as few products as are easily found
 */
record Quadratic(List<Factors> products, List<BigInteger> linear, BigInteger constant) {
  /** Two linear forms, by their coefficients. */
  record Factors(long[] left, long[] right) {}

  /**
   * Returns the polynomials of an operation of degree two at most.
   *
   * @param degrees over the prime field, of the result and then of each operand
   */
  static List<Quadratic> of(PrimeField prime, Trace.Operation operation, int[] degrees) {
    Probe probe = new Probe(prime, operation, degrees);
    int count = Arrays.stream(degrees).skip(1).sum();
    BigInteger[] atZero = probe.at(0, 0, 0);
    BigInteger[][] atUnit = new BigInteger[count][];
    BigInteger[][] linear = new BigInteger[degrees[0]][count];
    long[][][] form = new long[degrees[0]][count][count];
    for (int i = 0; i < count; i++) {
      atUnit[i] = probe.at(i, i, 1);
      BigInteger[] atMinusUnit = probe.at(i, i, -1);
      for (int r = 0; r < degrees[0]; r++) {
        BigInteger even = atUnit[i][r].add(atMinusUnit[r]).subtract(atZero[r].shiftLeft(1));
        form[r][i][i] = probe.nearestZero(even).longValueExact() / 2;
        BigInteger rest = atZero[r].add(BigInteger.valueOf(form[r][i][i]));
        linear[r][i] = probe.nearestZero(atUnit[i][r].subtract(rest));
      }
      for (int j = 0; j < i; j++) {
        BigInteger[] atBoth = probe.at(i, j, 1);
        for (int r = 0; r < degrees[0]; r++) {
          BigInteger mixed = atBoth[r].add(atZero[r]).subtract(atUnit[i][r]).subtract(atUnit[j][r]);
          form[r][i][j] = probe.nearestZero(mixed).longValueExact();
          form[r][j][i] = form[r][i][j];
        }
      }
    }
    return IntStream.range(0, degrees[0])
        .mapToObj(r -> new Quadratic(factor(form[r]), List.of(linear[r]), atZero[r]))
        .toList();
  }

  private static List<Factors> factor(long[][] form) {
    List<Factors> lastFirst = factor(form, false);
    List<Factors> busiestFirst = factor(form, true);
    return busiestFirst.size() < lastFirst.size() ? busiestFirst : lastFirst;
  }

  /** Takes out one variable after another, with all that it multiplies. */
  private static List<Factors> factor(long[][] form, boolean busiestFirst) {
    long[][] rest = Arrays.stream(form).map(long[]::clone).toArray(long[][]::new);
    List<Factors> products = new ArrayList<>();
    for (int i = pivot(rest, busiestFirst); i >= 0; i = pivot(rest, busiestFirst)) {
      long[] left = new long[rest.length];
      long[] right = rest[i].clone();
      left[i] = 1;
      for (int j = 0; j < rest.length; j++) {
        rest[i][j] = 0;
        rest[j][i] = 0;
      }
      // c x^2 - c y^2 is one product.
      for (int j = 0; j < rest.length && right[i] != 0 && used(right) == 1; j++) {
        if (rest[j][j] == -right[i] && used(rest[j]) == 1) {
          left[j] = 1;
          right[j] = rest[j][j];
          rest[j][j] = 0;
        }
      }
      products.add(new Factors(left, right));
    }
    return products;
  }

  private static int pivot(long[][] form, boolean busiest) {
    int pivot = -1;
    int most = 0;
    for (int i = form.length - 1; i >= 0 && (busiest || pivot < 0); i--) {
      if (used(form[i]) > most) {
        most = used(form[i]);
        pivot = i;
      }
    }
    return pivot;
  }

  private static int used(long[] row) {
    int count = 0;
    for (long entry : row) {
      count += entry == 0 ? 0 : 1;
    }
    return count;
  }

  private record Probe(PrimeField prime, Trace.Operation operation, int[] degrees) {
    /** Runs the operation with the variables i and j at a value, and the others at zero. */
    BigInteger[] at(int i, int j, int value) {
      long[] unit = prime.zero();
      prime.times(unit, value, prime.one());
      long[][] values = new long[degrees.length][];
      int variable = -degrees[0];
      for (int v = 0; v < degrees.length; v++) {
        values[v] = new long[degrees[v] * unit.length];
        for (int c = 0; c < degrees[v]; c++, variable++) {
          if (variable == i || variable == j) {
            System.arraycopy(unit, 0, values[v], c * unit.length, unit.length);
          }
        }
      }
      operation.run(values);
      BigInteger[] result = new BigInteger[degrees[0]];
      Arrays.setAll(result, c -> number(prime.coefficient(values[0], c)));
      return result;
    }

    BigInteger nearestZero(BigInteger value) {
      return Trace.nearestZero(value, prime.modulus());
    }

    private BigInteger number(long[] residue) {
      return used(residue) == 0
          ? BigInteger.ZERO
          : nearestZero(new BigInteger(1, prime.encode(residue)));
    }
  }
}
