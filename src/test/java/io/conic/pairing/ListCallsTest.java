package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.support.Lists;
import io.conic.testing.EveryCurve;
import io.conic.testing.Lengths;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each list call of the group API against its one-by-one form. */
@Tag("both-back-ends")
class ListCallsTest {
  private final Samples samples = new Samples();

  private <P extends CurvePoint<P>> List<P> points(PointGroup<P> group, int count) {
    P step = group.generator().multiply(samples.below(BigInteger.ONE.shiftLeft(300)));
    return Stream.iterate(step, point -> point.add(point).add(step)).limit(count).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254", "Ed6-283"})
  void aListDecodesAsItsItemsDo(String name) {
    PairingCurve curve = PairingCurve.named(name);
    assertDecoding(curve.g1());
    assertDecoding(curve.g2());
  }

  private <P extends CurvePoint<P>> void assertDecoding(PointGroup<P> group) {
    List<P> points = new ArrayList<>(points(group, 65));
    points.set(6, group.identity());
    List<byte[]> encodings = Lists.map(points, P::encode);
    SortedMap<String, byte[]> flawed = flawedEncodings(group);
    List<String> flaws = List.copyOf(flawed.keySet());
    for (int length : Lengths.AROUND_EDGES) {
      assertEquals(points.subList(0, length), group.decodeAll(encodings.subList(0, length)));
      for (List<Integer> places : Lengths.badPlaces(length)) {
        List<byte[]> list = new ArrayList<>(encodings.subList(0, length));
        SortedMap<Integer, String> expected = new TreeMap<>();
        places.forEach(place -> expected.put(place, flaws.get((place + length) % flaws.size())));
        expected.forEach((place, flaw) -> list.set(place, flawed.get(flaw)));
        BadItemsException refusal =
            assertThrows(BadItemsException.class, () -> group.decodeAll(list));
        assertEquals(expected, refusal.getFlaws());
        assertTrue(refusal.getMessage().startsWith("item " + places.get(0) + " is not an element"));
      }
    }
  }

  /** One encoding for each way in which a lone decoding refuses. */
  private SortedMap<String, byte[]> flawedEncodings(PointGroup<?> group) {
    SortedMap<String, byte[]> flawed = new TreeMap<>();
    for (int i = 0; i < 20; i++) {
      byte[] bytes =
          Arrays.copyOf(group.generator().encode(), group.encodedLength() + (i == 0 ? 1 : 0));
      bytes[bytes.length - 1] ^= (byte) i;
      Arrays.fill(bytes, 0, i == 1 ? bytes.length : 0, (byte) 0xbf);
      try {
        group.decode(bytes);
      } catch (IllegalArgumentException e) {
        flawed.put(e.getMessage(), bytes);
      }
    }
    assertTrue(flawed.size() >= 3, flawed::toString);
    return flawed;
  }

  @EveryCurve
  void aSumOfMultiplesEqualsItsTermsAdded(String name) {
    PairingCurve curve = PairingCurve.named(name);
    List<Integer> lengths =
        name.matches("B.*|Ed6-283")
            ? List.of(0, 1, 2, 5, 11, 12, 13, 23, 24, 25, 47, 48, 49, 97, 200)
            : List.of(0, 3, 9);
    assertSums(curve, curve.g1(), lengths);
    assertSums(curve, curve.g2(), lengths);
  }

  /** Points repeat, also as their opposites under the same scalar, and so meet in the buckets. */
  private <P extends CurvePoint<P>> void assertSums(
      PairingCurve curve, PointGroup<P> group, List<Integer> lengths) {
    List<P> pool = new ArrayList<>(group.decodeAll(Lists.map(points(group, 3), P::encode)));
    pool.addAll(List.of(pool.get(0).negate(), pool.get(0).add(group.identity()), group.identity()));
    BigInteger n = curve.order();
    List<BigInteger> special =
        List.of(
            BigInteger.ZERO,
            BigInteger.ONE,
            n,
            n.subtract(BigInteger.ONE),
            samples.below(n),
            samples.below(n.pow(2)).negate());
    List<P> points = new ArrayList<>();
    List<BigInteger> scalars = new ArrayList<>();
    P expected = group.identity();
    for (int length : lengths) {
      while (points.size() < length) {
        points.add(pool.get(samples.random().nextInt(pool.size())));
        scalars.add(
            points.size() % 3 == 0
                ? special.get(samples.random().nextInt(special.size()))
                : samples.below(n));
        expected =
            expected.add(points.get(points.size() - 1).multiply(scalars.get(scalars.size() - 1)));
      }
      assertEquals(expected, group.sumOfPublicMultiples(points, scalars), group + ", " + length);
    }
    int many = 2 * lengths.get(lengths.size() - 1);
    assertTrue(
        group
            .sumOfPublicMultiples(
                Lists.map(Lists.indices(many), i -> pool.get(i % 2 * 3)),
                Collections.nCopies(many, special.get(4)))
            .isIdentity());
  }

  @Test
  void aLongSumIsTheSameInPiecesAndOnThreads() {
    PairingCurve curve = PairingCurve.named("BN254");
    G1Point g = curve.g1().generator();
    List<G1Point> points = Stream.iterate(g, g::add).limit(4200).toList();
    List<BigInteger> scalars = Lists.map(points, point -> samples.below(curve.order()));
    G1Point expected =
        g.multiply(
            Lists.indices(4200).stream()
                .map(i -> scalars.get(i).multiply(BigInteger.valueOf(i + 1)))
                .reduce(BigInteger.ZERO, BigInteger::add));
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      assertEquals(expected, curve.g1().sumOfPublicMultiples(points, scalars));
      assertEquals(expected, curve.g1().sumOfPublicMultiples(points, scalars, pool));
      List<G1Point> some = points.subList(0, 130);
      assertEquals(some, curve.g1().decodeAll(Lists.map(some, G1Point::encode), pool));
      assertEquals(
          curve.gt().generator().power(BigInteger.valueOf(130 * 131 / 2)),
          curve.pairProduct(some, Collections.nCopies(130, curve.g2().generator()), pool));
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void badListsAreRefused() {
    PointGroup<G1Point> group = PairingCurve.named("BN254").g1();
    List<BigInteger> one = List.of(BigInteger.ONE);
    assertRefused(
        IllegalArgumentException.class,
        "0 points and 1 scalars",
        () -> group.sumOfPublicMultiples(List.of(), one));
    assertRefused(
        IllegalArgumentException.class,
        "curves are mixed",
        () ->
            group.sumOfPublicMultiples(
                List.of(PairingCurve.named("Ed6-201").g1().generator()), one));
    assertThrows(
        NullPointerException.class,
        () -> group.sumOfPublicMultiples(Collections.singletonList(null), one));
    assertThrows(
        NullPointerException.class, () -> group.decodeAll(Collections.singletonList(null)));
  }
}
