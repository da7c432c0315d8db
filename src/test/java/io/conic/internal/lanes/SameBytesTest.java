package io.conic.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Detour;
import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.curve.PointHash;
import io.conic.internal.curve.PublicSum;
import io.conic.internal.pairing.BilinearGroup;
import io.conic.internal.pairing.Pairing;
import io.conic.testing.Backends;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole computations give the scalar back end's bytes in lanes. */
@Tag("slow")
class SameBytesTest {
  /** Without AVX-512 eight lanes run in plain Java, which is too slow for the larger curves. */
  @Thorough
  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254", "Ed6-283"})
  void onEightLanes(String curve) {
    assertSame(curve, 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254", "Ed6-283", "Ed8-337", "Ed8-395", "Ed10-491"})
  void onFourLanes(String curve) {
    assertSame(curve, 4);
  }

  /** Long runs leave the complete formulas, and the identity must survive that in any lane. */
  @ParameterizedTest
  @CsvSource({"BLS12-381, 1", "BLS12-381, 4", "BN254, 1", "BN254, 4"})
  void runsOfDoublingsEqualSingleOnes(String name, int items) {
    Curve curve = Backends.of(name, 4).curve();
    for (CurveGroup group : List.of(curve.g1(), curve.g2())) {
      for (int place = 0; place <= items; place++) {
        List<Point> points = new ArrayList<>(Collections.nCopies(items + 1, group.generator()));
        points.set(place, group.add(group.generator(), group.negate(group.generator())));
        points.remove(items);
        for (int count : new int[] {1, Detour.SHORTEST - 1, Detour.SHORTEST}) {
          Digits multiplier = Digits.binary(BigInteger.ONE.shiftLeft(count));
          List<Point> multiples = group.layout(items).multiplyEach(points, multiplier);
          for (int item = 0; item < items; item++) {
            Point expected = points.get(item);
            for (int i = 0; i < count; i++) {
              expected = group.add(expected, expected);
            }
            // A point that is zero throughout would pass for the identity, but absorbs any sum.
            assertArrayEquals(
                group.encode(group.add(expected, group.generator())),
                group.encode(group.add(multiples.get(item), group.generator())));
          }
        }
      }
    }
  }

  private static void assertSame(String curve, int lanes) {
    assertEquals(
        results(Backends.of(curve, 1), lanes + 1), results(Backends.of(curve, lanes), lanes + 1));
  }

  private static List<String> results(BilinearGroup groups, int items) {
    Samples samples = new Samples();
    Curve curve = groups.curve();
    List<byte[]> results = new ArrayList<>();
    Point p = samples.point(curve.g1(), curve.scalars());
    Point q = samples.point(curve.g2(), curve.scalars());
    long[] scalar = curve.scalars().randomNonZero(samples.random());
    results.add(curve.g1().encode(curve.g1().multiply(p, scalar)));
    results.add(curve.g2().encode(curve.g2().multiply(q, scalar)));
    results.add(curve.gt().encode(curve.gt().multiply(groups.tate().apply(p, q), scalar)));

    PointHash hash = curve.hashToG2().orElse(curve.hashToG1()).get();
    List<byte[]> hashes =
        Lists.map(
            hash.finishAll(
                Stream.generate(() -> hash.begin().update(samples.bytes(9))).limit(items).toList(),
                new byte[1]),
            hash.group()::encode);
    results.addAll(hashes);
    Pairing.Product product = groups.pair().product().times(p, q);
    for (Checked<Point> decoded : hash.group().decodeEach(hashes)) {
      boolean inG1 = hash.group() == curve.g1();
      product.times(inG1 ? decoded.get() : p, inG1 ? q : decoded.get());
    }
    results.add(curve.gt().encode(product.value()));
    results.add(
        curve
            .gt()
            .encode(
                groups.quickest().product().times(p, q).times(p, curve.g2().generator()).value()));
    results.add(curve.g2().encode(curve.g2().decode(curve.g2().encode(q))));
    List<Point> many = Lists.map(Lists.indices(50), i -> i % 2 == 0 ? p : curve.g1().generator());
    List<BigInteger> multipliers =
        Lists.map(many, point -> samples.below(BigInteger.ONE.shiftLeft(40)));
    results.add(curve.g1().encode(PublicSum.of(curve.g1(), many, multipliers)));
    results.add(
        curve
            .g1()
            .encode(
                curve
                    .g1()
                    .sum(
                        curve
                            .g1()
                            .multiplyEach(many.subList(0, items), multipliers.subList(0, items)))));
    return Lists.map(results, HexFormat.of()::formatHex);
  }
}
