package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Records what a scalar formula computes. The formula runs once, on elements whose coefficients are
 * marks that stand for unknown values. An element without marks is a public constant.
 */
public final class Trace {
  /** The number of the operand that holds a program's constants. */
  static final int CONSTANTS = 3;

  /** No residue has a negative first limb. */
  private static final long MARK = Long.MIN_VALUE;

  /** A constant of up to this many bits is a coefficient in a sum, and costs no product. */
  private static final int SMALL_BITS = 5;

  /** A field operation of degree two at most, which writes {@code values[0]} and reads the rest. */
  public interface Operation {
    void run(long[][] values);
  }

  private final PrimeField prime;
  private final int limbs;
  private final int heaviestSum;
  private final Map<Sum, Sum> reduced = new HashMap<>();
  private final List<Sum> values = new ArrayList<>();
  private final Map<BigInteger, Node> constants = new LinkedHashMap<>();
  private final Map<Node.Place, Sum> outputs = new LinkedHashMap<>();

  Trace(PrimeField prime, int heaviestSum) {
    this.prime = prime;
    this.heaviestSum = heaviestSum;
    limbs = prime.zero().length;
  }

  /** Returns the field that records its operations here. */
  public Field field(Field field) {
    return new TracedField(this, field);
  }

  /** Overwrites the elements with the unknown contents of a program's operand, from 0 to 2. */
  public void read(int operand, List<long[]> elements) {
    int index = 0;
    for (long[] element : elements) {
      for (int c = 0; c < degree(element); c++) {
        mark(element, c, Sum.of(new Node(new Node.Place(operand, index++))));
      }
    }
  }

  /** Makes the elements' present values the result that the program leaves in an operand. */
  public void write(int operand, List<long[]> elements) {
    List<Sum> sums = sums(elements);
    for (int i = 0; i < sums.size(); i++) {
      outputs.put(new Node.Place(operand, i), sums.get(i));
    }
  }

  /** Records a scalar kernel's operation on the result and operands given. */
  public void apply(Operation operation, long[]... resultAndOperands) {
    apply(analyse(operation, resultAndOperands), resultAndOperands);
  }

  List<Quadratic> analyse(Operation operation, long[]... resultAndOperands) {
    int[] degrees = Arrays.stream(resultAndOperands).mapToInt(this::degree).toArray();
    return Quadratic.of(prime, operation, degrees);
  }

  void apply(List<Quadratic> polynomials, long[]... resultAndOperands) {
    List<Sum> variables = sums(List.of(resultAndOperands).subList(1, resultAndOperands.length));
    for (int c = 0; c < polynomials.size(); c++) {
      Sum value = evaluate(polynomials.get(c), variables);
      mark(
          resultAndOperands[0],
          c,
          value.weight() <= heaviestSum
              ? value
              : evaluate(polynomials.get(c), Lists.map(variables, this::reduced)));
    }
  }

  void combine(long[] r, int s, long[] a, int t, long[] b) {
    for (int c = 0; c < degree(r); c++) {
      mark(r, c, combination(new long[] {s, t}, List.of(sum(a, c), sum(b, c))));
    }
  }

  Map<Node.Place, Sum> outputs() {
    return outputs;
  }

  List<long[]> constants() {
    return constants.keySet().stream().map(prime::valueOf).toList();
  }

  static BigInteger nearestZero(BigInteger value, BigInteger p) {
    if (value.bitLength() < p.bitLength() - 2) {
      return value;
    }
    BigInteger half = p.shiftRight(1);
    return value.add(half).mod(p).subtract(half);
  }

  private Sum evaluate(Quadratic polynomial, List<Sum> variables) {
    List<Node.Product> products = new ArrayList<>();
    Sum addend = constant(polynomial.constant());
    for (Quadratic.Factors factors : polynomial.products()) {
      Sum left = combination(factors.left(), variables);
      addend = addend.plus(1, multiply(left, combination(factors.right(), variables), products));
    }
    for (int i = 0; i < variables.size(); i++) {
      Sum factor = constant(polynomial.linear().get(i));
      addend = addend.plus(1, multiply(factor, variables.get(i), products));
    }
    return products.isEmpty() ? addend : Sum.of(new Node(products, Sum.ZERO)).plus(1, addend);
  }

  /** Returns the product if one factor is a small constant, and otherwise adds it to the list. */
  private Sum multiply(Sum left, Sum right, List<Node.Product> products) {
    if (left.isZero() || right.isZero()) {
      return Sum.ZERO;
    }
    Node one = constants.get(BigInteger.ONE);
    if (one != null && left.terms().keySet().equals(Set.of(one))) {
      return right.times(left.coefficient(one));
    }
    if (one != null && right.terms().keySet().equals(Set.of(one))) {
      return left.times(right.coefficient(one));
    }
    products.add(new Node.Product(left, right));
    return Sum.ZERO;
  }

  /** Where the sum would be too heavy for the kernels, its parts are reduced first. */
  private Sum combination(long[] coefficients, List<Sum> variables) {
    Sum sum = plainCombination(coefficients, variables);
    return sum.weight() <= heaviestSum
        ? sum
        : plainCombination(coefficients, Lists.map(variables, this::reduced));
  }

  private Sum reduced(Sum sum) {
    return sum.weight() <= 1
        ? sum
        : reduced.computeIfAbsent(sum, heavy -> Sum.of(new Node(List.of(), heavy)));
  }

  private static Sum plainCombination(long[] coefficients, List<Sum> variables) {
    Sum sum = Sum.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      sum = coefficients[i] == 0 ? sum : sum.plus(coefficients[i], variables.get(i));
    }
    return sum;
  }

  private Sum constant(BigInteger value) {
    if (value.signum() == 0) {
      return Sum.ZERO;
    }
    boolean small = value.abs().bitLength() <= SMALL_BITS;
    Node node =
        constants.computeIfAbsent(
            small ? BigInteger.ONE : value,
            unused -> new Node(new Node.Place(CONSTANTS, constants.size())));
    return Sum.of(node).times(small ? value.longValue() : 1);
  }

  private List<Sum> sums(List<long[]> elements) {
    List<Sum> sums = new ArrayList<>();
    for (long[] element : elements) {
      for (int c = 0; c < degree(element); c++) {
        sums.add(sum(element, c));
      }
    }
    return sums;
  }

  private Sum sum(long[] element, int c) {
    if (element[c * limbs] == MARK) {
      return values.get((int) element[c * limbs + 1]);
    }
    BigInteger value = new BigInteger(1, prime.encode(prime.coefficient(element, c)));
    return constant(nearestZero(value, prime.modulus()));
  }

  private void mark(long[] element, int c, Sum value) {
    element[c * limbs] = MARK;
    element[c * limbs + 1] = values.size();
    values.add(value);
  }

  private int degree(long[] element) {
    return element.length / limbs;
  }
}
