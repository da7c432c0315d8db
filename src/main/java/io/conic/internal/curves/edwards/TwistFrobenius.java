package io.conic.internal.curves.edwards;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.field.TargetField;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lazy;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The power of the Frobenius map, or its negative, that multiplies G2 by the least number T. On the
 * twist the p-th power map is psi(x, y) = (x^p alpha^(p-1), y^p).
 */
final class TwistFrobenius {
  final Endomorphism endomorphism;

  private final Parameters curve;
  private final Subfield fq;
  private final int power;
  private final boolean negated;
  private final Supplier<long[]> factorOfX = new Lazy<>(this::factorOfX);

  TwistFrobenius(Parameters curve, Subfield fq) {
    this.curve = curve;
    this.fq = fq;
    BigInteger n = curve.number("n");
    power =
        IntStream.range(1, fq.degree())
            .boxed()
            .min(Comparator.comparing(i -> eigenvalue(i).abs()))
            .orElse(1);
    negated = eigenvalue(power).signum() < 0;
    endomorphism = Endomorphism.of(eigenvalue(power).abs(), n);
  }

  void apply(Field f, Point r, Point p) {
    List<long[]> from = List.of(p.x, p.y, p.z, p.t);
    List<long[]> to = List.of(r.x, r.y, r.z, r.t);
    for (int c = 0; c < from.size(); c++) {
      for (int i = 0; i < power; i++) {
        f.frobenius(to.get(c), (i == 0 ? from : to).get(c));
      }
    }
    f.multiply(r.x, r.x, factorOfX.get());
    f.multiply(r.t, r.t, factorOfX.get());
  }

  /**
   * Whether G2 is all of the twist that the map multiplies by T. Those points form a group whose
   * order divides both the degree of the difference and the twist's order. See
   * docs/internals/proofs.md.
   */
  boolean characterisesG2() {
    BigInteger p = curve.number("p");
    BigInteger e = eigenvalue(power);
    BigInteger degree = e.pow(2).subtract(trace(power).multiply(e)).add(p.pow(power));
    BigInteger twistOrder = p.pow(fq.degree()).add(BigInteger.ONE).add(trace(fq.degree()));
    return degree.gcd(twistOrder).equals(curve.number("n"));
  }

  /** An ate loop over T gives a non-degenerate pairing unless n^2 divides T^k - 1. */
  boolean givesAPairing() {
    BigInteger k = BigInteger.valueOf(2L * fq.degree());
    return !endomorphism.eigenvalue().modPow(k, curve.number("n").pow(2)).equals(BigInteger.ONE);
  }

  /** Returns p^i modulo n, nearest zero. */
  private BigInteger eigenvalue(int i) {
    BigInteger n = curve.number("n");
    return curve.number("p").pow(i).add(n.shiftRight(1)).mod(n).subtract(n.shiftRight(1));
  }

  /** Returns the trace of the i-th power of the Frobenius map. */
  private BigInteger trace(int i) {
    BigInteger p = curve.number("p");
    BigInteger t =
        p.add(BigInteger.ONE).subtract(curve.number("h").multiply(curve.number("n")).shiftLeft(2));
    BigInteger previous = BigInteger.valueOf(2);
    BigInteger current = t;
    for (int j = 1; j < i; j++) {
      BigInteger next = t.multiply(current).subtract(p.multiply(previous));
      previous = current;
      current = next;
    }
    return current;
  }

  /** Returns alpha^(p^i - 1), with the sign. */
  private long[] factorOfX() {
    TargetField target = Fields.of(curve.name()).target();
    long[] image = target.embed(fq.zero(), fq.one());
    for (int i = 0; i < power; i++) {
      target.frobenius(image, image);
    }
    long[] factor = Arrays.copyOfRange(image, image.length / 2, image.length);
    return negated ? fq.negated(factor) : factor;
  }
}
