package io.conic.internal.field;

/** BLS12-381's F_p^12, which is also F_p^2[w] with w^6 = 1 + u. */
public interface SexticTarget extends TargetField {
  /** Sets r = a (l0 + l2 w^2 + l3 w^3), for l0, l2 and l3 in the layout of F_p^2. */
  void multiplyByTwistLine(long[] r, long[] a, long[] l0, long[] l2, long[] l3);

  /** The same for l3 = 1. */
  void multiplyByMonicLine(long[] r, long[] a, long[] l0, long[] l2);
}
