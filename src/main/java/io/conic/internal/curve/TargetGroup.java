package io.conic.internal.curve;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Endomorphism;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Masks;
import io.conic.internal.field.Fields;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.TargetField;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** GT, the n-th roots of unity in F_p^k. Elements are in the layout of the back end. */
public final class TargetGroup extends Group<long[]> {
  private final TargetField field;
  private final QuadraticField stored;
  private final Endomorphism<long[]> frobenius;

  TargetGroup(String curve, Fields fields) {
    super(curve + " GT", fields.scalars());
    field = fields.target();
    stored = field.stored();
    // The Frobenius map raises to t - 1, which is p modulo n and has about half n's bits or fewer.
    BigInteger n = scalars.modulus();
    BigInteger residue = fields.base().modulus().mod(n);
    BigInteger size = residue.min(n.subtract(residue));
    boolean negative = !size.equals(residue);
    int parts = 1;
    while (size.pow(parts).compareTo(n) < 0) {
      parts++;
    }
    frobenius = new Endomorphism<>((r, a) -> frobenius(r, a, negative), size, parts);
  }

  /** The law of the whole cyclotomic subgroup, in which the final exponentiation also works. */
  @Override
  public GroupLaw<long[]> law() {
    return new CyclotomicLaw(field);
  }

  @Override
  public boolean isIdentity(long[] a) {
    return stored.areEqual(field.store(a), stored.one()) != 0;
  }

  @Override
  public int encodedLength() {
    return stored.encodedLength();
  }

  @Override
  public byte[] encode(long[] a) {
    return stored.encode(field.store(a));
  }

  @Override
  long[] parse(byte[] bytes) {
    return field.load(stored.decode(bytes));
  }

  /** Uses plain squarings, since the cyclotomic ones assume part of what is to be shown. */
  @Override
  boolean containsAll(List<long[]> elements) {
    Digits order = Digits.unsigned(scalars.modulus());
    return elements.stream()
        .allMatch(a -> stored.areEqual(stored.power(field.store(a), order), stored.one()) != 0);
  }

  @Override
  Optional<Endomorphism<long[]>> endomorphism() {
    return Optional.of(frobenius);
  }

  private void frobenius(long[] r, long[] a, boolean invert) {
    field.frobenius(r, a);
    if (invert) {
      field.conjugate(r, r);
    }
  }

  private record CyclotomicLaw(TargetField field) implements GroupLaw<long[]> {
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
    public void copyIf(long mask, long[] r, long[] a) {
      Masks.copyIf(mask, r, a);
    }
  }
}
