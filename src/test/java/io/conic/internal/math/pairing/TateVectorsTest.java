package io.conic.internal.math.pairing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Json;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.edwards.EdwardsTate;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Vectors;
import java.util.List;
import org.junit.jupiter.api.Tag;

@Tag("both-back-ends")
class TateVectorsTest {
  @EveryEdwardsCurve
  void everyValueComesOutOfAllFourRoutes(String name) {
    BilinearGroup groups = NamedCurve.of(name).groups();
    Curve curve = groups.curve();
    EdwardsTate formulas = (EdwardsTate) groups.tate().get().source();
    List<Json> cases = Vectors.edwards(name).get("pairing").items();
    assertFalse(cases.isEmpty());
    for (Json test : cases) {
      Point projective = multiple(curve, curve.g1(), test.bytes("a"));
      Point affine = curve.g1().decode(test.bytes("g1"));
      Point q = curve.g2().decode(test.bytes("g2"));
      assertTrue(affine.affine && !projective.affine);
      assertArrayEquals(test.bytes("g1"), curve.g1().encode(projective));
      Point projectiveQ = multiple(curve, curve.g2(), test.bytes("b"));
      assertArrayEquals(test.bytes("g2"), curve.g2().encode(projectiveQ));
      for (StepSource model :
          List.<StepSource>of(formulas::edwardsSteps, formulas::weierstrassSteps)) {
        Pairing forced = groups.tate().get().with(model);
        assertArrayEquals(test.bytes("tate"), curve.gt().encode(forced.apply(affine, projectiveQ)));
        assertArrayEquals(test.bytes("tate"), curve.gt().encode(forced.apply(projective, q)));
      }
    }
  }

  private static Point multiple(Curve curve, CurveGroup group, byte[] scalar) {
    return group.multiply(group.generator(), curve.scalars().reduce(scalar, 0, scalar.length));
  }
}
