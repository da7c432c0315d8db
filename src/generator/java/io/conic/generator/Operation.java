package io.conic.generator;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A whole extension-field operation, which becomes the method {@code name(r, parameters...)}.
 *
 * @param parameters the arrays that the formula's inputs name
 */
record Operation(String name, List<String> parameters, Element formula) {
  Operation(String name, String parameters, Element formula) {
    this(name, List.of(parameters.split(", ")), formula);
  }

  String declaration() {
    return parameters.stream()
        .map(p -> ", long[] " + p)
        .collect(Collectors.joining("", "long[] r", ""));
  }

  String arguments() {
    return "r, " + String.join(", ", parameters);
  }
}
