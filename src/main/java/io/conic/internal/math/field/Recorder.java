package io.conic.internal.math.field;

/**
 * Is told the operations of {@link Fields#recording} fields. Each method returns false if it knows
 * none of the operands, and the field then computes as usual.
 */
public interface Recorder {
  /** As {@link Field#combine}. */
  boolean combine(long[] r, int s, long[] a, int t, long[] b);

  /**
   * Takes any other operation.
   *
   * @param polynomials one for each coefficient of r, between semicolons, with commas between the
   *     terms. A term is a small number, and then for each of its one or two factors the number of
   *     an operand and that of a coefficient, all between spaces.
   */
  boolean record(String polynomials, long[] r, long[]... operands);
}
