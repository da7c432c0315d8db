package io.conic.generator;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the field classes of one curve. */
final class CurveWriter {
  private final Path root;
  private final String prefix;
  private final Radix radix;

  CurveWriter(Path root, String curve, BigInteger p) {
    this.root = root;
    this.prefix = prefix(curve);
    this.radix = Radix.of(p);
  }

  static String prefix(String curve) {
    return curve.replace('-', 'p');
  }

  void edwards(BigInteger n, List<Integer> subfield) throws IOException {
    Tower.Extension half = Tower.Extension.ofPrime(subfield);
    Element a = Element.input("a", 2 * half.degree());
    Element square = SpecialProducts.unitarySquare(half, a, Value.inputs("one", 1).get(0));
    common(n, half, "QuadraticField", "", new Operation("cyclotomicSquare", "a, one", square));
  }

  void sextic(BigInteger n, SexticTower tower) throws IOException {
    Element small = Element.input("a", 2);
    extension(
        "Fp2",
        "ComplexField",
        "",
        tower.fp2,
        List.of(
            new Operation("multiplyByXi", "a", tower.timesXi(small)),
            new Operation("norm", "a", SpecialProducts.complexNorm(small))));
    Element a = Element.input("a", 12);
    Element lx = Element.input("lx", 2);
    Element l1 = Element.input("l1", 2);
    common(
        n,
        tower.fp6,
        "SexticField",
        prefix + "Fp2.INSTANCE, ",
        new Operation("cyclotomicSquare", "a, one", tower.cyclotomicSquare(a)),
        new Operation("compressedSquare", "a", tower.compressedSquare(a)),
        new Operation(
            "multiplyByTwistLine",
            "a, ly, lx, l1",
            tower.multiplyByTwistLine(a, Element.input("ly", 2), lx, l1)),
        new Operation("multiplyByMonicLine", "a, lx, l1", tower.multiplyByMonicLine(a, lx, l1)));
  }

  private void common(
      BigInteger n, Tower.Extension half, String parent, String twist, Operation... special)
      throws IOException {
    new PrimeFieldWriter(radix).write(prefix + "Fp").save(root, prefix + "Fp");
    new PrimeFieldWriter(Radix.of(n)).write(prefix + "Fn").save(root, prefix + "Fn");
    int m = half.degree();
    Value s = Value.inputs("s", 1).get(0);
    Value z = Value.inputs("z", 1).get(0);
    Element dot = Element.input("a", m).times(s).plus(Element.input("b", m).times(z));
    Operation shift = new Operation("multiplyByGenerator", "a", half.shift(Element.input("a", m)));
    extension("Fq", "Subfield", "", half, List.of(new Operation("dot", "s, a, z, b", dot), shift));
    List<Operation> operations = new ArrayList<>(List.of(special));
    Element line =
        SpecialProducts.multiplyByLine(half, Element.input("a", 2 * m), Element.input("b", m), s);
    operations.add(new Operation("multiplyByLine", "a, b, s", line));
    List<Element> halves = Element.input("a", 2 * m).split(2);
    Element conjugate = Element.join(halves.get(0), halves.get(1).times(-1));
    operations.add(new Operation("conjugate", "a", conjugate));
    extension(
        "Fk",
        parent,
        twist + prefix + "Fq.INSTANCE, ",
        half.adjoinRoot(2, half::shift),
        operations);
  }

  private void extension(
      String suffix, String parent, String subfield, Tower tower, List<Operation> special)
      throws IOException {
    String name = prefix + suffix;
    Frobenius frobenius = new Frobenius(tower, radix.p());
    Source out = Source.file("field").line("final class %s extends %s {", name, parent);
    out.line("static final %1$s INSTANCE = new %1$s();", name);
    out.line("private %s() {", name);
    out.line(
        "super(%s%sFp.INSTANCE, %d%s);",
        subfield,
        prefix,
        tower.degree(),
        frobenius.constants.stream()
            .map(c -> ", \"" + c.toString(16) + '"')
            .collect(Collectors.joining()));
    out.end();
    PrimeFieldWriter.linearMethods(out, prefix + "Fp", radix, tower.degree());
    Element a = Element.input("a", tower.degree());
    Element b = Element.input("b", tower.degree());
    ExtensionWriter writer = new ExtensionWriter(out, prefix + "Fp", radix);
    writer.write(new Operation("multiply", "a, b", tower.multiply(a, b)));
    writer.write(new Operation("square", "a", tower.square(a)));
    writer.write(new Operation("frobenius", "a, constants", frobenius.formula));
    special.forEach(writer::write);
    out.end().save(root, name);
  }
}
