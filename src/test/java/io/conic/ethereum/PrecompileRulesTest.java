package io.conic.ethereum;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conic.internal.curves.NamedCurve;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the three EIPs, one by one. None of this needs other people's vectors. */
@Tag("both-back-ends")
class PrecompileRulesTest {
  private static final PairingCurve BLS = PairingCurve.named("BLS12-381");
  private static final PairingCurve BN = PairingCurve.named("BN254");
  private static final byte[] ZERO = new byte[32];
  private static final byte[] ONE = Words.number(32, BigInteger.ONE);

  /**
   * PARI/GP solved the map's equation for the roots of the isogeny's denominator. G2 has no such
   * input.
   */
  private static final String INTO_THE_KERNEL =
      """
      0598c1367bbd9d3b73dfefb263a117bcdbcb4c7a282897d4a20589ad2ea80da73b23a465e2c291e7ef0fde593438f513
      068951d10be6961019aa800a51cf48b707fc9e40700510406be9242d0c8dd866afdec0d66f9dc2cf1dc944702ec161bb
      0854a3cb180882d5b1efc1c3cc5b3fb33b27cb739f1389986ca46e1c5cb5010d8a06fd781c63074868f316d95b8f8405
      0998e1e079710a43d477d37ab7f0c430d601a85b9e8e6dbc808410dfd7dc5a5976e3bc7792cb83163665df3d00f0377c
      0a2605e5991fcf3e63728a7a1468d79bacaa5f23f3816aadcd38efdd330c6d4f5bbf450f92156e0e23e16e3252bcd042
      0a3bf00221e169b850c5268c3d1edd576732060760bc0c00ed0311dee8588b18130822d3027f8d142802d784ea194fca
      0a92437e90bc473049ab549b4c4a145feb4fb5cd39f7ee85c11fa62a8f5317220b398be420ca5d8364d460f6ee1efd29
      0b3f3f9519ff3ab349e4ffc214f99998a697b02358fcfe44830e29129f58d6f9154a23fd14dfa660a75d4aaec9b607c3
      """;

  private final Random random = new Samples().random();

  private static void refuses(Precompile call, String words, byte[]... parts) {
    assertRefused(IllegalArgumentException.class, words, () -> call.call(concatenate(parts)));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"BN_ADD", "BN_MULTIPLY"})
  void lengthsAreExact(Precompile call) {
    byte[] input = call.input(random, 1);
    refuses(call, "wrong length", Arrays.copyOf(input, input.length - 1));
    refuses(call, "wrong length", input, new byte[1]);
    if (call == Precompile.BN_PAIRING) {
      assertArrayEquals(ONE, call.call(new byte[0]));
    } else {
      refuses(call, "wrong length");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BN_ADD", "BN_MULTIPLY"})
  void eip196PadsWithZerosAndIgnoresTheSurplus(Precompile call) {
    byte[] input = call.input(random, 1);
    assertArrayEquals(call.call(input), call.call(concatenate(input, new byte[] {-1, -1})));
    assertArrayEquals(new byte[64], call.call(new byte[0]));
    byte[] point = Arrays.copyOf(input, 64);
    assertArrayEquals(call == Precompile.BN_ADD ? point : new byte[64], call.call(point));
    refuses(call, "point 0: the point is not on the curve", Arrays.copyOf(input, 32));
  }

  @Test
  void aScalarThatIsCutShortLosesItsLowBytes() {
    assertArrayEquals(
        Words.point(BN.g1().generator().multiply(BigInteger.ONE.shiftLeft(248))),
        Bn254Precompiles.multiply(concatenate(Words.point(BN.g1().generator()), new byte[] {1})));
  }

  @ParameterizedTest
  @EnumSource
  void eachNumberMustBeBelowP(Precompile call) {
    boolean bn = call.name().startsWith("BN");
    int width = bn ? 32 : 64;
    BigInteger p = NamedCurve.of(bn ? "BN254" : "BLS12-381").parameters().number("p");
    byte[] input = call.input(random, 1);
    for (int at = 0;
        at + width <= input.length - (call == Precompile.BN_MULTIPLY ? 32 : 0);
        at += width) {
      BigInteger own = new BigInteger(1, input, at, width);
      for (BigInteger bad :
          List.of(p, own.add(p), own.setBit(8 * width - 1), own.setBit(bn ? 254 : 384))) {
        byte[] changed = input.clone();
        System.arraycopy(Words.number(width, bad), 0, changed, at, width);
        refuses(call, "out of range", changed);
      }
    }
    assertRefused(IllegalArgumentException.class, "null", () -> call.call(null));
  }

  @Test
  void theIdentityHasNoFlag() {
    for (int at : new int[] {0, 16}) {
      byte[] flagged = new byte[512];
      flagged[at] = 0x40;
      refuses(Precompile.G1_ADD, "out of range", Arrays.copyOf(flagged, 256));
      refuses(Precompile.G2_ADD, "out of range", flagged);
    }
    refuses(Precompile.BN_ADD, "out of range", new byte[] {0x40});
  }

  @ParameterizedTest
  @EnumSource(names = {"G1_MSM", "G2_MSM", "BN_MULTIPLY"})
  void scalarsOfROrMoreWrapRound(Precompile call) {
    BigInteger r = (call == Precompile.BN_MULTIPLY ? BN : BLS).order();
    byte[] input = call.input(random, 1);
    byte[] point = Arrays.copyOf(input, input.length - 32);
    assertArrayEquals(new byte[point.length], call.call(concatenate(point, Words.number(32, r))));
    assertArrayEquals(
        point, call.call(concatenate(point, Words.number(32, r.shiftLeft(1).add(BigInteger.ONE)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aBadPointIsRefusedBesideAZeroScalarOrTheIdentity(int index) {
    byte[] outside = Outsiders.opposites("BLS12-381", index).get(0);
    byte[] off = outside.clone();
    off[off.length - 1] ^= 1;
    Precompile sum = index == 1 ? Precompile.G1_MSM : Precompile.G2_MSM;
    byte[] identity = new byte[384 - outside.length];
    Map.of("subgroup", outside, "not on the curve", off)
        .forEach(
            (cause, bad) -> {
              refuses(sum, cause, bad, ZERO);
              refuses(sum, "point 70: ", new byte[70 * (bad.length + 32)], bad, ONE);
              refuses(
                  Precompile.PAIRING,
                  cause,
                  index == 1 ? concatenate(bad, identity) : concatenate(identity, bad));
              refuses(
                  Precompile.PAIRING,
                  "G" + index + " in pair 1: ",
                  new byte[384],
                  index == 1 ? concatenate(bad, identity) : concatenate(identity, bad));
            });
    refuses(sum, "point 1: the point is not on the curve", outside, ONE, off, ONE);
    refuses(
        index == 1 ? Precompile.G1_ADD : Precompile.G2_ADD,
        "point 1: the point is not on the curve",
        new byte[off.length],
        off);
  }

  @Test
  void bn254TestsG2EvenBesideTheIdentity() {
    refuses(
        Precompile.BN_PAIRING, "subgroup", new byte[64], Outsiders.opposites("BN254", 2).get(0));
    refuses(Precompile.BN_PAIRING, "not on the curve", ONE, ONE, new byte[128]);
    refuses(Precompile.BN_MULTIPLY, "not on the curve", ONE, ONE, ZERO);
  }

  @ParameterizedTest
  @EnumSource(names = {"PAIRING", "BN_PAIRING"})
  void aPairingCheckSkipsTheIdentity(Precompile call) {
    byte[] pair = call.input(random, 1);
    byte[] withoutP = pair.clone();
    Arrays.fill(withoutP, 0, pair.length / 3, (byte) 0);
    byte[] withoutQ = Arrays.copyOf(Arrays.copyOf(pair, pair.length / 3), pair.length);
    assertArrayEquals(ONE, call.call(concatenate(withoutP, withoutQ)));
    assertArrayEquals(ZERO, call.call(concatenate(withoutP, pair, withoutQ)));
    for (int pairs : new int[] {2, 15, 16, 66}) {
      assertArrayEquals(
          pairs % 2 == 0 ? ONE : ZERO, call.call(concatenate(withoutQ, call.input(random, pairs))));
    }
  }

  /** Sums within a cycle are known from their places, and include equal and opposite points. */
  @ParameterizedTest
  @CsvSource({"1, 3", "1, 11", "2, 13", "2, 23"})
  void additionTakesPointsOfSmallOrder(int index, int order) {
    Precompile add = index == 1 ? Precompile.G1_ADD : Precompile.G2_ADD;
    List<byte[]> cycle = Outsiders.cycle(index, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        assertArrayEquals(
            cycle.get((i + j) % order), add.call(concatenate(cycle.get(i), cycle.get(j))));
      }
      if (i > 0) {
        refuses(index == 1 ? Precompile.G1_MSM : Precompile.G2_MSM, "subgroup", cycle.get(i), ONE);
      }
    }
    assertArrayEquals(
        Outsiders.ofOrderThree(-1),
        Bls12Precompiles.g1Add(concatenate(Outsiders.ofOrderThree(1), Outsiders.ofOrderThree(1))));
  }

  /**
   * A scalar has two digits in G1 and four in G2. Buckets begin at 96 digits, blocks have 64
   * points, and G2's pieces 1,024.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1", "1, 2", "1, 47", "1, 48", "1, 65", "1, 95", "1, 96", "1, 4097", "2, 1", "2, 23",
    "2, 24", "2, 96", "2, 1025"
  })
  void sumsOfEqualOppositeAndNeutralPoints(int index, int size) {
    PointGroup<?> group = index == 1 ? BLS.g1() : BLS.g2();
    List<byte[]> points =
        IntStream.rangeClosed(-1, 1)
            .mapToObj(k -> Words.point(group.generator().multiply(BigInteger.valueOf(k))))
            .toList();
    BigInteger same = new BigInteger(256, random);
    for (int kind = 0; kind < (size > 100 ? 1 : 4); kind++) {
      ByteArrayOutputStream input = new ByteArrayOutputStream();
      BigInteger total = BigInteger.ZERO;
      for (int i = 0; i < size; i++) {
        int k = List.of(random.nextInt(3) - 1, 1, i % 2 * 2 - 1, 1).get(kind);
        BigInteger scalar =
            List.of(
                    i % 7 == 3 ? BigInteger.ZERO : new BigInteger(256, random),
                    same,
                    same,
                    BigInteger.ONE)
                .get(kind);
        input.writeBytes(concatenate(points.get(k + 1), Words.number(32, scalar)));
        total = total.add(scalar.multiply(BigInteger.valueOf(k)));
      }
      assertArrayEquals(
          Words.point(group.generator().multiply(total)),
          (index == 1 ? Precompile.G1_MSM : Precompile.G2_MSM).call(input.toByteArray()));
    }
  }

  @Test
  void theIsogenysKernelMapsToTheIdentity() {
    INTO_THE_KERNEL
        .lines()
        .map(hex -> new BigInteger(hex, 16))
        .flatMap(u -> Stream.of(u, Outsiders.P.subtract(u)))
        .forEach(
            u -> assertArrayEquals(new byte[128], Bls12Precompiles.mapToG1(Words.number(64, u))));
  }

  /** Where 11 u^2 = -1 the map takes the x of u = 0, and u's parity picks the y. */
  @Test
  void theExceptionalInputsMapAsZeroDoes() {
    BigInteger p = Outsiders.P;
    BigInteger root =
        BigInteger.valueOf(-11).modInverse(p).modPow(p.add(BigInteger.ONE).shiftRight(2), p);
    BigInteger odd = root.testBit(0) ? root : p.subtract(root);
    byte[] ofZero = Bls12Precompiles.mapToG1(new byte[64]);
    assertArrayEquals(ofZero, Bls12Precompiles.mapToG1(Words.number(64, p.subtract(odd))));
    assertArrayEquals(
        new byte[128],
        Bls12Precompiles.g1Add(
            concatenate(ofZero, Bls12Precompiles.mapToG1(Words.number(64, odd)))));
  }

  @ParameterizedTest
  @CsvSource({"G1_MSM, 160", "G2_MSM, 288", "PAIRING, 384", "BN_PAIRING, 192"})
  void aListMayHave64MiBAtMost(Precompile call, int item) {
    int most = (64 << 20) / item * item;
    assertRefused(IllegalArgumentException.class, "64 MiB", () -> call.call(new byte[most + item]));
    byte[] longest = new byte[most];
    longest[0] = -1;
    assertRefused(IllegalArgumentException.class, "out of range", () -> call.call(longest));
  }

  /** Filling one would cost more than the cheapest calls' gas. */
  @ParameterizedTest
  @EnumSource
  void aRefusalHasNoStackTrace(Precompile call) {
    byte[] outOfRange = call.input(new Samples().random(), 1);
    byte[] changed = outOfRange.clone();
    Arrays.fill(outOfRange, call.name().startsWith("BN") ? 0 : 16, 32, (byte) -1);
    changed[call.name().startsWith("MAP") ? 0 : 31] ^= 1;
    for (byte[] input : List.of(outOfRange, changed, Arrays.copyOf(changed, changed.length + 1))) {
      Throwable refusal = assertThrows(IllegalArgumentException.class, () -> call.call(input));
      assertEquals(0, refusal.getStackTrace().length, refusal::toString);
      assertEquals(null, refusal.getCause());
    }
  }
}
