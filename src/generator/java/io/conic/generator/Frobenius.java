package io.conic.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The p-th power map of a tower, a linear map whose matrix is worked out at build time. */
final class Frobenius {
  /** The matrix entries that cost a product, in the order in which the formula reads them. */
  final List<BigInteger> constants = new ArrayList<>();

  /** The image of the input {@code a}, with the constants as the input {@code constants}. */
  final Element formula;

  private final BigInteger p;
  private final int degree;
  private final Element product;

  Frobenius(Tower tower, BigInteger p) {
    this.p = p;
    degree = tower.degree();
    product = tower.multiply(Element.input("a", degree), Element.input("b", degree));
    List<BigInteger[]> images = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      images.add(image(k, images));
    }
    List<Value> a = Value.inputs("a", degree);
    List<Value> entries = Value.inputs("constants", degree * degree);
    List<Value> rows = new ArrayList<>();
    for (int row = 0; row < degree; row++) {
      rows.add(row(row, images, a, entries));
    }
    formula = new Element(rows);
  }

  private Value row(int row, List<BigInteger[]> images, List<Value> a, List<Value> entries) {
    BigInteger diagonal = images.get(row)[row];
    boolean alone = images.stream().filter(image -> image[row].signum() != 0).count() == 1;
    if (alone && diagonal.pow(2).mod(p).equals(BigInteger.ONE)) {
      return Value.ZERO.plus(diagonal.equals(BigInteger.ONE) ? 1 : -1, a.get(row));
    }
    Value sum = Value.ZERO;
    for (int column = 0; column < degree; column++) {
      if (images.get(column)[row].signum() != 0) {
        sum = sum.plus(1, a.get(column).times(entries.get(constants.size())));
        constants.add(images.get(column)[row]);
      }
    }
    return sum;
  }

  /**
   * Only the tower's generators need a power: other basis elements are products of earlier ones.
   */
  private BigInteger[] image(int k, List<BigInteger[]> earlier) {
    for (int i = 1; i < k; i++) {
      if (Arrays.equals(multiply(basis(i), basis(k - i)), basis(k))) {
        return multiply(earlier.get(i), earlier.get(k - i));
      }
    }
    BigInteger[] power = basis(0);
    for (int bit = p.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power);
      power = p.testBit(bit) ? multiply(power, basis(k)) : power;
    }
    return power;
  }

  private BigInteger[] basis(int k) {
    BigInteger[] element = new BigInteger[degree];
    Arrays.setAll(element, i -> i == k ? BigInteger.ONE : BigInteger.ZERO);
    return element;
  }

  private BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    BigInteger[] result = new BigInteger[degree];
    for (int k = 0; k < degree; k++) {
      BigInteger sum = BigInteger.ZERO;
      for (var term : product.values().get(k).expansion().entrySet()) {
        BigInteger factors = a[term.getKey().get(0).index].multiply(b[term.getKey().get(1).index]);
        sum = sum.add(factors.multiply(BigInteger.valueOf(term.getValue())));
      }
      result[k] = sum.mod(p);
    }
    return result;
  }
}
