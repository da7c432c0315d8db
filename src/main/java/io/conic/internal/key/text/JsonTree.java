package io.conic.internal.key.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.security.InvalidKeyException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Jackson's streaming parser, held to a depth and to distinct members. Nothing else loads Jackson.
 */
final class JsonTree {
  private static final int MAX_DEPTH = 16;

  /** Stands for an array, a fraction or a truth value, which nothing reads. */
  private static final Object OTHER = new Object();

  private final String damaged;

  JsonTree(String subject) {
    damaged = "damaged " + subject + ": ";
  }

  /** Returns an object's members that are not null, as maps, strings and longs. */
  Map<?, ?> parse(String text) throws InvalidKeyException {
    // Without its table of names, no choice of names can slow the parser down or stop it.
    JsonFactory factory =
        JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();
    try (JsonParser parser = factory.createParser(text)) {
      parser.nextToken();
      if (!(value(parser, 1) instanceof Map<?, ?> members) || parser.nextToken() != null) {
        throw new InvalidKeyException(
            damaged + "it is not a single JSON object; if there are several, give each one alone");
      }
      return members;
    } catch (IOException quotesTheInput) {
      throw new InvalidKeyException(damaged + "it is not valid JSON, or is cut short");
    }
  }

  private Object value(JsonParser parser, int depth) throws IOException, InvalidKeyException {
    if (depth > MAX_DEPTH) {
      throw new InvalidKeyException("the JSON is nested too deeply: the limit is " + MAX_DEPTH);
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      return members(parser, depth);
    }
    while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      value(parser, depth + 1);
    }
    if (token == JsonToken.VALUE_NUMBER_INT) {
      return parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
          ? Long.MAX_VALUE
          : parser.getLongValue();
    }
    return token == JsonToken.VALUE_STRING ? parser.getText() : OTHER;
  }

  private Map<String, Object> members(JsonParser parser, int depth)
      throws IOException, InvalidKeyException {
    Map<String, Object> members = new HashMap<>();
    Set<String> names = new HashSet<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.getText();
      if (!names.add(name)) {
        throw new InvalidKeyException(
            damaged + "the JSON member " + KeyText.shown(name) + " is repeated");
      }
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        members.put(name, value(parser, depth + 1));
      }
    }
    return members;
  }
}
