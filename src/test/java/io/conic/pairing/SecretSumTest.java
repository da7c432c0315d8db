package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.support.Lists;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The constant-time sum, against one multiplication by a number that BigInteger works out. */
@Tag("both-back-ends")
class SecretSumTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @ValueSource(strings = {"Ed6-201", "Ed8-337", "BLS12-381", "BN254"})
  void sumsOfAnyLength(String name) {
    PairingCurve curve = PairingCurve.named(name);
    for (int count : List.of(0, 1, 2, 16, 17, 33)) {
      assertSum(curve, curve.g1(), count);
      assertSum(curve, curve.g2(), count);
    }
    List<G1Point> one = List.of(curve.g1().generator());
    assertRefused(
        IllegalArgumentException.class,
        "differ in length",
        () -> curve.g1().sumOfMultiples(one, List.of()));
    List<Scalar> foreign = List.of(PairingCurve.named("Ed6-283").scalar(BigInteger.ONE));
    assertRefused(
        IllegalArgumentException.class, "Ed6-283", () -> curve.g1().sumOfMultiples(one, foreign));
  }

  /** Among the terms are the identity, equal and opposite points, and the scalars 0 and -1. */
  private <P extends CurvePoint<P>> void assertSum(
      PairingCurve curve, PointGroup<P> group, int count) {
    List<BigInteger> logarithms =
        Lists.map(Lists.indices(count), i -> BigInteger.valueOf((i + 3) % 5 - 2));
    List<BigInteger> numbers =
        Lists.map(
            Lists.indices(count),
            i -> i % 7 < 5 ? samples.below(curve.order()) : BigInteger.valueOf(5 - i % 7));
    BigInteger total =
        Lists.zip(logarithms, numbers, BigInteger::multiply).stream()
            .reduce(BigInteger.ZERO, BigInteger::add);
    assertEquals(
        group.generator().multiply(total),
        group.sumOfMultiples(
            Lists.map(logarithms, group.generator()::multiply), Lists.map(numbers, curve::scalar)));
  }
}
