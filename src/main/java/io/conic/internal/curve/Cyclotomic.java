package io.conic.internal.curve;

import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Layout;
import io.conic.internal.arithmetic.Masks;
import io.conic.internal.field.TargetField;
import java.util.List;

/**
 * The cyclotomic subgroup of F_p^k on one back end. It holds GT, and the final exponentiation works
 * in it.
 *
 * @param inverts whether the endomorphism is the inverse of the Frobenius map's value
 */
public record Cyclotomic(TargetField field, boolean inverts)
    implements GroupLaw<long[]>, Layout<long[], long[]> {
  @Override
  public GroupLaw<long[]> law() {
    return this;
  }

  @Override
  public int items() {
    return 1;
  }

  @Override
  public long[] load(List<long[]> values) {
    return field.load(values.get(0));
  }

  @Override
  public long[] store(long[] element, int item) {
    return field.store(element);
  }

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
  public void doublings(long[] r, int count) {
    field.cyclotomicSquares(r, count);
  }

  @Override
  public void negate(long[] r, long[] a) {
    field.conjugate(r, a);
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

  public long[] product(long[] a, long[] b) {
    long[] r = identity();
    add(r, a, b);
    return r;
  }

  /** For any element of the field, this is its conjugate. */
  public long[] inverse(long[] a) {
    long[] r = identity();
    negate(r, a);
    return r;
  }

  public long[] frobenius(long[] a, int times) {
    long[] image = a.clone();
    for (int i = 0; i < times; i++) {
      field.frobenius(image, image);
    }
    return image;
  }
}
