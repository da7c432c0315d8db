package io.conic.internal.curve;

import io.conic.internal.field.Field;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.StringTokenizer;

/**
 * One curve's entry in the tables that also drive the field generator. Reading it builds nothing.
 */
public final class Parameters {
  private static final List<Parameters> ALL = load();

  private final Properties table;
  private final String name;
  private final boolean edwards;

  private Parameters(Properties table, String name, boolean edwards) {
    this.table = table;
    this.name = name;
    this.edwards = edwards;
  }

  public static List<Parameters> all() {
    return ALL;
  }

  public String name() {
    return name;
  }

  public boolean isEdwards() {
    return edwards;
  }

  public BigInteger number(String key) {
    return numbers(key).get(0);
  }

  /** Reads a constant of the field; coefficients that are left out are zero. */
  public long[] element(Field field, String key) {
    return field.constant(numbers(key));
  }

  List<long[]> polynomial(Field field, String key) {
    List<BigInteger> numbers = numbers(key);
    List<long[]> coefficients = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i += field.degree()) {
      coefficients.add(field.constant(numbers.subList(i, i + field.degree())));
    }
    return coefficients;
  }

  private List<BigInteger> numbers(String key) {
    List<BigInteger> numbers = new ArrayList<>();
    for (String word : words(table, name + "." + key)) {
      numbers.add(
          word.startsWith("0x") ? new BigInteger(word.substring(2), 16) : new BigInteger(word));
    }
    return numbers;
  }

  private static List<String> words(Properties table, String key) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens =
        new StringTokenizer(Objects.requireNonNull(table.getProperty(key), key));
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private static List<Parameters> load() {
    List<Parameters> all = new ArrayList<>();
    for (String family : List.of("edwards", "bls12")) {
      Properties table = new Properties();
      try (InputStream in = Parameters.class.getResourceAsStream(family + ".properties")) {
        table.load(Objects.requireNonNull(in, "the table of curves is missing from the jar"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      for (String name : words(table, "curves")) {
        all.add(new Parameters(table, name, family.equals("edwards")));
      }
    }
    return List.copyOf(all);
  }
}
