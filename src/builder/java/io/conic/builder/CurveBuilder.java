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
import java.util.OptionalInt;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command. It prints entries to standard output, and all else to standard error. */
public final class CurveBuilder {
  private static final String USAGE =
      "usage: search K BITS_OF_N [LIMIT] | from K PARAMETER | check FILE";

  private static final String CAUTION =
      """
      Caution: these sizes are not a security level. Attacks on the curve need about half the bits of n,
      and the tower number field sieve attacks p^k. No published estimate covers this curve:
      see docs/reference/curves.md.""";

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
          case "from/2" ->
              build(CurveFamily.of(number(words.get(1))).from(number(words.get(2)), notes));
          case "check/1" -> check(Path.of(words.get(1)));
          default -> throw new Refusal(USAGE);
        };
    notes.println(CAUTION);
    return entries;
  }

  private String search(List<String> words) {
    CurveFamily family = CurveFamily.of(number(words.get(1)));
    int bits = bounded(words.get(2));
    Refusal.require(
        bits >= Entry.FEWEST_BITS && bits <= Entry.MOST_BITS,
        "the size is out of reach: n must have from "
            + Entry.FEWEST_BITS
            + " to "
            + Entry.MOST_BITS
            + " bits");
    return build(
        family.search(
            bits,
            words.size() > 3 ? OptionalInt.of(bounded(words.get(3))) : OptionalInt.empty(),
            notes));
  }

  private String build(Blueprint plan) {
    notes.println("finding the curve, its tower and its generators");
    BigInteger d =
        new ComplexMultiplication(plan.p()).find(plan.discriminant(), plan.n(), plan.cofactor());
    Map<String, List<BigInteger>> values =
        new HashMap<>(
            Map.of(
                "p",
                List.of(plan.p()),
                "n",
                List.of(plan.n()),
                "h",
                List.of(plan.cofactor().shiftRight(2)),
                "d",
                List.of(d),
                "chain",
                plan.chain()));
    values.values().removeIf(List::isEmpty);
    return finish("Ed" + plan.k() + "-" + plan.p().bitLength(), new Entry(values));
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
