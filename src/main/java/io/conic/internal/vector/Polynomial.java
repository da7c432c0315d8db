package io.conic.internal.vector;

import java.util.Arrays;

/**
 * A polynomial of degree two at most, with whole coefficients. Every term has two variables, of
 * which either may be {@link #ONE}.
 */
final class Polynomial {
  /** The variable that stands for the number one. */
  static final int ONE = 0;

  static final Polynomial ZERO = new Polynomial(new int[0], new long[0]);

  private static final int SHIFT = 16;

  /** In rising order, so the linear terms come first. Each is its two variables in one number. */
  private final int[] monomials;

  private final long[] coefficients;

  private Polynomial(int[] monomials, long[] coefficients) {
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  static Polynomial of(long coefficient, int variable) {
    return of(coefficient, ONE, variable);
  }

  static Polynomial of(long coefficient, int a, int b) {
    int monomial = Math.multiplyExact(Math.min(a, b), 1 << SHIFT) + Math.max(a, b);
    return coefficient == 0 ? ZERO : new Polynomial(new int[] {monomial}, new long[] {coefficient});
  }

  int size() {
    return monomials.length;
  }

  /** The lower variable of a term. */
  int left(int term) {
    return monomials[term] >> SHIFT;
  }

  int right(int term) {
    return monomials[term] & ((1 << SHIFT) - 1);
  }

  long coefficient(int term) {
    return coefficients[term];
  }

  /** Returns the coefficient that the variables of another polynomial's term have here. */
  long coefficientLike(Polynomial other, int term) {
    int at = Arrays.binarySearch(monomials, other.monomials[term]);
    return at < 0 ? 0 : coefficients[at];
  }

  boolean isLinear() {
    return size() == 0 || left(size() - 1) == ONE;
  }

  boolean isNumber() {
    return size() == 0 || monomials[size() - 1] == ONE;
  }

  /** The sum of the coefficients' absolute values. */
  long weight() {
    long weight = 0;
    for (long coefficient : coefficients) {
      weight = Math.addExact(weight, Math.abs(coefficient));
    }
    return weight;
  }

  /** The greatest common divisor of the coefficients. */
  long content() {
    long content = 0;
    for (long coefficient : coefficients) {
      content = gcd(content, coefficient);
    }
    return content;
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  /** Returns this + multiple * other. */
  Polynomial plus(long multiple, Polynomial other) {
    int[] keys = new int[size() + other.size()];
    long[] sums = new long[keys.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int mine = i < size() ? monomials[i] : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.monomials[j] : Integer.MAX_VALUE;
      keys[count] = Math.min(mine, theirs);
      sums[count] =
          Math.addExact(
              mine <= theirs ? coefficients[i++] : 0,
              theirs <= mine ? Math.multiplyExact(multiple, other.coefficients[j++]) : 0);
      count += sums[count] == 0 ? 0 : 1;
    }
    return new Polynomial(Arrays.copyOf(keys, count), Arrays.copyOf(sums, count));
  }

  Polynomial times(long multiple) {
    return ZERO.plus(multiple, this);
  }

  /** Both must be linear. */
  Polynomial times(Polynomial other) {
    Polynomial product = ZERO;
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < other.size(); j++) {
        product =
            product.plus(coefficients[i], of(other.coefficients[j], right(i), other.right(j)));
      }
    }
    return product;
  }

  /** Takes a divisor of the content. */
  Polynomial over(long divisor) {
    long[] quotients = new long[size()];
    for (int i = 0; i < size(); i++) {
      quotients[i] = coefficients[i] / divisor;
    }
    return new Polynomial(monomials, quotients);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that
        && Arrays.equals(monomials, that.monomials)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
  }
}
