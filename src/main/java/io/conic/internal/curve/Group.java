package io.conic.internal.curve;

import io.conic.internal.arithmetic.Endomorphism;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.SecretMultiplier;
import io.conic.internal.field.PrimeField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** G1, G2 or GT, written additively. Every method returns a new element and is thread-safe. */
public abstract class Group<E> {
  final PrimeField scalars;

  private final String name;

  Group(String name, PrimeField scalars) {
    this.name = name;
    this.scalars = scalars;
  }

  /** For messages, such as "Ed10-491 G2". */
  public final String name() {
    return name;
  }

  public abstract GroupLaw<E> law();

  public abstract boolean isIdentity(E a);

  public abstract int encodedLength();

  public abstract byte[] encode(E a);

  /** Decodes bytes of the right length, to an element that may lie outside the group. */
  abstract E parse(byte[] bytes);

  /** Whether parsed elements all lie in the group of order n. */
  abstract boolean containsAll(List<E> elements);

  Optional<Endomorphism<E>> endomorphism() {
    return Optional.empty();
  }

  /**
   * Decodes with every check.
   *
   * @throws IllegalArgumentException naming what is wrong
   */
  public final E decode(byte[] bytes) {
    return decodeAll(List.of(bytes)).get(0);
  }

  /** As {@link #decode}, with checks that share their work. */
  public final List<E> decodeAll(List<byte[]> encodings) {
    try {
      List<E> elements = new ArrayList<>();
      for (byte[] bytes : encodings) {
        if (bytes.length != encodedLength()) {
          throw new IllegalArgumentException(
              "wrong length: expected " + encodedLength() + " bytes, found " + bytes.length);
        }
        elements.add(parse(bytes.clone()));
      }
      if (!containsAll(elements)) {
        throw new IllegalArgumentException("it is outside the subgroup of prime order");
      }
      return elements;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("not an element of " + name + ": " + e.getMessage(), e);
    }
  }

  public final E add(E a, E b) {
    GroupLaw<E> law = law();
    E r = law.identity();
    law.add(r, a, b);
    return r;
  }

  public E negate(E a) {
    GroupLaw<E> law = law();
    E r = law.identity();
    law.negate(r, a);
    return r;
  }

  public final boolean areEqual(E a, E b) {
    return isIdentity(add(a, negate(b)));
  }

  /** Multiplies in constant time by an element of the scalar field. */
  public E multiply(E base, long[] scalar) {
    Optional<Endomorphism<E>> map = endomorphism();
    return run(
        map.isPresent()
            ? SecretMultiplier.split(law(), base, map.get())
            : SecretMultiplier.plain(law(), base, scalars.modulus().bitLength()),
        scalar);
  }

  final E run(SecretMultiplier<E> multiplier, long[] scalar) {
    byte[] bytes = scalars.encode(scalar);
    E product = multiplier.multiply(law(), bytes);
    Arrays.fill(bytes, (byte) 0);
    return product;
  }
}
