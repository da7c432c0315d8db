package io.conic.internal.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.testing.Backends;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner's reductions, against those of formulas whose reductions were placed by hand. */
class ReductionCountTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource({"BLS12-381, 44, 190, 38", "Ed10-491, 36, 145, 26"})
  void aMillerStepStaysWithinItsReductions(
      String name, int reductions, int products, int ofAnAddition) {
    Plans plans = new Plans(name);
    Curve scalar = Backends.of(name, 1).curve();
    Point p = samples.point(scalar.g1(), scalar.scalars());
    Point q = scalar.g2().toAffine(samples.point(scalar.g2(), scalar.scalars()));
    Plans.Cost square = plans.of(() -> plans.curve.gt().units(1)).get(1);
    List<Plans.Cost> steps =
        plans.of(() -> plans.groups.pair().product().times(p, q).millerValue());
    assertAtMost(reductions, products, square.plus(steps.get(0)));
    assertEquals(ofAnAddition, steps.get(1).reductions());
  }

  @Test
  void productsAndSquaresInTheCyclotomicSubgroup() {
    Plans plans = new Plans("BLS12-381");
    List<Plans.Cost> law = plans.of(() -> plans.curve.gt().layout(1));
    assertAtMost(12, 144, law.get(0));
    assertAtMost(12, 45, law.get(1));
  }

  /** The example in docs/internals/vector.md. */
  @Test
  void aSquareInTheQuadraticField() {
    Plans plans = new Plans("BLS12-381");
    plans.compile(
        List.of(plans.curve.g2().field().zero()),
        (fields, in) -> List.of(fields.sextic().twist().squared(in.get(0))));
    Program square = plans.programs.get(0);
    assertEquals(
        "[COMBINE, DOT, REDUCE]",
        Stream.of(square.calls).map(Schedule.Call::operation).toList().toString());
    assertEquals(new Plans.Cost(2, 3), Plans.cost(square));
  }

  @Test
  void aTermOfALongSum() {
    Plans plans = new Plans("BLS12-381");
    List<Point> points = Collections.nCopies(100, plans.curve.g1().generator());
    plans.curve.g1().layout(1);
    assertAtMost(
        8,
        15,
        plans
            .of(
                () ->
                    PublicSum.of(
                        plans.curve.g1(), points, Collections.nCopies(100, BigInteger.ONE)))
            .get(2));
  }

  @Test
  void aDoublingInG2() {
    Plans plans = new Plans("BLS12-381");
    assertEquals(14, plans.of(() -> plans.curve.g2().layout(1)).get(1).reductions());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void squaresSideBySide(int count) {
    Plans plans = new Plans("BLS12-381");
    PrimeField fp = plans.curve.fields().fp();
    List<long[]> bases = Collections.nCopies(count, fp.one());
    Digits two = Digits.binary(BigInteger.TWO);
    assertAtMost(count, count, plans.of(() -> plans.curve.powers(fp).raise(bases, two)).get(1));
  }

  private static void assertAtMost(int reductions, int products, Plans.Cost cost) {
    assertTrue(cost.reductions() <= reductions && cost.products() <= products, cost::toString);
    assertTrue(cost.reductions() > 0);
  }
}
