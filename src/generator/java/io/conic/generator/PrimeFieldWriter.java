package io.conic.generator;

/** Writes the class of one prime field: static kernels on offsets, and the field built on them. */
final class PrimeFieldWriter {
  /** With more limbs a fused product and reduction passes the 8,000 bytes that HotSpot compiles. */
  private static final int MOST_FUSED_LIMBS = 9;

  private static final String UNARY = "long[] r, int o, long[] a, int i";
  private static final String BINARY = UNARY + ", long[] b, int j";

  private final Source out = Source.file("math.field");
  private final Radix radix;
  private final ProductWriter products;

  PrimeFieldWriter(Radix radix) {
    this.radix = radix;
    this.products = new ProductWriter(out, radix);
  }

  Source write(String name) {
    out.line("final class %s extends PrimeField {", name);
    out.line("static final %1$s INSTANCE = new %1$s();", name);
    out.line("private static final long MASK = %dL;", radix.mask());
    out.line("private %s() {", name);
    out.line("super(\"%s\", %d, %d);", radix.p().toString(16), radix.limbs(), radix.width()).end();
    linearMethods(out, name, radix, 1);
    out.line("@Override public void multiply(long[] r, long[] a, long[] b) {");
    out.line("multiply(r, 0, a, 0, b, 0);").end();
    out.line("@Override public void square(long[] r, long[] a) {");
    out.line("square(r, 0, a, 0);").end();
    linearKernels();
    wideKernels();
    reducedKernels();
    return out.end();
  }

  /** Writes the operations that treat each coefficient alike. */
  static void linearMethods(Source out, String prime, Radix radix, int degree) {
    String[][] methods = {
      {"add(long[] r, long[] a, long[] b)", "add(r, %2$d, a, %2$d, b, %2$d)"},
      {"subtract(long[] r, long[] a, long[] b)", "subtract(r, %2$d, a, %2$d, b, %2$d)"},
      {"combine(long[] r, int s, long[] a, int t, long[] b)", "combine(r, %2$d, s, a, t, b)"},
      {"scale(long[] r, long[] a, long[] b)", "multiply(r, %2$d, a, %2$d, b, 0)"},
    };
    for (String[] method : methods) {
      out.line("@Override public void %s {", method[0]);
      for (int i = 0; i < degree; i++) {
        out.line("%1$s." + method[1] + ";", prime, i * radix.limbs());
      }
      out.end();
    }
  }

  private void linearKernels() {
    out.line("static void add(%s) {", BINARY);
    SumWriter.normalised(out, radix, k -> "a[i + " + k + "] + b[j + " + k + "]");
    out.end().line("static void subtract(%s) {", BINARY);
    SumWriter.normalised(out, radix, k -> "a[i + " + k + "] - b[j + " + k + "]");
    out.end().line("static void combine(long[] r, int o, long s, long[] a, long t, long[] b) {");
    out.line("assert Math.abs(s) + Math.abs(t) <= %d;", radix.narrowWeight());
    SumWriter.normalised(out, radix, k -> "s * a[o + " + k + "] + t * b[o + " + k + "]");
    out.end();
  }

  private void wideKernels() {
    out.line("static void multiplyWide(%s) {", BINARY);
    products.store(products.product());
    out.end().line("static void squareWide(%s) {", UNARY);
    products.store(products.square());
    out.end().line("static void reduce(%s) {", UNARY);
    products.reduce(products.stored(), "a[i + " + (2 * radix.limbs() - 1) + "]");
    out.end();
  }

  private void reducedKernels() {
    boolean fused = radix.limbs() <= MOST_FUSED_LIMBS;
    out.line("static void multiply(%s) {", BINARY);
    if (fused) {
      products.reduce(products.product(), "0");
    } else {
      throughScratch("multiplyWide(t, 0, a, i, b, j)");
    }
    out.end().line("static void square(%s) {", UNARY);
    if (fused) {
      products.reduce(products.square(), "0");
    } else {
      throughScratch("squareWide(t, 0, a, i)");
    }
    out.end();
  }

  private void throughScratch(String call) {
    out.line("long[] t = Scratch.atLeast(%d);", 2 * radix.limbs());
    out.line("%s;", call).line("reduce(r, o, t, 0);");
  }
}
