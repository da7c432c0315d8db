package io.conic.internal.facade.ethereum;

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
      String name = parser.getText().toLowerCase(Locale.ROOT);
      if (!List.of(LAGRANGE, MONOMIAL, IN_G2).contains(name) || lists.containsKey(name)) {
        throw new IllegalArgumentException(
            line(parser) + " has a member that is unknown or repeated");
      }
      lists.put(name, points(parser, name));
    }
    if (parser.nextToken() != null) {
      throw new IllegalArgumentException(line(parser) + " has more after the JSON object");
    }
  }

  private static List<SetupFile.Item> points(JsonParser parser, String name) throws IOException {
    int count = name.equals(IN_G2) ? SetupFile.G2_POINTS : Blobs.ELEMENTS;
    int length = name.equals(IN_G2) ? 2 * Blobs.POINT : Blobs.POINT;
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
