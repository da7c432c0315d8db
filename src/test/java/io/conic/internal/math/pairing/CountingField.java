package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.PrimeField;

/** Does a prime field's work, and counts its products as the paper does. */
final class CountingField extends Field {
  private final PrimeField field;
  private int products;
  private int squares;
  private int byConstants;

  CountingField(PrimeField field) {
    this.field = field;
  }

  String costOf(Runnable step) {
    products = 0;
    squares = 0;
    byConstants = 0;
    step.run();
    return products
        + "m"
        + (squares > 0 ? " + " + squares + "s" : "")
        + (byConstants > 0 ? " + " + byConstants + " by a4" : "");
  }

  @Override
  public void multiply(long[] r, long[] a, long[] b) {
    products++;
    field.multiply(r, a, b);
  }

  @Override
  public void square(long[] r, long[] a) {
    squares++;
    field.square(r, a);
  }

  @Override
  public void multiplyByConstant(long[] r, long[] a, long[] constant) {
    byConstants++;
    field.multiply(r, a, constant);
  }

  @Override
  public void scale(long[] r, long[] a, long[] b) {
    multiply(r, a, b);
  }

  @Override
  public void invert(long[] r, long[] a) {
    throw new AssertionError("no step inverts");
  }

  @Override
  public PrimeField prime() {
    return field;
  }

  @Override
  public int degree() {
    return 1;
  }

  @Override
  public void add(long[] r, long[] a, long[] b) {
    field.add(r, a, b);
  }

  @Override
  public void subtract(long[] r, long[] a, long[] b) {
    field.subtract(r, a, b);
  }

  @Override
  public void combine(long[] r, int s, long[] a, int t, long[] b) {
    field.combine(r, s, a, t, b);
  }

  @Override
  public void frobenius(long[] r, long[] a) {
    field.frobenius(r, a);
  }
}
