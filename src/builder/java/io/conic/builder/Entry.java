package io.conic.builder;

import static io.conic.builder.Refusal.require;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A curve's entry for the table. Completing it checks what is given, and picks what is not. */
final class Entry {
  static final int FEWEST_BITS = 128;
  static final int MOST_BITS = 768;

  private static final List<String> KEYS =
      List.of("arc", "p", "n", "h", "d", "subfield", "z", "chain", "g1.x", "g1.y", "g2.x", "g2.y");
  private static final int LARGEST_DEGREE = 64;
  private static final int LARGEST_COEFFICIENT = 64;
  private static final BigInteger SMALL_PRIMES =
      IntStream.range(2, 500)
          .mapToObj(BigInteger::valueOf)
          .filter(q -> q.isProbablePrime(16))
          .reduce(ONE, BigInteger::multiply);

  private final Map<String, List<BigInteger>> values;

  Entry(Map<String, List<BigInteger>> values) {
    this.values = new HashMap<>(values);
  }

  /** Whether a number above 500 is prime. */
  static boolean isPrime(BigInteger number) {
    return number.signum() > 0
        && number.gcd(SMALL_PRIMES).equals(ONE)
        && number.isProbablePrime(128);
  }

  /**
   * With n above the width of Hasse's interval, one point of order n settles the number of points.
   */
  static boolean hasOrder(EdwardsCurve curve, BigInteger n, BigInteger cofactor) {
    return curve.isIdentity(curve.times(firstGenerator(curve, cofactor), n));
  }

  BigInteger number(String key) {
    List<BigInteger> found = values.getOrDefault(key, List.of());
    require(found.size() == 1, "the entry needs one number for " + key);
    return found.get(0);
  }

  /** Returns the least k for which n divides p^k - 1. */
  int embeddingDegree() {
    return IntStream.rangeClosed(1, LARGEST_DEGREE)
        .filter(k -> number("p").modPow(BigInteger.valueOf(k), number("n")).equals(ONE))
        .findFirst()
        .orElseThrow(() -> new Refusal("the embedding degree is above " + LARGEST_DEGREE));
  }

  Entry complete() {
    BigInteger p = number("p");
    BigInteger cofactor = number("h").shiftLeft(2);
    checkNumbers(p, number("n"), cofactor);
    FiniteField fp = FiniteField.prime(p);
    require(number("d").signum() > 0 && number("d").compareTo(p) < 0, "d is not between 0 and p");
    require(!fp.isSquare(fp.of(number("d"))), "d is a square, so the addition law is not complete");
    EdwardsCurve curve = new EdwardsCurve(fp, fp.one, number("d"));
    require(hasOrder(curve, number("n"), cofactor), "the curve's order is not 4hn");
    int k = embeddingDegree();
    require(k % 2 == 0, "the embedding degree, " + k + ", is odd");

    values.putIfAbsent("arc", List.of(p.mod(BigInteger.TEN.pow(9)).add(BigInteger.TEN.pow(9))));
    values.putIfAbsent(
        "z", List.of(alternating().filter(z -> !fp.isSquare(fp.of(z))).findFirst().orElseThrow()));
    require(!fp.isSquare(fp.of(number("z"))), "z is a square");
    FiniteField fq = subfield(fp, k / 2);
    generator("g1", curve, () -> firstGenerator(curve, cofactor));
    EdwardsCurve twist = new EdwardsCurve(fq, fq.generator(), number("d"));
    generator(
        "g2",
        twist,
        () ->
            twist.times(
                twist.pointsFrom(fq.generator()).findFirst().orElseThrow(),
                twistOrder(k / 2).divide(number("n"))));
    return this;
  }

  /** Writes the lines of the table. */
  String toText(String name) {
    return KEYS.stream()
        .filter(values::containsKey)
        .map(
            key ->
                values.getOrDefault(key, List.of()).stream()
                    .map(BigInteger::toString)
                    .collect(
                        Collectors.joining(
                            key.startsWith("g2") ? " \\\n  " : " ",
                            name + "." + key + " = ",
                            "\n")))
        .collect(Collectors.joining());
  }

  private static void checkNumbers(BigInteger p, BigInteger n, BigInteger cofactor) {
    require(
        n.bitLength() >= FEWEST_BITS && p.bitLength() <= MOST_BITS && n.compareTo(p) < 0,
        "the size is out of reach: n needs at least "
            + FEWEST_BITS
            + " bits, and p more, but at most "
            + MOST_BITS);
    require(isPrime(p), "p is not prime");
    require(isPrime(n), "n is not prime");
    require(
        p.bitLength() % Byte.SIZE != 0,
        "p fills whole bytes, and leaves no bit for a point's sign");
    require(
        n.pow(2).compareTo(p.shiftLeft(4)) > 0,
        "n is below 4 sqrt(p), so the order cannot be confirmed");
    require(
        p.add(ONE).subtract(cofactor.multiply(n)).pow(2).compareTo(p.shiftLeft(2)) <= 0,
        "the curve's order is not 4hn, which is outside Hasse's interval");
  }

  private static EdwardsCurve.Point firstGenerator(EdwardsCurve curve, BigInteger cofactor) {
    return curve
        .pointsFrom(curve.f().of(BigInteger.TWO))
        .map(point -> curve.times(point, cofactor))
        .filter(point -> !curve.isIdentity(point))
        .findFirst()
        .orElseThrow();
  }

  private FiniteField subfield(FiniteField fp, int m) {
    List<BigInteger> tail = values.computeIfAbsent("subfield", unused -> tower(fp, m));
    require(
        tail.size() == m,
        "the embedding degree is " + 2 * m + ", but the subfield is for " + 2 * tail.size());
    FiniteField fq = new FiniteField(fp.p, tail);
    require(fq.isField(), "the subfield's polynomial is reducible");
    require(!fq.isSquare(fq.generator()), "u is a square in the subfield");
    return fq;
  }

  /**
   * Takes u^m = c0 with the least c0 if there is one, and otherwise c0 + c1 u with small c0 and c1.
   */
  private static List<BigInteger> tower(FiniteField fp, int m) {
    List<List<BigInteger>> candidates = new ArrayList<>();
    for (int terms = 1; terms <= Math.min(m, 2); terms++) {
      for (long c0 = 2; c0 <= LARGEST_COEFFICIENT; c0++) {
        for (BigInteger c1 : terms == 1 ? List.of(ZERO) : alternating().limit(2 * c0).toList()) {
          candidates.add(
              Stream.concat(Stream.of(BigInteger.valueOf(c0), c1), Stream.generate(() -> ZERO))
                  .limit(m)
                  .toList());
        }
      }
    }
    // The norm of u tells whether it is a square.
    return candidates.stream()
        .filter(tail -> !fp.isSquare(fp.of(m % 2 == 1 ? tail.get(0) : tail.get(0).negate())))
        .filter(tail -> new FiniteField(fp.p, tail).isField())
        .findFirst()
        .orElseThrow(() -> new Refusal("no tower has small coefficients"));
  }

  private void generator(String group, EdwardsCurve curve, Supplier<EdwardsCurve.Point> byTheRule) {
    if (!values.containsKey(group + ".x") && !values.containsKey(group + ".y")) {
      EdwardsCurve.Point picked = curve.affine(byTheRule.get());
      values.put(group + ".x", picked.x());
      values.put(group + ".y", picked.y());
    }
    List<BigInteger> x = values.getOrDefault(group + ".x", List.of());
    List<BigInteger> y = values.getOrDefault(group + ".y", List.of());
    require(
        x.size() == curve.f().degree && y.size() == x.size() && curve.contains(x, y),
        group + " is not on its curve");
    EdwardsCurve.Point point = new EdwardsCurve.Point(x, y, curve.f().one);
    require(
        !curve.isIdentity(point) && curve.isIdentity(curve.times(point, number("n"))),
        group + " does not have the order n");
  }

  private BigInteger twistOrder(int m) {
    BigInteger p = number("p");
    BigInteger t = p.add(ONE).subtract(number("h").multiply(number("n")).shiftLeft(2));
    List<BigInteger> traces = new ArrayList<>(List.of(BigInteger.TWO, t));
    for (int i = 1; i < m; i++) {
      traces.add(t.multiply(traces.get(i)).subtract(p.multiply(traces.get(i - 1))));
    }
    return p.pow(m).add(ONE).add(traces.get(m));
  }

  /** Returns 1, -1, 2, -2 ..., the order in which RFC 9380 looks for Z. */
  private static Stream<BigInteger> alternating() {
    return Stream.iterate(ONE, c -> c.signum() > 0 ? c.negate() : ONE.subtract(c));
  }
}
