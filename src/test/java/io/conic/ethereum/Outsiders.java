package io.conic.ethereum;

import static org.bouncycastle.util.Arrays.concatenate;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.PublicMultiplier;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import io.conic.pairing.PairingCurve;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points of the curves that lie outside their groups, in the precompiles' bytes. */
final class Outsiders {
  static final BigInteger P = NamedCurve.of("BLS12-381").parameters().number("p");
  private static final BigInteger Z = new BigInteger("-d201000000010000", 16);

  private Outsiders() {}

  /** On y^2 = x^3 + 4, the points with x = 0 have the order 3. */
  static byte[] ofOrderThree(int sign) {
    return concatenate(new byte[64], Words.number(64, BigInteger.valueOf(2L * sign).mod(P)));
  }

  /** Returns the multiples from 0 to order - 1 of a point whose order is a small prime. */
  static List<byte[]> cycle(int index, int order) {
    CurveGroup group = group("BLS12-381", index);
    BigInteger rest =
        group.field().degree() == 1
            ? Z.subtract(BigInteger.ONE).pow(2).divide(BigInteger.valueOf(3))
            : twistCofactor();
    while (rest.mod(BigInteger.valueOf(order)).signum() == 0) {
      rest = rest.divide(BigInteger.valueOf(order));
    }
    Digits others = Digits.signed(rest.multiply(PairingCurve.named("BLS12-381").order()));
    Point small =
        anywhere(group)
            .map(p -> PublicMultiplier.multiply(group.law(), p, others))
            .filter(p -> !group.isIdentity(p))
            .findFirst()
            .orElseThrow();
    return Stream.iterate(group.law().identity(), p -> group.add(p, small))
        .limit(order)
        .map(p -> Words.fromZcash(group.encodeUncompressed(p)))
        .toList();
  }

  /** Returns a point of large order, and its negative. */
  static List<byte[]> opposites(String curve, int index) {
    CurveGroup group = group(curve, index);
    Point point = anywhere(group).findFirst().orElseThrow();
    return Stream.of(point, group.negate(point))
        .map(group::encodeUncompressed)
        .map(bytes -> curve.equals("BN254") ? bytes : Words.fromZcash(bytes))
        .toList();
  }

  private static BigInteger twistCofactor() {
    return Stream.of(1, -4, 5, 0, -4, 6, -4, -4, 13)
        .map(BigInteger::valueOf)
        .reduce((sum, c) -> sum.multiply(Z).add(c))
        .orElseThrow()
        .divide(BigInteger.valueOf(9));
  }

  private static CurveGroup group(String name, int index) {
    Curve curve = NamedCurve.of(name).groups().curve();
    return index == 1 ? curve.g1() : curve.g2();
  }

  private static Stream<Point> anywhere(CurveGroup group) {
    return IntStream.range(1, 99)
        .mapToObj(
            x -> {
              byte[] bytes = Words.number(group.encodedLength(), BigInteger.valueOf(x));
              bytes[0] = (byte) 0x80;
              return group.parseEach(List.of(bytes)).get(0);
            })
        .filter(Checked::isValid)
        .map(Checked::get);
  }
}
