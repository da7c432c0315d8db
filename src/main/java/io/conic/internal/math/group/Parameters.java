package io.conic.internal.math.group;

import io.conic.internal.math.field.Field;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One curve's entry in the tables that also drive the field generator. Reading it builds nothing.
 */
public final class Parameters {
  private final String name;

  private Parameters(String name) {
    this.name = name;
  }

  /** Returns the entries of the table that has this name under src/main/curves. */
  public static List<Parameters> ofFamily(String family) {
    return Lists.map(words(family), Parameters::new);
  }

  public String name() {
    return name;
  }

  /** The name, and then any others that the curve is known by. */
  public List<String> names() {
    return Lists.join(List.of(name), has("alias") ? words(name + ".alias") : List.of());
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
    return !GeneratedTables.value(name + "." + key).isEmpty();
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
    for (String word : words(name + "." + key)) {
      numbers.add(
          word.startsWith("0x") ? new BigInteger(word.substring(2), 16) : new BigInteger(word));
    }
    return numbers;
  }

  private static List<String> words(String key) {
    String value = GeneratedTables.value(key);
    if (value.isEmpty()) {
      throw new IllegalStateException("the tables of curves lack " + key);
    }
    return Arrays.asList(value.split(" ", -1));
  }
}
