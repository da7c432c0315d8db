package io.conic.internal.math.group;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.accelerator.CompiledLayout;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.TargetField;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** GT, the n-th roots of unity in F_p^k. */
public final class TargetGroup extends Group<long[]> {
  private final TargetField stored;
  private final Choice<Layout<long[], ?>> layouts;
  private final Choice<Layout<long[], ?>> units;
  private final Endomorphism frobenius;

  /** Whether the Frobenius map raises to the negative of the endomorphism's eigenvalue. */
  private final boolean inverts;

  public TargetGroup(String curve, Fields fields, Accelerator accelerator) {
    super(curve + " GT", fields.scalars());
    stored = fields.target();

    // The Frobenius map raises to t - 1, which is p modulo n and has about half n's bits or fewer.
    BigInteger n = scalars.modulus();
    BigInteger residue = fields.fp().modulus().mod(n);
    BigInteger size = residue.min(n.subtract(residue));
    inverts = !size.equals(residue);
    frobenius = Endomorphism.of(size, n);
    Function<long[], List<long[]>> whole = a -> List.of(a);
    layouts =
        CompiledLayout.choice(accelerator, fields, f -> new Cyclotomic(f.target(), inverts), whole);
    units = CompiledLayout.choice(accelerator, fields, f -> f.target().units(), whole);
  }

  @Override
  public GroupLaw<long[]> law() {
    return new Cyclotomic(stored, inverts);
  }

  /** Its law holds in all of the cyclotomic subgroup. */
  @Override
  public Layout<long[], ?> layout(int items) {
    return layouts.forItems(items);
  }

  /** As {@link #layout}, for products and squares of any elements of F_p^k. */
  public Layout<long[], ?> units(int items) {
    return units.forItems(items);
  }

  /** Sets r = a^p under the law of a {@link #layout}. */
  public <E> void frobenius(GroupLaw<E> law, E r, E a) {
    law.endomorphism(r, a);
    if (inverts) {
      law.negate(r, r);
    }
  }

  @Override
  public boolean isIdentity(long[] a) {
    return stored.areEqual(a, stored.one()) != 0;
  }

  @Override
  public int encodedLength() {
    return stored.encodedLength();
  }

  @Override
  public byte[] encode(long[] a) {
    return stored.encode(a);
  }

  @Override
  protected List<Checked<long[]>> parse(List<byte[]> encodings) {
    return Lists.map(encodings, bytes -> Checked.of(bytes).then(stored::decode));
  }

  /** Uses plain squarings, since the cyclotomic ones assume part of what is to be shown. */
  @Override
  protected List<Boolean> contains(List<long[]> elements) {
    Digits order = Digits.unsigned(scalars.modulus());
    return Lists.map(units(elements.size()).multiplyEach(elements, order), this::isIdentity);
  }

  @Override
  public Optional<Endomorphism> endomorphism() {
    return Optional.of(frobenius);
  }
}
