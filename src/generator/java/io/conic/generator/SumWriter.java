package io.conic.generator;

import java.math.BigInteger;
import java.util.function.IntFunction;

/** Writes limb-wise sums into {@code r} at {@code o}, given the expression of each limb. */
final class SumWriter {
  private static final int ESTIMATE_BITS = 20;

  private SumWriter() {}

  static void plain(Source out, int length, IntFunction<String> limb) {
    for (int k = 0; k < length; k++) {
      out.line("r[o + %d] = %s;", k, limb.apply(k));
    }
  }

  static void carried(Source out, Radix radix, int length, IntFunction<String> limb) {
    out.line("long sum = 0;");
    for (int k = 0; k < length; k++) {
      out.line("sum = (sum >> %d) + (%s);", radix.width(), limb.apply(k));
      out.line("r[o + %d] = sum%s;", k, k < length - 1 ? " & " + radix.mask() + "L" : "");
    }
  }

  /** Also takes off the multiple of p that the top limb suggests, which is right to within one. */
  static void normalised(Source out, Radix radix, IntFunction<String> limb) {
    int top = radix.limbs() - 1;
    int dropped = radix.p().bitLength() - ESTIMATE_BITS;
    BigInteger reciprocal = BigInteger.ONE.shiftLeft(dropped + 2 * ESTIMATE_BITS).divide(radix.p());
    out.line(
        "long q = ((%s) >> %d) * %sL >> %d;",
        limb.apply(top), dropped - top * radix.width(), reciprocal, 2 * ESTIMATE_BITS);
    carried(out, radix, radix.limbs(), k -> limb.apply(k) + " - q * " + radix.limb(k) + "L");
  }
}
