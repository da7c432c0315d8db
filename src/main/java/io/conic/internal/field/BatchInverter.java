package io.conic.internal.field;

import java.util.List;
import java.util.stream.Stream;

/**
 * Inverts many elements of F_p or F_p^2 for the price of one inversion, by Montgomery's trick on
 * their norms. It owns temporaries, so each computation makes its own.
 */
public final class BatchInverter {
  private final Field field;
  private final PrimeField prime;
  private final long[][] norms;
  private final long[][] productsBefore;

  public BatchInverter(Field field, int count) {
    this.field = field;
    prime = field.prime();
    norms = Stream.generate(prime::zero).limit(count).toArray(long[][]::new);
    productsBefore = Stream.generate(prime::zero).limit(count).toArray(long[][]::new);
  }

  /** Returns the inverses of elements, none of which is zero. */
  public static List<long[]> inverses(Field field, List<long[]> elements) {
    long[][] copies = elements.stream().map(long[]::clone).toArray(long[][]::new);
    new BatchInverter(field, copies.length).invert(copies);
    return List.of(copies);
  }

  /** Works in place. If any element is zero, all become zero and the true mask is returned. */
  public long invert(long[][] elements) {
    long[] product = prime.one();
    for (int i = 0; i < norms.length; i++) {
      if (field instanceof ComplexField complex) {
        complex.norm(norms[i], elements[i]);
      } else {
        prime.set(norms[i], elements[i]);
      }
      prime.set(productsBefore[i], product);
      prime.multiply(product, product, norms[i]);
    }
    long anyZero = prime.isZero(product);
    prime.invert(product, product);
    for (int i = norms.length - 1; i >= 0; i--) {
      long[] inverseNorm = productsBefore[i];
      prime.multiply(inverseNorm, inverseNorm, product);
      prime.multiply(product, product, norms[i]);
      if (field instanceof ComplexField) {
        field.frobenius(elements[i], elements[i]);
        field.scale(elements[i], elements[i], inverseNorm);
      } else {
        prime.set(elements[i], inverseNorm);
      }
    }
    return anyZero;
  }
}
