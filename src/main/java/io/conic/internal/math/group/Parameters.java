package io.conic.internal.math.group;

import io.conic.internal.math.field.Field;
import io.conic.internal.support.Lists;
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
  private final Properties table;
  private final String name;

  private Parameters(Properties table, String name) {
    this.table = table;
    this.name = name;
  }

  /** Reads the table that lies beside a family's class. */
  public static List<Parameters> load(Class<?> family, String file) {
    Properties table = new Properties();
    try (InputStream in = family.getResourceAsStream(file)) {
      table.load(Objects.requireNonNull(in, "the table of curves is missing from the jar"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Lists.map(words(table, "curves"), name -> new Parameters(table, name));
  }

  public String name() {
    return name;
  }

  /** The name, and then any others that the curve is known by. */
  public List<String> names() {
    return Lists.join(List.of(name), has("alias") ? words(table, name + ".alias") : List.of());
  }

  /** Whether a text is one of those names followed by a suffix, in any letter case. */
  public boolean isNamed(String text, String suffix) {
    for (String known : names()) {
      if ((known + suffix).equalsIgnoreCase(text)) {
        return true;
      }
    }
    return false;
  }

  public boolean has(String key) {
    return table.containsKey(name + "." + key);
  }

  public BigInteger number(String key) {
    return numbers(key).get(0);
  }

  /** Reads a constant of the field; coefficients that are left out are zero. */
  public long[] element(Field field, String key) {
    return field.constant(numbers(key));
  }

  public List<long[]> polynomial(Field field, String key) {
    List<BigInteger> numbers = numbers(key);
    List<long[]> coefficients = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i += field.degree()) {
      coefficients.add(field.constant(numbers.subList(i, i + field.degree())));
    }
    return coefficients;
  }

  public List<BigInteger> numbers(String key) {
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
}
