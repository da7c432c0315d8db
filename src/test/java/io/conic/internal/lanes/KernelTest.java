package io.conic.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.field.Fields;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The vector kernels against BigInteger, on random operands and on those at the proved bounds. */
class KernelTest {
  private static final int ROUNDS = 24;
  private final SecureRandom random = new Samples().random();
  private LaneKernels kernels;
  private BigInteger p;
  private double[] w;

  static Stream<Arguments> kernels() {
    Prerequisites.vectorBackEnd();
    return PairingCurve.names().stream()
        .filter(curve -> Jvm.catalogue().kernels(curve, 4).isPresent())
        .flatMap(curve -> Stream.of(Arguments.of(curve, 4), Arguments.of(curve, 8)));
  }

  private void prepare(String curve, int lanes) {
    kernels = Jvm.catalogue().kernels(curve, lanes).orElseThrow();
    p = Fields.of(curve).base().modulus();
    w = new double[8 * kernels.block];
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void dotProductsThatSpendTheWholeBudgetAreExact(String curve, int lanes) {
    prepare(curve, lanes);
    LaneKernels.Limits limits = kernels.limits;
    int heaviest =
        Math.min(limits.heaviestProduct(), limits.budget() - LaneKernels.Limits.TERM_COST);
    int root = (int) Math.sqrt(heaviest);
    for (int round = 0; round < ROUNDS; round++) {
      assertDotProduct(heaviest, 1, round);
      assertDotProduct(root, heaviest / root, round);
      assertDotProduct(round < 4 ? 1 : 5, round < 4 ? 1 : 4, round);
    }
  }

  private void assertDotProduct(int left, int right, int round) {
    int cost = left * right + LaneKernels.Limits.TERM_COST;
    int terms = kernels.limits.budget() / cost;
    BigInteger[] expected = fill(3, kernels.limits.budget() - terms * cost, round);
    for (int term = 0; term < terms; term++) {
      BigInteger[] a = fill(1, left, round);
      BigInteger[] b = fill(2, right, round);
      Arrays.setAll(expected, lane -> expected[lane].add(a[lane].multiply(b[lane])));
      kernels.multiplyAdd(w, at(4), at(term == 0 ? 3 : 4), at(term == 0 ? 0 : 5), at(1), at(2));
      assertWholeNumbers();
    }
    kernels.fold(w, at(4));
    kernels.finish(w, at(6), at(4), at(5));
    assertReduced(expected, 6);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theHeaviestSumIsGatheredAndReduced(String curve, int lanes) {
    prepare(curve, lanes);
    int[] order = IntStream.range(0, lanes).map(lane -> lanes - 1 - lane).toArray();
    int factor = kernels.limits.budget() / 2;
    double[] factors = new double[2 * lanes];
    Arrays.setAll(factors, i -> i % 2 == 0 || i < lanes ? factor : -factor);
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger[] moved = fill(1, 1, round);
      BigInteger[] unmoved = fill(2, 1, round);
      BigInteger[] expected = new BigInteger[lanes];
      Arrays.setAll(
          expected,
          i ->
              moved[order[i]]
                  .add(i % 2 == 0 ? unmoved[i] : unmoved[i].negate())
                  .multiply(BigInteger.valueOf(factor)));
      kernels.gather(
          w, at(3), new int[] {at(1), at(2)}, new Object[] {kernels.shuffle(order)}, factors);
      kernels.finish(w, at(4), at(3), at(0));
      long[] packed = new long[kernels.block];
      kernels.store(packed, 0, w, at(4));
      kernels.load(w, at(5), packed, 0);
      assertReduced(expected, 5);
    }
  }

  /** By turns: every limb at its bound, near it, at it with either sign, and anywhere within. */
  private BigInteger[] fill(int block, int weight, int round) {
    for (int i = 0; i < kernels.block; i++) {
      long bound = weight * bound(i / kernels.lanes);
      int sign = block == 1 && i % 2 == 1 ? -1 : 1;
      w[at(block) + i] =
          switch (round % 4) {
            case 0 -> sign * bound;
            case 1 -> sign * (bound - random.nextLong(bound / 64 + 1));
            case 2 -> random.nextBoolean() ? bound : -bound;
            default -> random.nextLong(-bound, bound + 1);
          };
    }
    return IntStream.range(0, kernels.lanes)
        .mapToObj(lane -> read(block, lane))
        .toArray(BigInteger[]::new);
  }

  private void assertReduced(BigInteger[] expected, int block) {
    assertWholeNumbers();
    for (int lane = 0; lane < kernels.lanes; lane++) {
      assertEquals(expected[lane].mod(p), read(block, lane).mod(p));
    }
    for (int i = 0; i < kernels.block; i++) {
      assertTrue(
          Math.abs(w[at(block) + i]) <= bound(i / kernels.lanes), "a limb is within its bound");
    }
  }

  /** A whole number is never subnormal. */
  private void assertWholeNumbers() {
    for (double value : w) {
      assertTrue(value == Math.rint(value) && Math.abs(value) < 0x1p53);
    }
  }

  private BigInteger read(int block, int lane) {
    BigInteger value = BigInteger.ZERO;
    for (int k = kernels.limbs - 1; k >= 0; k--) {
      value =
          value
              .shiftLeft(kernels.width)
              .add(BigInteger.valueOf((long) w[at(block) + k * kernels.lanes + lane]));
    }
    return value;
  }

  private long bound(int limb) {
    return limb < kernels.limbs - 1 ? kernels.limits.limb() : kernels.limits.top();
  }

  private int at(int block) {
    return block * kernels.block;
  }
}
