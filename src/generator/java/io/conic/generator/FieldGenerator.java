package io.conic.generator;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the tables of curves into classes: {@code FieldGenerator TABLES OUTPUT VERSION}. */
public final class FieldGenerator {
  private static final Pattern SPACE = Pattern.compile(" +");
  private static final int SEXTIC_K = 12;

  /** The largest weight that the formulas of these curves may give to a sum. */
  private static final int SEXTIC_WEIGHT = 40;

  private FieldGenerator() {}

  private record Entry(String name, Properties table) {
    String text(String key) {
      return table.getProperty(name + "." + key, "");
    }

    BigInteger number(String key) {
      String text = text(key);
      return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
    }
  }

  /** Reads each family's table under the first folder, and writes source under the second. */
  public static void main(String[] arguments) throws IOException {
    Path tables = Path.of(arguments[0]);
    Path root = Path.of(arguments[1], "kernels");
    clear(root);
    clear(Path.of(arguments[1], "lanes"));
    release(arguments[2]).save(root, "Release");
    TableWriter.of(tables, List.of("edwards", "bls12", "bn")).save(root, "GeneratedTables");
    List<Entry> all = load(tables, "edwards");
    for (Entry curve : all) {
      new CurveWriter(root, curve.name, curve.number("p"))
          .edwards(
              curve.number("n"),
              SPACE.splitAsStream(curve.text("subfield")).map(Integer::valueOf).toList());
    }
    List<Entry> sextic = sextic(root, load(tables, "bls12"), SexticTower.Twist.MULTIPLYING);
    sextic.addAll(sextic(root, load(tables, "bn"), SexticTower.Twist.DIVIDING));
    all.addAll(sextic);
    index(all, sextic).save(root, "GeneratedFields");

    Map<String, ResidueBases> bases = new LinkedHashMap<>();
    for (Entry curve : all) {
      int k = sextic.contains(curve) ? SEXTIC_K : 2 * SPACE.split(curve.text("subfield")).length;
      bases.put(curve.name, ResidueBases.of(curve.number("p"), k));
    }
    ResidueIndex.write(Path.of(arguments[1], "lanes"), bases);
  }

  private static List<Entry> sextic(Path root, List<Entry> curves, SexticTower.Twist twist)
      throws IOException {
    for (Entry curve : curves) {
      if (Radix.of(curve.number("p")).narrowWeight() < SEXTIC_WEIGHT) {
        throw new IllegalStateException(curve.name + " has too few spare bits for Field.combine");
      }
      new CurveWriter(root, curve.name, curve.number("p"))
          .sextic(curve.number("n"), new SexticTower(curve.number("xi").intValueExact(), twist));
    }
    return curves;
  }

  /** The build's version, compiled in so that the provider reads no manifest. */
  private static Source release(String version) {
    return Source.file("support")
        .line("public final class Release {")
        .line("public static final String VERSION = \"%s\";", version)
        .line(
            "public static final double NUMBER = %s;",
            version.replaceFirst("^(\\d+\\.\\d+).*", "$1"))
        .line("private Release() {}")
        .end();
  }

  private static Source index(List<Entry> all, List<Entry> sextic) {
    Source out = Source.file("math.field").line("final class GeneratedFields {");
    lookup(out, "of(String curve)", ".target()", all);
    lookup(out, "recording(String curve, Recorder recorder)", "Recording.target(recorder)", all);
    // Classes for each curve, so that verifying one loads no kernels that are not used.
    for (Entry curve : all) {
      String prefix = CurveWriter.prefix(curve.name);
      out.line("static final class %s {", prefix);
      out.line("static PrimeField scalars() {").line("return %sFn.INSTANCE;", prefix).end();
      out.line("static TargetField target() {").line("return %sFk.INSTANCE;", prefix).end();
      out.end().line("static final class %sRecording {", prefix);
      out.line("static TargetField target(Recorder r) {");
      out.line("PrimeField fp = new %sFpRecording(r);", prefix);
      out.line(
          "return new %1$sFkRecording(r, %2$snew %1$sFqRecording(r, fp), fp);",
          prefix, sextic.contains(curve) ? "new " + prefix + "Fp2Recording(r, fp), " : "");
      out.end().end();
    }
    return out.end();
  }

  private static void lookup(Source out, String method, String target, List<Entry> curves) {
    out.line("static Fields %s {", method).line("switch (curve) {");
    for (Entry curve : curves) {
      out.line(
          "case \"%1$s\": return new Fields(%2$s.scalars(), %2$s%3$s);",
          curve.name, CurveWriter.prefix(curve.name), target);
    }
    out.line("default: throw new IllegalArgumentException(curve);").end().end();
  }

  private static List<Entry> load(Path tables, String family) throws IOException {
    Properties table = TableWriter.read(tables, family);
    return SPACE
        .splitAsStream(table.getProperty("curves", ""))
        .map(name -> new Entry(name, table))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** What an earlier version of the generator left would not compile. */
  private static void clear(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      for (Path file : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        Files.delete(file);
      }
    }
  }
}
