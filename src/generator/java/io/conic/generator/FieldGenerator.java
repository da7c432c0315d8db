package io.conic.generator;

import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/** Turns the tables of curves into field classes: {@code FieldGenerator TABLES OUTPUT}. */
public final class FieldGenerator {
  private static final Pattern SPACE = Pattern.compile(" +");

  private FieldGenerator() {}

  /** Reads the tables in the first folder and writes source under the second. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[1], "kernels");
    Properties edwards = load(Path.of(arguments[0], "edwards.properties"));
    List<String> curves = new ArrayList<>(words(edwards, "curves"));
    Map<String, BigInteger> primes = new LinkedHashMap<>();
    for (String curve : curves) {
      if (!edwards.getProperty(curve + ".vector", "").equals("no")) {
        primes.put(curve, number(edwards, curve + ".p"));
      }
      new CurveWriter(root, curve, number(edwards, curve + ".p"))
          .edwards(
              number(edwards, curve + ".n"),
              words(edwards, curve + ".subfield").stream().map(Integer::valueOf).toList());
    }
    Properties bls12 = load(Path.of(arguments[0], "bls12.properties"));
    new CurveWriter(root, "BLS12-381", number(bls12, "BLS12-381.p"))
        .bls12(number(bls12, "BLS12-381.n"));
    curves.add("BLS12-381");
    primes.put("BLS12-381", number(bls12, "BLS12-381.p"));
    LaneIndex.write(Path.of(arguments[1], "lanes"), primes);
    index(curves).save(root, "GeneratedFields");
  }

  private static Source index(List<String> curves) {
    Source out = Source.file("field").line("final class GeneratedFields {");
    out.line("static Fields of(String curve) {").line("switch (curve) {");
    for (String curve : curves) {
      out.line("case \"%s\": return %s.fields();", curve, CurveWriter.prefix(curve));
    }
    out.line("default: throw new IllegalArgumentException(curve);").end().end();
    // A class for each curve, so that verifying this one loads no curve's kernels.
    for (String curve : curves) {
      String prefix = CurveWriter.prefix(curve);
      out.line("static final class %s {", prefix).line("static Fields fields() {");
      out.line("return new Fields(%1$sFn.INSTANCE, %1$sFk.INSTANCE);", prefix).end();
      out.end();
    }
    return out.end();
  }

  private static Properties load(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      Properties table = new Properties();
      table.load(reader);
      return table;
    }
  }

  private static List<String> words(Properties table, String key) {
    return List.of(SPACE.split(table.getProperty(key, "")));
  }

  private static BigInteger number(Properties table, String key) {
    String text = table.getProperty(key, "");
    return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
  }
}
