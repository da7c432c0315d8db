package io.conic.internal.field;

/**
 * What the loops of a pairing need of F_p^k = F_q[alpha], as whole operations. Each back end keeps
 * elements in a layout of its own, and all give the same values.
 */
public interface TargetField {
  /** Returns a new element in this back end's layout. */
  long[] load(long[] stored);

  /** Returns a new stored element. Where a layout holds several items, it is their product. */
  long[] store(long[] a);

  long[] one();

  void multiply(long[] r, long[] a, long[] b);

  void square(long[] r, long[] a);

  /** Squares an element whose order divides the k-th cyclotomic polynomial at p. */
  void cyclotomicSquare(long[] r, long[] a);

  /** The same in place, so many times. */
  default void cyclotomicSquares(long[] r, int count) {
    for (int i = 0; i < count; i++) {
      cyclotomicSquare(r, r);
    }
  }

  /** Sets r = a^q, which is 1/a for an element of norm one. */
  void conjugate(long[] r, long[] a);

  void frobenius(long[] r, long[] a);
}
