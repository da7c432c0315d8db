package io.conic.internal.math.arithmetic;

import java.util.function.BiPredicate;

/** The terms of a sum, sorted by their public digits. */
public final class Buckets {
  /** No digit's absolute value is larger. */
  public final int largest;

  private final int[] places;

  /** Where the places of each digit begin, by its rank. */
  private final int[] starts;

  /** Adds terms to a sum, or subtracts them. They are named by a stretch of an array. */
  public interface Terms<E> {
    void addTo(E sum, boolean negated, int[] places, int from, int to);
  }

  Buckets(short[] digits, int largest) {
    this.largest = largest;
    places = new int[digits.length];
    starts = new int[2 * largest + 3];
    for (short digit : digits) {
      starts[rank(digit)]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int place = digits.length - 1; place >= 0; place--) {
      places[--starts[rank(digits[place])]] = place;
    }
  }

  /** The order in which digits are added: largest, -largest, and so on down to zero. */
  private int rank(int digit) {
    return 2 * (largest - Math.abs(digit)) + (digit >>> 31);
  }

  /**
   * Adds the terms of the digit given, and subtracts those of its negative. Returns their number.
   */
  public <E> int addTo(E sum, int size, Terms<E> terms) {
    int first = rank(size);
    for (int at = first; at < first + 2; at++) {
      if (starts[at] < starts[at + 1]) {
        terms.addTo(sum, at > first, places, starts[at], starts[at + 1]);
      }
    }
    return starts[first + 2] - starts[first];
  }

  /**
   * Returns the sum of each term times its digit. A running total takes in the terms from the
   * largest digit down, and is added once for each digit on the way, so no bucket has to be kept.
   */
  public <E> E weigh(GroupLaw<E> law, Terms<E> terms) {
    return weighSums(law, (above, size) -> addTo(above, size, terms) > 0);
  }

  /** The same, by a function that adds the bucket of a size, and tells if it held anything. */
  public <E> E weighSums(GroupLaw<E> law, BiPredicate<E, Integer> addBucket) {
    E above = law.identity();
    E sum = law.identity();
    boolean started = false;
    for (int size = largest; size > 0; size--) {
      started |= addBucket.test(above, size);
      if (started) {
        law.add(sum, sum, above);
      }
    }
    return sum;
  }
}
