package io.conic.internal.vector;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.math.accelerator.Formula;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Lists;
import io.conic.testing.Backends;
import io.conic.testing.EveryCurve;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner's bounds, checked on the finished programs by a second reckoning. */
class PlannerTest {
  private static final String CURVE = "BLS12-381";

  private final Samples samples = new Samples();

  /** How many tight residues, and how many p or p^2. */
  private record Bound(long spread, double size) {}

  @EveryCurve
  void everyProgramKeepsTheKernelsLimitsOnTheWorstInput(String name) {
    Plans plans = new Plans(name);
    Curve scalar = Backends.of(name, 1).curve();
    Point p = samples.point(scalar.g1(), scalar.scalars());
    Point q = samples.point(scalar.g2(), scalar.scalars());
    for (Pairing pairing : List.of(plans.groups.tate().get(), plans.groups.quickest())) {
      pairing
          .product()
          .times(p, q)
          .times(scalar.g1().generator(), scalar.g2().generator())
          .times(p, plans.curve.g2().generator())
          .value();
    }
    plans.curve.g1().multiply(p, scalar.scalars().one());
    plans.curve.g2().multiply(q, scalar.scalars().one());
    assertTrue(plans.programs.size() > 15);
    plans.programs.forEach(program -> assertWithinBounds(plans.bases, program));
  }

  /** Coefficients and sums far beyond those of any curve, on the largest representatives. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 39})
  void heavyFormulasAreSplitAndStayExact(int weight) {
    Formula formula =
        (fields, in) -> {
          PrimeField f = fields.fp();
          long[] sum = f.zero();
          for (int i = 0; i < in.size(); i++) {
            long[] heavy = f.zero();
            f.combine(heavy, weight, in.get(i), -1, in.get((i + 1) % in.size()));
            f.add(sum, sum, f.product(heavy, in.get(i * i % in.size())));
          }
          return List.of(
              sum, f.squared(sum), in.get(0), f.negated(in.get(2)), f.sum(sum, in.get(1)));
        };
    Bases bases = new Plans(CURVE).bases;
    PrimeField fp = Fields.of(CURVE).fp();
    List<BigInteger> values = Lists.map(Lists.indices(24), i -> samples.below(bases.p));
    Program program = plan(bases, values.size(), formula);
    assertWithinBounds(bases, program);
    List<long[]> expected = formula.apply(Fields.of(CURVE), Lists.map(values, fp::valueOf));
    for (int multiple : new int[] {-bases.n, bases.n - 1}) {
      BigInteger offset = bases.p.multiply(BigInteger.valueOf(multiple));
      double[] in =
          bases.residues(
              Lists.map(values, x -> x.multiply(bases.baseM).mod(bases.p).add(offset)), 1);
      double[] out = new double[expected.size() * bases.stride];
      program.run(out, in, new double[0], 1);
      List<long[]> found = Lists.map(expected, unused -> fp.zero());
      new Converter(bases, fp).store(out, found);
      for (int i = 0; i < found.size(); i++) {
        assertArrayEquals(fp.encode(expected.get(i)), fp.encode(found.get(i)));
      }
    }
  }

  @Test
  void aProductThatNoReductionCanTakeIsRefused() {
    Bases bases = new Plans(CURVE).bases;
    Formula formula =
        (fields, in) -> {
          for (int i = 0; i < 4; i++) {
            fields.fp().times(in.get(0), 10, in.get(0));
          }
          return List.of(fields.fp().squared(in.get(0)));
        };
    assertRefused(IllegalStateException.class, "too large", () -> plan(bases, 1, formula));
  }

  private static Program plan(Bases bases, int inputs, Formula formula) {
    int length = Fields.of(CURVE).fp().zero().length;
    return new Program(bases, new Trace(CURVE, Collections.nCopies(inputs, length), formula));
  }

  private static void assertWithinBounds(Bases bases, Program program) {
    Map<Integer, Bound> written = new HashMap<>();
    IntFunction<Bound> at =
        offset ->
            written.getOrDefault(offset, new Bound(1, offset < program.inputsEnd ? bases.n : 1));
    for (Schedule.Call batch : program.calls) {
      int[] rows = batch.rows();
      for (int i = 0; i < rows.length; ) {
        int to = rows[i];
        switch (batch.operation()) {
          case DOT -> {
            written.put(to, dot(bases, Arrays.copyOfRange(rows, i + 2, rows[i + 1]), at));
            i = rows[i + 1];
          }
          case REDUCE -> {
            written.put(to, reduced(bases, at.apply(rows[i + 1])));
            i += 2;
          }
          default -> {
            Bound a = at.apply(rows[i + 2]);
            Bound b = at.apply(rows[i + 4]);
            long spread = Math.abs(rows[i + 1]) * a.spread + Math.abs(rows[i + 3]) * b.spread;
            assertTrue(spread <= bases.moduli.widestSpread());
            double size = Math.abs(rows[i + 1]) * a.size + Math.abs(rows[i + 3]) * b.size;
            written.put(
                to, new Bound(batch.operation() == Node.Operation.TIGHTEN ? 1 : spread, size));
            i += 5;
          }
        }
      }
    }
    for (int offset = Workspace.START; offset < program.inputsEnd; offset += bases.stride) {
      assertTrue(at.apply(offset).spread <= 1 && at.apply(offset).size <= bases.n);
    }
  }

  private static Bound dot(Bases bases, int[] operands, IntFunction<Bound> at) {
    long load = 0;
    double size = 0;
    for (int i = 0; i < operands.length; i += 2) {
      load += at.apply(operands[i]).spread * at.apply(operands[i + 1]).spread;
      size += at.apply(operands[i]).size * at.apply(operands[i + 1]).size;
    }
    assertTrue(load <= bases.moduli.capacity());
    return new Bound(1, size);
  }

  private static Bound reduced(Bases bases, Bound product) {
    double size =
        product.size / bases.baseM.divide(bases.p).doubleValue()
            + (double) bases.n * bases.moduli.tight() / bases.moduli.primes()[bases.n - 1];
    assertEquals(1, product.spread);
    assertTrue(4 * size < bases.baseN.divide(bases.p).doubleValue());
    return new Bound(1, size);
  }
}
