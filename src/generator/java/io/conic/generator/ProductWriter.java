package io.conic.generator;

import java.util.function.IntConsumer;

/**
 * Writes straight-line products and Montgomery reductions, column by column.
 *
 * <p>Java needs two multiplications for one 128-bit product, so they are traded for subtractions:
 * a_i b_j + a_j b_i = (a_i - a_j)(b_j - b_i) + a_i b_i + a_j b_j, and the diagonal products are
 * shared by all columns as a running sum. In the written code {@code lo} is the current column and
 * {@code hi} what it hands to the next.
 */
final class ProductWriter {
  private final Source out;
  private final Radix radix;
  private final int n;
  private final int shift;

  ProductWriter(Source out, Radix radix) {
    this.out = out;
    this.radix = radix;
    this.n = radix.limbs();
    this.shift = 64 - radix.width();
  }

  /** Loads the factors a and b, and returns the writer of their product's columns. */
  IntConsumer product() {
    for (int i = 0; i < n; i++) {
      out.line("long a%d = a[i + %d] << %d;", i, i, radix.leftShift());
      out.line("long b%d = b[j + %d] << %d;", i, i, radix.rightShift());
    }
    out.line("long abLo = 0, abHi = 0;");
    return k -> {
      if (k < n) {
        enterDiagonal("ab", k, "a" + k, "b" + k);
      } else {
        leaveDiagonal("ab", k - n);
      }
      out.line("lo += abLo; hi += abHi;");
      for (int i = Math.max(0, k - n + 1); 2 * i < k; i++) {
        accumulate("a" + i + " - a" + (k - i), "b" + (k - i) + " - b" + i);
      }
    };
  }

  /** Loads the factor a, and returns the writer of its square's columns. */
  IntConsumer square() {
    for (int i = 0; i < n; i++) {
      out.line("long a%d = a[i + %d] << %d;", i, i, radix.leftShift());
    }
    int extra = radix.rightShift() - radix.leftShift();
    return k -> {
      for (int i = Math.max(0, k - n + 1); 2 * i <= k; i++) {
        accumulate("a" + i, "a" + (k - i) + " << " + (2 * i == k ? extra : extra + 1));
      }
    };
  }

  /** Returns the writer of the columns of a double-length value in memory. */
  IntConsumer stored() {
    return k -> out.line("lo += a[i + %d];", k);
  }

  /** Stores the columns, carried, as a double-length value. */
  void store(IntConsumer columns) {
    out.line("long lo = 0, hi = 0, x, y;");
    for (int k = 0; k < 2 * n - 1; k++) {
      columns.accept(k);
      out.line("r[o + %d] = lo & MASK;", k);
      carry();
    }
    out.line("r[o + %d] = lo;", 2 * n - 1);
  }

  /** Adds the multiple m p that clears the low half of the columns, and stores the high half. */
  void reduce(IntConsumer columns, String topColumn) {
    out.line("long lo = 0, hi = 0, mpLo = 0, mpHi = 0, x, y;");
    for (int k = 0; k < 2 * n - 1; k++) {
      columns.accept(k);
      if (k > n) {
        leaveDiagonal("mp", k - n);
      }
      out.line("lo += mpLo; hi += mpHi;");
      for (int i = Math.max(1, k - n + 1); 2 * i < k; i++) {
        accumulate("m" + i + " - m" + (k - i), modulus(radix.limb(k - i) - radix.limb(i)));
      }
      if (k < n) {
        clearColumn(k);
      } else {
        out.line("r[o + %d] = lo & MASK;", k - n);
      }
      carry();
    }
    out.line("r[o + %d] = lo + %s;", n - 1, topColumn);
  }

  /** The pair (0, k) is multiplied plainly, since m_k is known only once the column is summed. */
  private void clearColumn(int k) {
    if (k > 0) {
      accumulate("m0", modulus(radix.limb(k)));
    }
    out.line("long m%d = (lo * %dL & MASK) << %d;", k, radix.negativeInverse(), radix.leftShift());
    accumulate("m" + k, modulus(radix.limb(0)));
    if (k > 0) {
      enterDiagonal("mp", k, "m" + k, modulus(radix.limb(k)));
    }
  }

  private String modulus(long limb) {
    return (limb << radix.rightShift()) + "L";
  }

  private void accumulate(String x, String y) {
    out.line("x = %s; y = %s; lo += x * y >>> %d; hi += Math.multiplyHigh(x, y);", x, y, shift);
  }

  private void enterDiagonal(String sum, int k, String x, String y) {
    out.line("long %sLo%d = %s * %s >>> %d;", sum, k, x, y, shift);
    out.line("long %sHi%d = Math.multiplyHigh(%s, %s);", sum, k, x, y);
    out.line("%1$sLo += %1$sLo%2$d; %1$sHi += %1$sHi%2$d;", sum, k);
  }

  private void leaveDiagonal(String sum, int k) {
    out.line("%1$sLo -= %1$sLo%2$d; %1$sHi -= %1$sHi%2$d;", sum, k);
  }

  private void carry() {
    out.line("lo = (lo >> %d) + hi; hi = 0;", radix.width());
  }
}
