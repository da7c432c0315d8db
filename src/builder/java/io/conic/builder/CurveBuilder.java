package io.conic.builder;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command. It prints entries to standard output, and all else to standard error. */
public final class CurveBuilder {
  private static final String USAGE = "usage: search K BITS_OF_N [LIMIT] | from K X | check FILE";
  private static final long DEFAULT_LIMIT = 10_000_000;
  private static final String CAUTION =
      """
      Caution: these sizes are not a security level. Attacks on the curve need about half the bits of n,
      and the tower number field sieve attacks p^k. No published estimate covers this curve:
      see docs/curves.md.""";

  private final PrintStream notes;

  CurveBuilder(PrintStream notes) {
    this.notes = notes;
  }

  /** Runs one command, and exits with 1 if it is refused. */
  public static void main(String[] arguments) {
    try {
      System.out.print(new CurveBuilder(System.err).run(List.of(arguments)));
    } catch (Refusal e) {
      System.err.println("refused: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Returns the entries, once all of them have passed every check. */
  String run(List<String> words) {
    String command = words.isEmpty() ? "" : words.get(0) + "/" + (words.size() - 1);
    String entries =
        switch (command) {
          case "search/2", "search/3" -> search(words);
          case "from/2" -> build(PolynomialFamily.of(number(words.get(1))), number(words.get(2)));
          case "check/1" -> check(Path.of(words.get(1)));
          default -> throw new Refusal(USAGE);
        };
    notes.println(CAUTION);
    return entries;
  }

  private String search(List<String> words) {
    PolynomialFamily family = PolynomialFamily.of(number(words.get(1)));
    long limit = words.size() > 3 ? bounded(words.get(3)) : DEFAULT_LIMIT;
    return build(family, new Search(family, bounded(words.get(2)), limit, notes).run());
  }

  private String build(PolynomialFamily family, BigInteger x) {
    BigInteger p = family.p(x);
    BigInteger n = family.n(x);
    Refusal.require(
        n.bitLength() >= Entry.FEWEST_BITS && p.bitLength() <= Entry.MOST_BITS,
        "the size is out of reach: this parameter gives an n of "
            + n.bitLength()
            + " bits and a p of "
            + p.bitLength());
    family
        .flaw(x)
        .ifPresent(
            flaw -> {
              throw new Refusal("this parameter gives no curve: " + flaw);
            });
    notes.println("x = " + x + "; finding the curve, its tower and its generators");
    BigInteger cofactor = family.order(x).divide(n);
    BigInteger d = new ComplexMultiplication(p).find(family.discriminant, n, cofactor);
    return finish(
        "Ed" + family.k + "-" + p.bitLength(),
        new Entry(
            Map.of(
                "p",
                List.of(p),
                "n",
                List.of(n),
                "h",
                List.of(cofactor.shiftRight(2)),
                "d",
                List.of(d),
                "chain",
                family.chain(x))));
  }

  private String check(Path file) {
    Properties table = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      table.load(reader);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal("cannot read " + file + ": " + e);
    }
    Map<String, Map<String, List<BigInteger>>> curves = new TreeMap<>();
    for (String key : table.stringPropertyNames()) {
      String[] parts = key.split("\\.", 2);
      if (parts.length == 2) {
        curves
            .computeIfAbsent(parts[0], name -> new HashMap<>())
            .put(
                parts[1],
                Stream.of(table.getProperty(key).strip().split("\\s+"))
                    .map(CurveBuilder::number)
                    .toList());
      }
    }
    Refusal.require(!curves.isEmpty(), file + " holds no entry, such as Name.p = ...");
    return curves.entrySet().stream()
        .map(curve -> finish(curve.getKey(), new Entry(curve.getValue())))
        .collect(Collectors.joining("\n"));
  }

  private String finish(String name, Entry entry) {
    try {
      entry.complete();
    } catch (Refusal e) {
      throw new Refusal(name + ": " + e.getMessage());
    }
    int k = entry.embeddingDegree();
    notes.println(
        name
            + " passes every check: k = "
            + k
            + ", n has "
            + entry.number("n").bitLength()
            + " bits, and p^k has "
            + entry.number("p").pow(k).bitLength());
    return entry.toText(name);
  }

  private static int bounded(String word) {
    return number(word).max(BigInteger.ZERO).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private static BigInteger number(String word) {
    try {
      return word.startsWith("0x") ? new BigInteger(word.substring(2), 16) : new BigInteger(word);
    } catch (NumberFormatException e) {
      throw new Refusal("\"" + word + "\" is not a whole number");
    }
  }
}
