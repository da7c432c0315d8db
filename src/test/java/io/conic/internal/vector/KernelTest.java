package io.conic.internal.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kernel at the bounds that the generator proved, against {@link BigInteger}. */
class KernelTest {
  private static final int ROUNDS = 12;

  private final Samples samples = new Samples();
  private Bases bases;
  private Kernels kernels;
  private long[] moduli;
  private long tight;

  static Stream<Arguments> everyCurveAndWidth() {
    return NamedCurve.all().stream()
        .flatMap(curve -> Stream.of(2, 4, 8).map(lanes -> Arguments.of(curve.name(), lanes)));
  }

  private void use(String curve, int lanes) {
    Prerequisites.vectorBackEnd();
    kernels = Jvm.catalogue().kernels(curve, lanes);
    bases = new Bases(Fields.of(curve).fp().modulus(), kernels);
    moduli = bases.moduli.primes();
    tight = bases.moduli.tight();
  }

  @ParameterizedTest
  @MethodSource("everyCurveAndWidth")
  void aFullDotProductOfTheLargestResiduesIsExact(String curve, int lanes) {
    use(curve, lanes);
    int terms = bases.moduli.capacity();
    int[] row = new int[2 + 2 * terms];
    Arrays.setAll(row, i -> i == 1 ? row.length : i * bases.stride);
    for (int round = 0; round < ROUNDS / 3; round++) {
      int sign = round % 2 * 2 - 1;
      int jitter = round < 2 ? 1 : 1 << 26;
      double[] w = filled(row.length, (value, j) -> (value % 2 == 0 ? sign : 1) * near(jitter));
      kernels.dot(w, row);
      for (int j = 0; j < moduli.length; j++) {
        BigInteger sum = BigInteger.ZERO;
        for (int term = 1; term <= terms; term++) {
          sum = sum.add(residue(w, 2 * term, j).multiply(residue(w, 2 * term + 1, j)));
        }
        assertTightResidue(sum, w, j);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("everyCurveAndWidth")
  void oneFactorMayTakeUpAllOfASum(String curve, int lanes) {
    use(curve, lanes);
    int spread = bases.moduli.capacity();
    for (int round = 0; round < ROUNDS; round++) {
      int sign = round % 2 * 2 - 1;
      double[] w = filled(3, (value, j) -> (value == 1 ? sign * spread : 1) * near(1 << 20));
      kernels.dot(w, new int[] {0, 4, bases.stride, 2 * bases.stride});
      for (int j = 0; j < moduli.length; j++) {
        assertTightResidue(residue(w, 1, j).multiply(residue(w, 2, j)), w, j);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("everyCurveAndWidth")
  void theWidestCombinationsAreExact(String curve, int lanes) {
    use(curve, lanes);
    for (int round = 0; round < ROUNDS; round++) {
      int sign = round % 2 * 2 - 1;
      int x = sign * samples.random().nextInt(bases.moduli.widestSpread() + 1);
      int y = sign * bases.moduli.widestSpread() - x;
      double[] w = filled(4, (value, j) -> near(1 << 20));
      kernels.tighten(w, new int[] {0, x, 2 * bases.stride, y, 3 * bases.stride});
      kernels.combine(w, new int[] {bases.stride, x, 2 * bases.stride, y, 3 * bases.stride});
      for (int j = 0; j < moduli.length; j++) {
        BigInteger sum = residue(w, 2, j).multiply(big(x)).add(residue(w, 3, j).multiply(big(y)));
        assertEquals(sum, residue(w, 1, j));
        assertTightResidue(sum, w, j);
      }
    }
  }

  /** Each round gives the digits the signs that drive one column's sum furthest, or one sign. */
  @ParameterizedTest
  @MethodSource("everyCurveAndWidth")
  void theExtensionToBaseNIsExactOnTheLargestDigits(String curve, int lanes) {
    use(curve, lanes);
    int n = bases.n;
    for (int round = 0; round < 2 * n; round++) {
      int column = n + round / 2;
      int sign = round % 2 * 2 - 1;
      double[] w = filled(2, (value, i) -> sign * near(4) * toN(i < n ? i : n, column).signum());
      everyWay(w, true);
      for (int j = n; j < 2 * n; j++) {
        BigInteger sum = residue(w, 1, j).multiply(toN(n, j));
        for (int i = 0; i < n; i++) {
          sum = sum.add(residue(w, 1, i).multiply(toN(i, j)));
        }
        assertTightResidue(sum, w, j);
      }
    }
  }

  /** The last digit is chosen so that the integer lies near a quarter of N, the most allowed. */
  @ParameterizedTest
  @MethodSource("everyCurveAndWidth")
  void theExtensionToBaseMIsExactOnTheLargestDigits(String curve, int lanes) {
    use(curve, lanes);
    int n = bases.n;
    for (int round = 0; round < 2 * n + 2; round++) {
      int column = round / 2;
      int sign = round % 2 * 2 - 1;
      double[] w =
          filled(1, (value, j) -> sign * near(4) * (j < n || column == n ? 1 : toM(j, column)));
      double fraction = sign * 0.249;
      for (int j = n; j < 2 * n - 1; j++) {
        fraction -= w[place(j)] / moduli[j];
      }
      w[place(2 * n - 1)] = Math.rint((fraction - Math.rint(fraction)) * moduli[2 * n - 1]);
      BigInteger integer = BigInteger.ZERO;
      for (int j = n; j < 2 * n; j++) {
        integer = integer.add(residue(w, 0, j).multiply(bases.baseN.divide(big(moduli[j]))));
      }
      integer = nearestZero(integer, bases.baseN);
      everyWay(w, false);
      for (int i = 0; i < n; i++) {
        assertTightResidue(integer.multiply(big(bases.moduli.scales()[i])), w, i);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("everyCurveAndWidth")
  void theLargestAndSmallestRepresentativesAreConvertedRightly(String curve, int lanes) {
    use(curve, lanes);
    PrimeField prime = Fields.of(curve).fp();
    Converter converter = new Converter(bases, prime);
    BigInteger p = prime.modulus();
    for (BigInteger x : List.of(big(0), big(1), p.subtract(big(1)), samples.below(p))) {
      long[] found = prime.zero();
      for (int multiple : new int[] {-bases.n, -1, 0, bases.n - 1}) {
        BigInteger integer = x.multiply(bases.baseM).mod(p).add(p.multiply(big(multiple)));
        converter.store(bases.residues(List.of(integer), 1), List.of(found));
        assertEquals(x, new BigInteger(1, prime.encode(found)));
      }
      for (long[] stored : List.of(prime.valueOf(x), prime.negated(prime.valueOf(x.negate())))) {
        converter.store(converter.load(List.of(stored)), List.of(found));
        assertEquals(x, new BigInteger(1, prime.encode(found)));
      }
    }
  }

  /** What digit i of base M, or for i = n a product's own residue, is worth modulo n_j. */
  private BigInteger toN(int i, int j) {
    BigInteger m = big(moduli[j]);
    BigInteger t = big(bases.moduli.scales()[j]);
    if (i == bases.n) {
      return nearestZero(t.multiply(bases.baseM).modInverse(m), m);
    }
    BigInteger own = big(moduli[i]);
    BigInteger square = big(bases.moduli.scales()[i]).pow(2);
    BigInteger sign =
        nearestZero(square.multiply(bases.p.negate()).multiply(bases.baseM.divide(own)), own);
    assertEquals(BigInteger.ONE, sign.abs());
    return nearestZero(sign.multiply(bases.p).multiply(own.modInverse(m)).multiply(t), m);
  }

  /** The sign of what digit j of base N is worth modulo m_i. */
  private int toM(int j, int i) {
    BigInteger worth = bases.baseN.divide(big(moduli[j])).multiply(big(bases.moduli.scales()[i]));
    return nearestZero(worth, big(moduli[i])).signum();
  }

  private long near(int jitter) {
    return tight - samples.random().nextInt(jitter);
  }

  private double[] filled(int values, ToLongBiFunction<Integer, Integer> residue) {
    double[] w = new double[values * bases.stride];
    for (int value = 0; value < values; value++) {
      for (int j = 0; j < moduli.length; j++) {
        w[value * bases.stride + place(j)] = residue.applyAsLong(value, j);
      }
    }
    return w;
  }

  private int place(int j) {
    return j / bases.n * bases.moduli.half() + j % bases.n;
  }

  private BigInteger residue(double[] w, int value, int j) {
    return new BigDecimal(w[value * bases.stride + place(j)]).toBigIntegerExact();
  }

  private void assertTightResidue(BigInteger expected, double[] w, int j) {
    assertEquals(expected.mod(big(moduli[j])), residue(w, 0, j).mod(big(moduli[j])));
    assertTrue(Math.abs(w[place(j)]) <= tight);
  }

  private static BigInteger nearestZero(BigInteger value, BigInteger m) {
    return value.add(m.shiftRight(1)).mod(m).subtract(m.shiftRight(1));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  /**
   * Runs a reduction into the first value: alone, and then as each of five rows, which take other
   * paths.
   */
  private void everyWay(double[] w, boolean toN) {
    double[] many = new double[5 * w.length];
    int[] rows = new int[10];
    for (int row = 0; row < 5; row++) {
      System.arraycopy(w, 0, many, row * w.length, w.length);
      rows[2 * row] = row * w.length;
      rows[2 * row + 1] = row * w.length + (toN ? bases.stride : 0);
    }
    BiConsumer<double[], int[]> kernel = toN ? kernels::toN : kernels::toM;
    kernel.accept(w, Arrays.copyOf(rows, 2));
    kernel.accept(many, rows);
    for (int row = 0; row < 5; row++) {
      for (int j = toN ? bases.n : 0; j < moduli.length; j++) {
        assertTightResidue(
            residue(w, 0, j), Arrays.copyOfRange(many, row * w.length, many.length), j);
      }
    }
  }
}
