package io.conic.internal.vector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Lists;
import io.conic.testing.Backends;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of work gives the scalar back end's bytes in lanes. */
@Tag("slow")
class SameBytesTest {
  private static final int ITEMS = 11;

  private enum Work {
    MULTIPLICATION(SameBytesTest::multiples),
    PAIRINGS(SameBytesTest::pairings),
    HASHING_AND_DECODING(SameBytesTest::hashes),
    SUMS_OF_MULTIPLES(SameBytesTest::sums),
    IDENTITY_EQUAL_AND_OPPOSITE_POINTS(SameBytesTest::specialSums),
    POINTS_OF_SMALL_ORDER(SameBytesTest::smallOrders);

    private final BiFunction<BilinearGroup, Samples, List<byte[]>> results;

    Work(BiFunction<BilinearGroup, Samples, List<byte[]>> results) {
      this.results = results;
    }

    List<String> on(String curve, int lanes) {
      return Lists.map(
          results.apply(Backends.of(curve, lanes), new Samples()), HexFormat.of()::formatHex);
    }
  }

  static Stream<Arguments> everyCurve() {
    return NamedCurve.all().stream().flatMap(curve -> everyWork(curve.name()));
  }

  static Stream<Arguments> mainCurves() {
    return Stream.of("BLS12-381", "Ed10-491").flatMap(SameBytesTest::everyWork);
  }

  static Stream<Arguments> smallCurves() {
    return Stream.of("BLS12-381", "Ed6-201").flatMap(SameBytesTest::everyWork);
  }

  private static Stream<Arguments> everyWork(String curve) {
    return Stream.of(Work.values()).map(work -> Arguments.of(curve, work));
  }

  @ParameterizedTest
  @MethodSource("mainCurves")
  void fourLanesGiveTheScalarBytes(String curve, Work work) {
    assertSame(work.on(curve, 1), curve, work, 4);
  }

  @Thorough
  @ParameterizedTest
  @MethodSource("everyCurve")
  void twoAndFourLanesGiveTheScalarBytesOnEveryCurve(String curve, Work work) {
    List<String> expected = work.on(curve, 1);
    assertSame(expected, curve, work, 2);
    assertSame(expected, curve, work, 4);
  }

  /** Without AVX-512 eight lanes run in plain Java, which is too slow for the larger curves. */
  @Thorough
  @ParameterizedTest
  @MethodSource("smallCurves")
  void eightLanesGiveTheScalarBytes(String curve, Work work) {
    assertSame(work.on(curve, 1), curve, work, 8);
  }

  private static void assertSame(List<String> scalar, String curve, Work work, int lanes) {
    List<String> vector = work.on(curve, lanes);
    assertEquals(scalar.size(), vector.size());
    for (int i = 0; i < scalar.size(); i++) {
      assertEquals(
          scalar.get(i),
          vector.get(i),
          "result " + i + " of " + work + " on " + curve + " in " + lanes + " lanes");
    }
  }

  private static List<byte[]> multiples(BilinearGroup groups, Samples samples) {
    Curve curve = groups.curve();
    long[] scalar = curve.scalars().randomNonZero(samples.random());
    return Lists.map(
        List.of(curve.g1(), curve.g2()),
        group -> group.encode(group.multiply(samples.point(group, curve.scalars()), scalar)));
  }

  private static List<byte[]> pairings(BilinearGroup groups, Samples samples) {
    Curve curve = groups.curve();
    TargetGroup gt = curve.gt();
    Point p = samples.point(curve.g1(), curve.scalars());
    Point q = samples.point(curve.g2(), curve.scalars());
    List<long[]> values = new ArrayList<>();
    for (Pairing pairing : List.of(groups.tate().get(), groups.quickest())) {
      values.add(
          pairing
              .product()
              .times(p, q)
              .times(curve.g1().generator(), curve.g2().toAffine(q))
              .times(p, curve.g2().generator())
              .value());
    }
    long[] decoded = gt.decode(gt.encode(values.get(0)));
    values.add(gt.multiply(decoded, curve.scalars().randomNonZero(samples.random())));
    return Lists.map(values, gt::encode);
  }

  private static List<byte[]> hashes(BilinearGroup groups, Samples samples) {
    Curve curve = groups.curve();
    PointHash hash = curve.hashToG2().orElse(curve.hashToG1()).get();
    List<MessageExpander> messages =
        Lists.map(Lists.indices(ITEMS), i -> hash.begin().update(samples.bytes(9)));
    List<byte[]> hashes = Lists.map(hash.finishAll(messages, new byte[1]), hash.group()::encode);
    byte[] q = curve.g2().encode(samples.point(curve.g2(), curve.scalars()));
    return Lists.join(
        Lists.map(hash.group().decodeEach(hashes), p -> hash.group().encodeUncompressed(p.get())),
        List.of(curve.g2().encodeUncompressed(curve.g2().decode(q))));
  }

  private static List<byte[]> sums(BilinearGroup groups, Samples samples) {
    CurveGroup g1 = groups.curve().g1();
    Point p = samples.point(g1, groups.curve().scalars());
    List<Point> many = Lists.map(Lists.indices(200), i -> i % 2 == 0 ? p : g1.generator());
    List<BigInteger> multipliers = Lists.map(many, point -> samples.below(BigInteger.TWO.pow(20)));
    List<Point> few = many.subList(0, ITEMS);
    return Lists.map(
        List.of(
            PublicSum.of(g1, many, multipliers),
            PublicSum.of(g1, few, multipliers.subList(0, ITEMS)),
            g1.sum(PublicSum.each(g1, few, multipliers.subList(0, ITEMS)))),
        g1::encode);
  }

  private static List<byte[]> specialSums(BilinearGroup groups, Samples samples) {
    List<byte[]> results = new ArrayList<>();
    for (CurveGroup group : List.of(groups.curve().g1(), groups.curve().g2())) {
      Point p = samples.point(group, groups.curve().scalars());
      results.addAll(allSums(group, List.of(group.law().identity(), p, group.negate(p))));
    }
    return results;
  }

  /** (0, -1) and (1, 0) have the orders 2 and 4 on an Edwards curve, and (0, 2) has 3 on BLS12. */
  private static List<byte[]> smallOrders(BilinearGroup groups, Samples samples) {
    CurveGroup g1 = groups.curve().g1();
    PrimeField f = groups.curve().fields().fp();
    List<Point> points = new ArrayList<>(List.of(samples.point(g1, groups.curve().scalars())));
    if (groups.curve().name().startsWith("Ed")) {
      points.add(new Point(f.zero(), f.valueOf(-1), f.one(), f.zero(), false));
      points.add(new Point(f.one(), f.zero(), f.one(), f.zero(), false));
    } else if (groups.curve().name().startsWith("BLS")) {
      points.add(new Point(f.zero(), f.valueOf(2), f.one(), false));
    }
    List<byte[]> results = allSums(g1, points);
    g1.decodeEach(Lists.map(points, g1::encode))
        .forEach(p -> results.add(p.flaw().getBytes(UTF_8)));
    return results;
  }

  /** The generator is added last, since a point that is zero throughout would absorb it. */
  private static List<byte[]> allSums(CurveGroup group, List<Point> points) {
    List<Point> sums = new ArrayList<>();
    points.forEach(a -> points.forEach(b -> sums.add(group.sum(List.of(a, b)))));
    for (int multiplier : new int[] {2, 3, 4, 1 << 9}) {
      Digits digits = Digits.binary(BigInteger.valueOf(multiplier));
      sums.addAll(group.layout(1).multiplyEach(points, digits));
    }
    return Lists.map(sums, sum -> group.encode(group.add(sum, group.generator())));
  }
}
