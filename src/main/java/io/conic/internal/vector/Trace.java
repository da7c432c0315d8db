package io.conic.internal.vector;

import io.conic.internal.math.accelerator.Formula;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.Recorder;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * What a formula computes, as polynomials. The formula runs once, on elements whose coefficients
 * are marks that stand for unknown values. An element without marks is a public constant.
 *
 * <p>The variables are {@link Polynomial#ONE}, then the inputs, and then constants and
 * intermediates as they turn up. An intermediate is a value of degree two that the formula
 * multiplies again.
 */
final class Trace implements Recorder {
  /** No stored residue has a negative first limb. */
  private static final long MARK = Long.MIN_VALUE;

  /** A constant of up to this many bits is a coefficient, and costs no product. */
  private static final int SMALL_BITS = 4;

  /** The number of input coefficients. */
  final int inputs;

  /** By their variables. */
  final Map<Integer, BigInteger> constants = new HashMap<>(Map.of(Polynomial.ONE, BigInteger.ONE));

  /**
   * The variable of each intermediate, and of each result of degree two, in the order of their use.
   */
  final Map<Polynomial, Integer> named = new LinkedHashMap<>();

  /** Each is linear. */
  final List<Polynomial> results = new ArrayList<>();

  private final PrimeField prime;
  private final int limbs;
  private final List<Polynomial> marked = new ArrayList<>();
  private final Map<BigInteger, Integer> constantVariables = new HashMap<>();
  private int variables = 1;

  /** Takes the lengths of the input elements. */
  Trace(String curve, List<Integer> lengths, Formula formula) {
    prime = Fields.of(curve).fp();
    limbs = prime.zero().length;
    List<long[]> elements = Lists.map(lengths, long[]::new);
    for (long[] element : elements) {
      for (int c = 0; c < element.length / limbs; c++) {
        mark(element, c, Polynomial.of(1, newVariable()));
      }
    }
    inputs = variables - 1;
    for (long[] element : formula.apply(Fields.recording(curve, this), elements)) {
      values(element).forEach(value -> results.add(linear(value)));
    }
  }

  int newVariable() {
    return variables++;
  }

  @Override
  public boolean combine(long[] r, int s, long[] a, int t, long[] b) {
    if (!anyMarked(a, b)) {
      return false;
    }
    List<Polynomial> sums = Lists.zip(values(a), values(b), (x, y) -> x.times(s).plus(t, y));
    for (int c = 0; c < sums.size(); c++) {
      mark(r, c, sums.get(c));
    }
    return true;
  }

  @Override
  public boolean record(String polynomials, long[] r, long[]... operands) {
    if (!anyMarked(operands)) {
      return false;
    }
    List<List<Polynomial>> values = Lists.map(List.of(operands), this::values);
    String[] coefficients = polynomials.split(";", -1);
    for (int c = 0; c < coefficients.length; c++) {
      Polynomial sum = Polynomial.ZERO;
      for (StringTokenizer terms = new StringTokenizer(coefficients[c], ",");
          terms.hasMoreTokens(); ) {
        StringTokenizer term = new StringTokenizer(terms.nextToken());
        int multiple = next(term);
        Polynomial value = values.get(next(term)).get(next(term));
        if (term.hasMoreTokens()) {
          value = product(value, values.get(next(term)).get(next(term)));
        }
        sum = sum.plus(multiple, value);
      }
      mark(r, c, sum);
    }
    return true;
  }

  private static int next(StringTokenizer numbers) {
    return Integer.parseInt(numbers.nextToken());
  }

  private Polynomial product(Polynomial a, Polynomial b) {
    if (a.isNumber()) {
      return b.times(a.size() == 0 ? 0 : a.coefficient(0));
    }
    return b.isNumber() ? product(b, a) : linear(a).times(linear(b));
  }

  private Polynomial linear(Polynomial value) {
    return value.isLinear()
        ? value
        : Polynomial.of(1, named.computeIfAbsent(value, unused -> newVariable()));
  }

  private boolean anyMarked(long[]... elements) {
    for (long[] element : elements) {
      for (int at = 0; at < element.length; at += limbs) {
        if (element[at] == MARK) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Polynomial> values(long[] element) {
    List<Polynomial> values = new ArrayList<>();
    for (int at = 0; at < element.length; at += limbs) {
      values.add(
          element[at] == MARK
              ? marked.get((int) element[at + 1])
              : constant(prime.number(prime.coefficient(element, at / limbs))));
    }
    return values;
  }

  private Polynomial constant(BigInteger value) {
    for (BigInteger small : List.of(value, value.subtract(prime.modulus()))) {
      if (small.bitLength() <= SMALL_BITS) {
        return Polynomial.of(small.longValue(), Polynomial.ONE);
      }
    }
    int variable = constantVariables.computeIfAbsent(value, unused -> newVariable());
    constants.put(variable, value);
    return Polynomial.of(1, variable);
  }

  private void mark(long[] element, int c, Polynomial value) {
    element[c * limbs] = MARK;
    element[c * limbs + 1] = marked.size();
    marked.add(value);
  }
}
