package io.conic.internal.math.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.PublicMultiplier;
import io.conic.internal.math.arithmetic.SecretMultiplier;
import io.conic.internal.math.field.Field;
import io.conic.internal.support.Lists;
import io.conic.testing.Backends;
import io.conic.testing.EveryCurve;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No secret decides how often the identity, or a point with a coordinate of zero or one, is an
 * operand.
 */
class SpecialOperandsTest {
  private final Samples samples = new Samples();

  @EveryCurve
  void everySecretMeetsAsManySpecialOperands(String name) {
    Curve curve = Backends.of(name, 1).curve();
    for (CurveGroup group : List.of(curve.g1(), curve.g2())) {
      Field f = group.field();
      Predicate<Point> special =
          p ->
              group.isIdentity(p)
                  || Stream.of(p.x, p.y, p.z)
                      .anyMatch(c -> (f.isZero(c) | f.areEqual(c, f.one())) != 0);
      Point base = group.toAffine(samples.point(group, curve.scalars()));
      assertAllSecretsAlike(group, List.of(base), special);
      if (group == curve.g1()) {
        assertAllSecretsAlike(group, List.of(base.prepared()), special);
      }
    }
    if (!name.equals("Ed22-724")) {
      long[] value =
          Backends.of(name, 1).pair().apply(curve.g1().generator(), curve.g2().generator());
      assertAllSecretsAlike(curve.gt(), List.of(value), curve.gt()::isIdentity);
    }
  }

  /** A commitment to bits has many secrets of zero, among more terms than share their doublings. */
  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254"})
  void soDoesASumOfManyMultiples(String name) {
    Curve curve = Backends.of(name, 1).curve();
    CurveGroup g1 = curve.g1();
    List<Point> bases =
        Lists.map(
            Lists.indices(20),
            i ->
                i < 3
                    ? samples.point(g1, curve.scalars()).prepared()
                    : samples.point(g1, curve.scalars()));
    assertAllSecretsAlike(g1, bases, g1::isIdentity);
  }

  private <E> void assertAllSecretsAlike(Group<E> group, List<E> bases, Predicate<E> special) {
    BigInteger n = group.scalars.modulus();
    BigInteger eigenvalue = group.splitting().eigenvalue();
    Counting<E> law = new Counting<>(group.law(), special);
    Layout<E, E> layout = Layout.plain(() -> law);
    for (BigInteger secret :
        List.of(
            samples.below(n),
            BigInteger.ZERO,
            BigInteger.ONE,
            BigInteger.TWO,
            n.subtract(BigInteger.ONE),
            n.shiftRight(1),
            eigenvalue,
            BigInteger.ONE.shiftLeft(60),
            samples.below(BigInteger.ONE.shiftLeft(64)))) {
      SecretMultiplier<E> sum = new SecretMultiplier<>(law, group.recoding.get());
      group.addMultiples(
          sum, layout, bases, Lists.map(bases, base -> group.limbs(group.scalars.valueOf(secret))));
      E product = sum.value();
      assertEquals(0, law.specials, () -> group.name() + " times " + secret);
      E total = bases.stream().reduce(group::add).orElseThrow();
      assertTrue(
          group.areEqual(
              PublicMultiplier.multiply(group.law(), total, Digits.binary(secret.mod(n))),
              product));
    }
    law.add(law.identity(), law.identity(), bases.get(0));
    assertTrue(law.specials > 0, "the count notices an identity");
  }

  private static final class Counting<E> implements GroupLaw<E> {
    private final GroupLaw<E> law;
    private final Predicate<E> special;
    int specials;

    Counting(GroupLaw<E> law, Predicate<E> special) {
      this.law = law;
      this.special = special;
    }

    private E seen(E operand) {
      specials += special.test(operand) ? 1 : 0;
      return operand;
    }

    @Override
    public E identity() {
      return law.identity();
    }

    @Override
    public void add(E r, E a, E b) {
      law.add(r, seen(a), seen(b));
    }

    @Override
    public void twice(E r, E a) {
      law.twice(r, seen(a));
    }

    @Override
    public void negate(E r, E a) {
      law.negate(r, seen(a));
    }

    @Override
    public void endomorphism(E r, E a) {
      law.endomorphism(r, seen(a));
    }

    @Override
    public void copyIf(long mask, E r, E a) {
      law.copyIf(mask, r, a);
    }
  }
}
