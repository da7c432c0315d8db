package io.conic.internal.curves.bls12;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.field.TargetField;
import io.conic.internal.math.group.Curve;
import io.conic.testing.Backends;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CubedPowerTest {
  private final Curve curve = Backends.of("BLS12-381", 1).curve();

  /** Otherwise a run of squares could meet the identity for an element that is not one. */
  @Test
  void noElementsOrderDividesALeadingPartOfTheSeed() {
    BigInteger p = curve.fields().fp().modulus();
    BigInteger order = p.pow(4).subtract(p.pow(2)).add(BigInteger.ONE);
    BigInteger seed = curve.parameters().number("seed");
    assertEquals(BigInteger.ONE, order.gcd(seed.add(BigInteger.ONE)));
    for (BigInteger part = seed; part.bitLength() > 0; part = part.shiftRight(1)) {
      assertEquals(BigInteger.ONE, order.gcd(part), part::toString);
    }
  }

  /** A subfield's element is one after the easy part, and one of GT is after the third power. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void elementsThatBecomeOneOnTheWayGiveThePlainPower(int lanes) {
    TargetField target = curve.fields().target();
    BigInteger p = curve.fields().fp().modulus();
    Digits exponent =
        Digits.unsigned(
            p.pow(12).divide(curve.scalars().modulus()).multiply(BigInteger.valueOf(3)));
    long[] inGt =
        Backends.of("BLS12-381", 1).pair().apply(curve.g1().generator(), curve.g2().generator());
    for (long[] f :
        List.of(
            target.one(),
            target.constant(List.of(BigInteger.TEN, p.shiftRight(1))),
            inGt,
            target.sum(inGt, target.one()))) {
      assertArrayEquals(
          target.encode(target.power(f, exponent)),
          target.encode(Backends.of("BLS12-381", lanes).pair().finalExponentiation().apply(f)));
    }
  }
}
