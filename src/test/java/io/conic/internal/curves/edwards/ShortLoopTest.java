package io.conic.internal.curves.edwards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.AteSource;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import java.math.BigInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts that Joux keys take on the curves whose Frobenius map has a small eigenvalue. */
@Tag("both-back-ends")
class ShortLoopTest {
  @ParameterizedTest
  @ValueSource(strings = {"Ed10-491", "Ed22-724"})
  void theShortPairingIsBilinearAndNotDegenerate(String name) {
    BilinearGroup groups = NamedCurve.of(name).groups();
    Curve curve = groups.curve();
    long[] a = curve.scalars().randomNonZero(new Samples().random());
    Point g = curve.g1().generator();
    Point h = curve.g2().generator();
    long[] value = groups.quickest().apply(g, h);
    assertInstanceOf(AteSource.class, groups.quickest().source());
    assertFalse(curve.gt().isIdentity(value));
    assertTrue(
        curve
            .gt()
            .areEqual(
                curve.gt().multiply(value, a),
                groups.quickest().apply(curve.g1().multiply(g, a), h)));
    assertTrue(
        curve
            .gt()
            .areEqual(
                curve.gt().multiply(value, a),
                groups.quickest().apply(g, curve.g2().multiply(h, a))));
  }

  @EveryEdwardsCurve
  void onlyEd10HasTheShortTestOfMembership(String name) {
    TwistFrobenius map =
        new TwistFrobenius(NamedCurve.of(name).parameters(), Fields.of(name).subfield());
    assertEquals(name.equals("Ed10-491"), map.characterisesG2());
    assertEquals(
        name.equals("Ed10-491"),
        map.endomorphism.eigenvalue().equals(BigInteger.valueOf(2_199_023_267_236L).pow(2)));
  }
}
