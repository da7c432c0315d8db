package io.conic.generator;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the field classes of one curve. */
final class CurveWriter {
  private static final Part TWIST = new Part("ComplexField", "Fp2");
  private static final Part HALF = new Part("Subfield", "Fq");

  /** A field that an extension is built on. */
  private record Part(String type, String suffix) {}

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
    common(
        n, half, "TargetField", List.of(HALF), new Operation("cyclotomicSquare", "a, one", square));
  }

  void sextic(BigInteger n, SexticTower tower) throws IOException {
    Element small = Element.input("a", 2);
    extension(
        "Fp2",
        "ComplexField",
        List.of(),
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
        List.of(TWIST, HALF),
        new Operation("cyclotomicSquare", "a, one", tower.cyclotomicSquare(a)),
        new Operation("compressedSquare", "a", tower.compressedSquare(a)),
        new Operation(
            "multiplyByTwistLine",
            "a, ly, lx, l1",
            tower.multiplyByTwistLine(a, Element.input("ly", 2), lx, l1)),
        new Operation("multiplyByMonicLine", "a, lx, l1", tower.multiplyByMonicLine(a, lx, l1)));
  }

  private void common(
      BigInteger n, Tower.Extension half, String parent, List<Part> parts, Operation... special)
      throws IOException {
    new PrimeFieldWriter(radix).write(prefix + "Fp").save(root, prefix + "Fp");
    String shape = "\"%s\", %d, %d".formatted(radix.p().toString(16), radix.limbs(), radix.width());
    RecordingWriter.write(prefix + "Fp", "PrimeField", "", shape, products(new Tower.Prime()))
        .save(root, prefix + "FpRecording");
    new PrimeFieldWriter(Radix.of(n)).write(prefix + "Fn").save(root, prefix + "Fn");
    int m = half.degree();
    Value s = Value.inputs("s", 1).get(0);
    Value z = Value.inputs("z", 1).get(0);
    Element dot = Element.input("a", m).times(s).plus(Element.input("b", m).times(z));
    Operation shift = new Operation("multiplyByGenerator", "a", half.shift(Element.input("a", m)));
    extension(
        "Fq", "Subfield", List.of(), half, List.of(new Operation("dot", "s, a, z, b", dot), shift));
    List<Operation> operations = new ArrayList<>(List.of(special));
    Element line =
        SpecialProducts.multiplyByLine(half, Element.input("a", 2 * m), Element.input("b", m), s);
    operations.add(new Operation("multiplyByLine", "a, b, s", line));
    List<Element> halves = Element.input("a", 2 * m).split(2);
    Element conjugate = Element.join(halves.get(0), halves.get(1).times(-1));
    operations.add(new Operation("conjugate", "a", conjugate));
    extension("Fk", parent, parts, half.adjoinRoot(2, half::shift), operations);
  }

  /** Takes the fields below this one but for F_p, in the order of the parent's constructor. */
  private void extension(
      String suffix, String parent, List<Part> parts, Tower tower, List<Operation> special)
      throws IOException {
    String name = prefix + suffix;
    Frobenius frobenius = new Frobenius(tower, radix.p());
    Source out = Source.file("math.field").line("final class %s extends %s {", name, parent);
    out.line("static final %1$s INSTANCE = new %1$s();", name);
    out.line("private %s() {", name);
    out.line(
        "super(%s%sFp.INSTANCE, %d%s);",
        join(parts, part -> prefix + part.suffix + ".INSTANCE, "),
        prefix,
        tower.degree(),
        join(frobenius.constants, c -> ", \"" + c.toString(16) + '"'));
    out.end();
    PrimeFieldWriter.linearMethods(out, prefix + "Fp", radix, tower.degree());
    List<Operation> operations = products(tower);
    operations.add(new Operation("frobenius", "a, constants", frobenius.formula));
    operations.addAll(special);
    ExtensionWriter writer = new ExtensionWriter(out, prefix + "Fp", radix);
    operations.stream()
        .filter(operation -> !operation.name().equals("scale"))
        .forEach(writer::write);
    out.end().save(root, name);
    RecordingWriter.write(
            name,
            parent,
            join(parts, part -> ", " + part.type + " " + part.suffix) + ", PrimeField Fp",
            join(parts, part -> part.suffix + ", ") + "Fp, " + tower.degree(),
            operations)
        .save(root, name + "Recording");
  }

  private static List<Operation> products(Tower tower) {
    Element a = Element.input("a", tower.degree());
    return new ArrayList<>(
        List.of(
            new Operation(
                "multiply", "a, b", tower.multiply(a, Element.input("b", tower.degree()))),
            new Operation("square", "a", tower.square(a)),
            new Operation("scale", "a, b", a.times(Value.inputs("b", 1).get(0)))));
  }

  private static <T> String join(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }
}
