package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.TargetField;

/**
 * The cyclotomic subgroup of F_p^k. It holds GT, and the final exponentiation works in it. Its
 * negation is the conjugate, for any element of the field.
 *
 * @param inverts whether the endomorphism is the inverse of the Frobenius map's value
 */
record Cyclotomic(TargetField field, boolean inverts) implements GroupLaw<long[]> {
  @Override
  public long[] identity() {
    return field.one();
  }

  @Override
  public void add(long[] r, long[] a, long[] b) {
    field.multiply(r, a, b);
  }

  @Override
  public void twice(long[] r, long[] a) {
    field.cyclotomicSquare(r, a);
  }

  @Override
  public void negate(long[] r, long[] a) {
    field.conjugate(r, a);
  }

  @Override
  public boolean hasEndomorphism() {
    return true;
  }

  @Override
  public void endomorphism(long[] r, long[] a) {
    field.frobenius(r, a);
    if (inverts) {
      field.conjugate(r, r);
    }
  }

  @Override
  public void copyIf(long mask, long[] r, long[] a) {
    Masks.copyIf(mask, r, a);
  }
}
