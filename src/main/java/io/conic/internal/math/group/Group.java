package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.arithmetic.OddDigits;
import io.conic.internal.math.arithmetic.SecretMultiplier;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** G1, G2 or GT, written additively. Every method returns a new element and is thread-safe. */
public abstract class Group<E> {

  final PrimeField scalars;
  private final String name;
  private final Endomorphism none;
  final Supplier<OddDigits> recoding;

  Group(String name, PrimeField scalars) {
    this.name = name;
    this.scalars = scalars;
    none = Endomorphism.none(scalars.modulus());
    recoding = new Lazy<>(() -> new OddDigits(splitting(), scalars.modulus()));
  }

  /** For messages, such as "Ed10-491 G2". */
  public final String name() {
    return name;
  }

  /** The law on stored elements. */
  public abstract GroupLaw<E> law();

  /** The back end's layout for a long computation on so many independent elements. */
  public abstract Layout<E, ?> layout(int items);

  public abstract boolean isIdentity(E a);

  public abstract int encodedLength();

  public abstract byte[] encode(E a);

  /** Decodes copies of the right length, to elements that may lie outside the group. */
  protected abstract List<Checked<E>> parse(List<byte[]> encodings);

  /** Whether each parsed element lies in the group of order n. */
  protected abstract List<Boolean> contains(List<E> elements);

  public Optional<Endomorphism> endomorphism() {
    return Optional.empty();
  }

  /**
   * Decodes with every check.
   *
   * @throws IllegalArgumentException naming what is wrong
   */
  public final E decode(byte[] bytes) {
    return decodeEach(List.of(bytes)).get(0).get();
  }

  /** As {@link #decode}, with checks that share their work. */
  public final List<Checked<E>> decodeEach(List<byte[]> encodings) {
    return members(parseEach(encodings));
  }

  /** The same without the test of membership, which the caller must make. */
  public final List<Checked<E>> parseEach(List<byte[]> encodings) {
    return named(
        Checked.together(Lists.map(encodings, e -> copy(e, encodedLength())), this::parse));
  }

  final List<Checked<E>> named(List<Checked<E>> parsed) {
    return Lists.map(parsed, element -> element.within("not an element of " + name));
  }

  /** Ends a decoding with the test of membership. */
  public final List<Checked<E>> members(List<Checked<E>> parsed) {
    return Checked.filter(
        parsed,
        this::contains,
        "not an element of " + name + ": it is outside the subgroup of prime order");
  }

  static Checked<byte[]> copy(byte[] bytes, int length) {
    return bytes.length == length
        ? Checked.of(bytes.clone())
        : Checked.refused("wrong length: expected " + length + " bytes, found " + bytes.length);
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
  public final E multiply(E base, long[] scalar) {
    return sumOfMultiples(List.of(base), List.of(scalar));
  }

  /** Adds such multiples, in a time that depends only on their number. */
  public final E sumOfMultiples(List<E> bases, List<long[]> multipliers) {
    return sumOfMultiples(layout(bases.size()), bases, Lists.map(multipliers, this::limbs));
  }

  private <W> E sumOfMultiples(Layout<E, W> layout, List<E> bases, List<long[]> multipliers) {
    SecretMultiplier<W> sum = new SecretMultiplier<>(layout.law(), recoding.get());
    addMultiples(sum, layout, bases, multipliers);
    return layout.store(sum.value());
  }

  /** How this group's scalars are split into short ones. */
  final Endomorphism splitting() {
    return endomorphism().orElse(none);
  }

  /** Returns a scalar as {@link #splitting} takes it. */
  final long[] limbs(long[] scalar) {
    return scalars.toLimbs(scalar, none.limbs(), Endomorphism.WIDTH);
  }

  /** The same for a public number of any size and sign. */
  final long[] limbs(BigInteger number) {
    return Limbs.of(number.mod(scalars.modulus()), none.limbs(), Endomorphism.WIDTH);
  }

  /** Takes the secrets as {@link #limbs}. */
  <W> void addMultiples(
      SecretMultiplier<W> sum, Layout<E, W> layout, List<E> bases, List<long[]> multipliers) {
    sum.addAll(bases, layout::load, multipliers);
  }
}
