package io.conic.ethereum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A setup from a known secret, and what follows from that secret by arithmetic on numbers alone.
 */
public final class KnownSetup {
  static final PairingCurve CURVE = PairingCurve.named("BLS12-381");
  static final BigInteger R = CURVE.order();
  static final BigInteger SECRET = BigInteger.valueOf(1337).modPow(BigInteger.valueOf(4844), R);
  static final int N = 4096;
  private static final BigInteger W = BigInteger.valueOf(7).modPow(R.shiftRight(13), R);
  private static final List<BigInteger> POWERS =
      Stream.iterate(BigInteger.ONE, x -> x.multiply(W).mod(R)).limit(2 * N).toList();

  private static final Supplier<List<String>> LINES =
      new Lazy<>(
          () -> {
            List<BigInteger> powers =
                Stream.iterate(BigInteger.ONE, x -> x.multiply(SECRET).mod(R)).limit(N).toList();
            BigInteger factor =
                SECRET
                    .modPow(BigInteger.valueOf(N), R)
                    .subtract(BigInteger.ONE)
                    .multiply(BigInteger.valueOf(N).modInverse(R));
            return Lists.join(
                List.of("4096", "65"),
                Lists.map(
                    Lists.indices(N),
                    i ->
                        hex(
                            CURVE.g1(),
                            factor
                                .multiply(POWERS.get(2 * i))
                                .multiply(SECRET.subtract(POWERS.get(2 * i)).modInverse(R)))),
                Lists.map(powers.subList(0, 65), x -> hex(CURVE.g2(), x)),
                Lists.map(powers, x -> hex(CURVE.g1(), x)));
          });

  /** It is loaded from the older form, so its monomial points come from an FFT. */
  private static final Supplier<Kzg> KZG =
      new Lazy<>(() -> load(String.join("\n", lines().subList(0, 4163))));

  private KnownSetup() {}

  /** The current text form. */
  public static List<String> lines() {
    return new ArrayList<>(LINES.get());
  }

  public static Kzg kzg() {
    return KZG.get();
  }

  static Kzg load(String text) {
    return assertDoesNotThrow(() -> Kzg.load(new ByteArrayInputStream(text.getBytes(UTF_8))));
  }

  static String hex(PointGroup<?> group, BigInteger multiple) {
    return HexFormat.of().formatHex(group.generator().multiply(multiple).encode());
  }

  static byte[] point(BigInteger multiple) {
    return CURVE.g1().generator().multiply(multiple).encode();
  }

  /** Returns the place of an extended blob's element. */
  static BigInteger place(int index) {
    return POWERS.get(Integer.reverse(index) >>> 19);
  }

  /** A polynomial with few terms, by their exponents, so that any value is quick to compute. */
  record Sparse(Map<Integer, BigInteger> terms) {
    static Sparse random(Random random) {
      return new Sparse(
          Stream.of(0, 1, 63, 64, 130 + random.nextInt(3000), 4032, N - 1)
              .collect(Collectors.toMap(e -> e, e -> new BigInteger(254, random))));
    }

    BigInteger at(BigInteger x) {
      return sum(e -> x.modPow(BigInteger.valueOf(e), R));
    }

    private BigInteger sum(IntFunction<BigInteger> power) {
      return terms.entrySet().stream()
          .map(term -> term.getValue().multiply(power.apply(term.getKey())))
          .reduce(BigInteger.ZERO, BigInteger::add)
          .mod(R);
    }

    byte[] values(int first, int count) {
      ByteBuffer bytes = ByteBuffer.allocate(32 * count);
      IntStream.range(first, first + count)
          .forEach(
              i ->
                  bytes.put(
                      Words.number(
                          32, sum(e -> POWERS.get((Integer.reverse(i) >>> 19) * e % (2 * N))))));
      return bytes.array();
    }

    byte[] blob() {
      return values(0, N);
    }

    byte[] commitment() {
      return point(at(SECRET));
    }

    byte[] proof(BigInteger z) {
      return point(at(SECRET).subtract(at(z)).multiply(SECRET.subtract(z).modInverse(R)));
    }

    byte[] cell(int index) {
      return values(64 * index, 64);
    }

    /** Modulo X^64 - a, the power X^e is a^(e/64) X^(e mod 64). */
    byte[] cellProof(int index) {
      BigInteger a = place(index);
      BigInteger remainder = sum(e -> a.pow(e / 64).multiply(SECRET.pow(e % 64)));
      return point(
          at(SECRET).subtract(remainder).multiply(SECRET.pow(64).subtract(a).modInverse(R)));
    }
  }
}
