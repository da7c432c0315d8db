package io.conic.internal.curve;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Endomorphism;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.field.Fields;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.TargetField;
import io.conic.internal.lanes.LaneTarget;
import io.conic.internal.lanes.Lanes;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** GT, the n-th roots of unity in F_p^k. */
public final class TargetGroup extends Group<long[]> {
  private final QuadraticField stored;
  private final IntFunction<TargetField> fields;
  private final Endomorphism frobenius;

  /** Whether the Frobenius map raises to the negative of the endomorphism's eigenvalue. */
  private final boolean inverts;

  public TargetGroup(String curve, Fields fields, Lanes lanes) {
    super(curve + " GT", fields.scalars());
    stored = fields.target();
    this.fields = lanes.choice(stored, packing -> new LaneTarget(packing, fields.target()));
    // The Frobenius map raises to t - 1, which is p modulo n and has about half n's bits or fewer.
    BigInteger n = scalars.modulus();
    BigInteger residue = fields.base().modulus().mod(n);
    BigInteger size = residue.min(n.subtract(residue));
    inverts = !size.equals(residue);
    frobenius = Endomorphism.of(size, n);
  }

  @Override
  public GroupLaw<long[]> law() {
    return new Cyclotomic(stored, inverts);
  }

  /** Elements are worked on one at a time. */
  @Override
  public Cyclotomic layout(int items) {
    return new Cyclotomic(fields.apply(1), inverts);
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
    return Lists.map(elements, a -> isIdentity(stored.power(a, order)));
  }

  @Override
  public Optional<Endomorphism> endomorphism() {
    return Optional.of(frobenius);
  }
}
