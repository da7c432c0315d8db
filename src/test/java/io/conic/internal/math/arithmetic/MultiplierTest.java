package io.conic.internal.math.arithmetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.support.Lists;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The multipliers on the integers under addition, where the product is known. */
class MultiplierTest {
  private static final BigInteger BASE = BigInteger.valueOf(1_000_003);

  private static List<BigInteger> scalars(int bits) {
    BigInteger bound = BigInteger.ONE.shiftLeft(bits);
    Samples samples = new Samples();
    List<BigInteger> scalars = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      scalars.add(BigInteger.valueOf(i));
      scalars.add(bound.subtract(BigInteger.valueOf(i + 1)));
      scalars.add(samples.below(bound));
    }
    return scalars;
  }

  @ParameterizedTest
  @ValueSource(ints = {165, 191, 224, 255, 263, 329, 519})
  void everyMethodGivesTheProduct(int bits) {
    BigInteger[] base = {BASE};
    BigInteger eigenvalue = BigInteger.ONE.shiftLeft(bits / 4 + 1).add(BigInteger.TEN);
    BigInteger bound = BigInteger.ONE.shiftLeft(bits);
    BigInteger n = bound.add(BigInteger.ONE);
    GroupLaw<BigInteger[]> law = new Integers(eigenvalue);
    for (BigInteger scalar : scalars(bits)) {
      for (Endomorphism by : List.of(Endomorphism.of(eigenvalue, n), Endomorphism.none(n))) {
        for (boolean fixed : new boolean[] {false, true}) {
          assertEquals(
              BASE.multiply(scalar).mod(n), secretMultiple(law, scalar, by, n, fixed).mod(n));
        }
      }
      for (Digits digits :
          List.of(
              Digits.binary(scalar),
              Digits.nonAdjacent(scalar),
              Digits.signed(scalar),
              Digits.once(scalar),
              Digits.unsigned(scalar))) {
        assertEquals(BASE.multiply(scalar), PublicMultiplier.multiply(law, base, digits)[0]);
      }
    }
  }

  private static BigInteger secretMultiple(
      GroupLaw<BigInteger[]> law, BigInteger scalar, Endomorphism by, BigInteger n, boolean fixed) {
    BigInteger[] base = {BASE};
    OddDigits recoding = new OddDigits(by, n);
    SecretMultiplier<BigInteger[]> sum = new SecretMultiplier<>(law, recoding);
    if (fixed) {
      sum.add(SecretMultiplier.FixedBase.of(law, base, recoding), limbs(scalar, by).get(0));
    } else {
      sum.addAll(Collections.singletonList(base), Function.identity(), limbs(scalar, by));
    }
    return sum.value()[0];
  }

  private static List<long[]> limbs(BigInteger scalar, Endomorphism by) {
    return List.of(Limbs.of(scalar, by.limbs(), Endomorphism.WIDTH));
  }

  /** An estimate of a quotient is off where the remainder is smallest. */
  @ParameterizedTest
  @ValueSource(ints = {59, 60, 61, 64, 82, 128})
  void aScalarIsSplitIntoItsDigits(int bits) {
    BigInteger base = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(59));
    Endomorphism by = Endomorphism.of(base, base.pow(3));
    List<BigInteger> digits =
        List.of(
            BigInteger.ZERO,
            BigInteger.ONE,
            BigInteger.ONE.shiftLeft(30),
            base.subtract(BigInteger.ONE));
    for (int i = 0; i < 64; i++) {
      List<BigInteger> three =
          List.of(digits.get(i % 4), digits.get(i / 4 % 4), digits.get(i / 16));
      BigInteger scalar =
          three.get(2).multiply(base).add(three.get(1)).multiply(base).add(three.get(0));
      assertArrayEquals(
          three.stream().map(digit -> limbs(digit, by).get(0)).toArray(),
          by.split(limbs(scalar, by).get(0)));
    }
  }

  @Test
  void aChainIsRightForAnyBaseAndDenominator() {
    Samples samples = new Samples();
    GroupLaw<BigInteger[]> law = new Integers(BigInteger.TEN);
    for (int round = 0; round < 200; round++) {
      BigInteger x = samples.below(BigInteger.ONE.shiftLeft(round)).add(BigInteger.TEN);
      List<BigInteger> m =
          Lists.map(
              Lists.indices(3),
              i -> samples.below(BigInteger.ONE.shiftLeft(40 * i + 1)).subtract(x));
      BigInteger expected =
          m.get(2).multiply(BigInteger.TEN).add(m.get(1)).multiply(BigInteger.TEN).add(m.get(0));
      assertEquals(
          BASE.multiply(expected),
          new PowerChain(m, x, BigInteger.valueOf(round % 6 + 1))
              .apply(law, new BigInteger[] {BASE}, law::endomorphism)[0]);
    }
  }

  @Test
  void aSecretScalarDoesNotChangeWhichOperationsRun() {
    Set<String> traces = new HashSet<>();
    for (BigInteger scalar : scalars(255)) {
      Integers law = new Integers(BigInteger.ONE);
      BigInteger n = BigInteger.ONE.shiftLeft(255).add(BigInteger.ONE);
      Endomorphism map = Endomorphism.of(BigInteger.ONE.shiftLeft(64), n);
      secretMultiple(law, scalar, map, n, false);
      secretMultiple(law, scalar, map, n, true);
      traces.add(law.trace.toString());
    }
    assertEquals(1, traces.size());
  }

  private static final class Integers implements GroupLaw<BigInteger[]> {
    final StringBuilder trace = new StringBuilder();
    private final BigInteger eigenvalue;

    Integers(BigInteger eigenvalue) {
      this.eigenvalue = eigenvalue;
    }

    @Override
    public void endomorphism(BigInteger[] r, BigInteger[] a) {
      r[0] = a[0].multiply(eigenvalue);
    }

    @Override
    public BigInteger[] identity() {
      return new BigInteger[] {BigInteger.ZERO};
    }

    @Override
    public void add(BigInteger[] r, BigInteger[] a, BigInteger[] b) {
      trace.append('+');
      r[0] = a[0].add(b[0]);
    }

    @Override
    public void twice(BigInteger[] r, BigInteger[] a) {
      trace.append('2');
      r[0] = a[0].shiftLeft(1);
    }

    @Override
    public void negate(BigInteger[] r, BigInteger[] a) {
      trace.append('-');
      r[0] = a[0].negate();
    }

    @Override
    public void copyIf(long mask, BigInteger[] r, BigInteger[] a) {
      trace.append('?');
      r[0] = mask == 0 ? r[0] : a[0];
    }
  }
}
