package io.conic.internal.ethereum.setup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The setup as the consensus specification has it: an object with arrays of hex strings. */
final class SetupJson {
  private static final String LAGRANGE = "g1_lagrange";
  private static final String MONOMIAL = "g1_monomial";
  private static final String IN_G2 = "g2_monomial";

  /**
   * The specification's early form has other names, and a list of the roots, which Conic computes.
   */
  private static final Map<String, String> EARLY =
      Map.of("setup_g1", MONOMIAL, "setup_g2", IN_G2, "setup_g1_lagrange", LAGRANGE);

  private static final int LONGEST_NAME = 40;
  private static final String ROOTS = "roots_of_unity";

  private SetupJson() {}

  static SetupFile parse(String text) {
    Map<String, List<SetupFile.Item>> lists = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      try {
        members(parser, lists);
      } catch (IOException e) {
        throw new IllegalArgumentException(
            "it is not valid JSON on " + line(parser) + ", or is cut short there", e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!lists.containsKey(LAGRANGE) || !lists.containsKey(IN_G2)) {
      throw new IllegalArgumentException(
          "it lacks the member " + (lists.containsKey(LAGRANGE) ? IN_G2 : LAGRANGE));
    }
    return new SetupFile(
        lists.get(LAGRANGE), lists.get(IN_G2), lists.getOrDefault(MONOMIAL, List.of()));
  }

  private static void members(JsonParser parser, Map<String, List<SetupFile.Item>> lists)
      throws IOException {
    parser.nextToken();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String given = parser.getText();
      String lower = given.toLowerCase(Locale.ROOT);
      String name = EARLY.getOrDefault(lower, lower);
      if (name.equals(ROOTS)) {
        parser.nextToken();
        parser.skipChildren();
      } else if (!List.of(LAGRANGE, MONOMIAL, IN_G2).contains(name) || lists.containsKey(name)) {
        throw new IllegalArgumentException(
            line(parser)
                + " has the "
                + (lists.containsKey(name) ? "repeated" : "unknown")
                + " member \""
                + given
                    .substring(0, Math.min(given.length(), LONGEST_NAME))
                    .replaceAll("[^ -~]", "?")
                + "\"; a setup has "
                + String.join(", ", MONOMIAL, LAGRANGE, IN_G2));
      } else {
        lists.put(name, points(parser, given, name.equals(IN_G2)));
      }
    }
    if (parser.nextToken() != null) {
      throw new IllegalArgumentException(line(parser) + " has more after the JSON object");
    }
  }

  private static List<SetupFile.Item> points(JsonParser parser, String name, boolean inG2)
      throws IOException {
    int count = inG2 ? SetupFile.G2_POINTS : SetupFile.G1_POINTS;
    int length = inG2 ? SetupFile.G2_LENGTH : SetupFile.G1_LENGTH;
    List<SetupFile.Item> items = new ArrayList<>();
    boolean isArray = parser.nextToken() == JsonToken.START_ARRAY;
    while (isArray && parser.nextToken() == JsonToken.VALUE_STRING && items.size() < count) {
      items.add(
          SetupFile.Item.of(
              parser.getText(), length, line(parser) + " (" + name + "[" + items.size() + "])"));
    }
    if (items.size() != count || parser.currentToken() != JsonToken.END_ARRAY) {
      throw new IllegalArgumentException(
          name
              + " should be an array of "
              + count
              + " strings, which it is not on "
              + line(parser));
    }
    return items;
  }

  private static String line(JsonParser parser) {
    return "line " + parser.currentTokenLocation().getLineNr();
  }
}
