package io.conic.internal.math.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.edwards.EdwardsSteps;
import io.conic.internal.curves.edwards.WeierstrassModel;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's table of costs, counted on the production steps. */
class CostTableTest {
  private static final long[] NO_F = {};

  private final Samples samples = new Samples();

  @EveryEdwardsCurve
  void edwardsStepsCostWhatThePaperSays(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    CountingField field = new CountingField(curve.fields().fp());
    Point base = samples.point(curve.g1(), curve.scalars());
    assertEquals(
        List.of("6m + 5s", "12m", "14m"),
        costs(
            field,
            new EdwardsSteps(field, curve.g1().toAffine(base), new LastLine()),
            new EdwardsSteps(field, base, new LastLine())));
  }

  @ParameterizedTest
  @CsvSource({
    "Ed6-201, 1m + 11s + 1 by a4",
    "Ed6-283, 6m + 5s",
    "Ed8-337, 1m + 11s + 1 by a4",
    "Ed8-395, 1m + 11s + 1 by a4",
    "Ed10-491, 6m + 5s",
    "Ed22-724, 1m + 11s + 1 by a4"
  })
  void jacobianOnTheEdwardsCurves(String name, String doubling) {
    Curve curve = NamedCurve.of(name).groups().curve();
    WeierstrassModel formulas = new WeierstrassModel(curve);
    Point base = samples.point(curve.g1(), curve.scalars());
    assertJacobian(
        doubling,
        curve,
        formulas.curve.a4,
        formulas.toJacobian(curve.g1().toAffine(base)),
        formulas.toJacobian(base));
  }

  @Test
  void jacobianWithZeroA4() {
    Curve curve = NamedCurve.of("BLS12-381").groups().curve();
    Point affine = curve.g1().generator();
    assertJacobian(
        "3m + 8s",
        curve,
        curve.fields().fp().zero(),
        affine,
        new Point(affine.x, affine.y, affine.z, false));
  }

  private static void assertJacobian(
      String doubling, Curve curve, long[] a4, Point affine, Point projective) {
    CountingField field = new CountingField(curve.fields().fp());
    WeierstrassCurve model = new WeierstrassCurve(field, a4);
    assertEquals(
        List.of(doubling, "6m + 6s", "9m + 6s"),
        costs(
            field,
            new JacobianSteps(model, affine, new LastLine()),
            new JacobianSteps(model, projective, new LastLine())));
  }

  /** Returns the costs of a doubling, a mixed addition and an addition. */
  private static List<String> costs(CountingField field, PointSteps affine, PointSteps projective) {
    String doubling = field.costOf(() -> affine.twice(NO_F));
    assertEquals(doubling, field.costOf(() -> projective.twice(NO_F)));
    return List.of(
        doubling,
        field.costOf(() -> affine.add(NO_F, 1)),
        field.costOf(() -> projective.add(NO_F, -1)));
  }
}
