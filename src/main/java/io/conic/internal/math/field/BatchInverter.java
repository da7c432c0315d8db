package io.conic.internal.math.field;

import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Inverts many elements for the price of one inversion, by Montgomery's trick. In F_p^2 that is
 * cheaper on their norms. It owns temporaries, so each computation makes its own.
 */
public final class BatchInverter {
  private final Field field;
  private final Field inner;
  private final long[][] norms;
  private final long[][] productsBefore;

  public BatchInverter(Field field, int count) {
    this.field = field;
    inner = field instanceof ComplexField ? field.prime() : field;
    norms = zeros(inner.equals(field) ? 0 : count);
    productsBefore = zeros(count);
  }

  /** Returns the inverses of elements, none of which is zero. */
  public static List<long[]> inverses(Field field, List<long[]> elements) {
    long[][] copies = Lists.map(elements, long[]::clone).toArray(new long[0][]);
    new BatchInverter(field, copies.length).invert(copies);
    return List.of(copies);
  }

  /** Works in place. If any element is zero, all become zero and the true mask is returned. */
  public long invert(long[][] elements) {
    return invert(elements, inner::invert);
  }

  /** The same in a time that depends on the elements, which lie in F_p or F_p^2. */
  public long invertPublic(long[][] elements) {
    return invert(elements, ((PrimeField) inner)::invertPublic);
  }

  private long invert(long[][] elements, BiConsumer<long[], long[]> inversion) {
    long[] product = inner.one();
    long[][] factors = inner.equals(field) ? elements : norms;
    for (int i = 0; i < factors.length; i++) {
      if (field instanceof ComplexField complex) {
        complex.norm(norms[i], elements[i]);
      }
      inner.set(productsBefore[i], product);
      inner.multiply(product, product, factors[i]);
    }
    long anyZero = inner.isZero(product);
    inversion.accept(product, product);
    for (int i = factors.length - 1; i >= 0; i--) {
      long[] inverseNorm = productsBefore[i];
      inner.multiply(inverseNorm, inverseNorm, product);
      inner.multiply(product, product, factors[i]);
      if (field instanceof ComplexField) {
        field.frobenius(elements[i], elements[i]);
        field.scale(elements[i], elements[i], inverseNorm);
      } else {
        inner.set(elements[i], inverseNorm);
      }
    }
    return anyZero;
  }

  private long[][] zeros(int count) {
    long[][] zeros = new long[count][];
    for (int i = 0; i < count; i++) {
      zeros[i] = inner.zero();
    }
    return zeros;
  }
}
