package io.conic.internal.field;

/**
 * What a pairing needs of F_p^k = F_q[alpha], as whole operations. This is the seam between back
 * ends: each keeps elements in a layout of its own, and all give the same values.
 */
public interface TargetField {
  /** The same field in the layout in which values are stored, encoded and inverted. */
  QuadraticField stored();

  /** Returns a new element in this back end's layout. */
  long[] load(long[] stored);

  /** Returns a new element in the layout of {@link #stored}. */
  long[] store(long[] a);

  long[] one();

  void multiply(long[] r, long[] a, long[] b);

  void square(long[] r, long[] a);

  /** Squares an element whose order divides the k-th cyclotomic polynomial at p. */
  void cyclotomicSquare(long[] r, long[] a);

  /** Sets r = a^q, which is 1/a for an element of norm one. */
  void conjugate(long[] r, long[] a);

  void frobenius(long[] r, long[] a);

  /** Sets r = a (b + s alpha), for b in F_q and s in F_p, each in its own field's layout. */
  void multiplyByLine(long[] r, long[] a, long[] b, long[] s);
}
