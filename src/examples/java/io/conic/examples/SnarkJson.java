package io.conic.examples;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.conic.pairing.CurvePoint;
import io.conic.pairing.PointGroup;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the JSON that snarkjs writes. Any flaw gets an {@link IllegalArgumentException}. */
final class SnarkJson {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,200}|0[xX](\\p{XDigit}{1,200})");

  private SnarkJson() {}

  static JsonElement read(String file) throws IOException {
    try {
      return JsonParser.parseString(Files.readString(Path.of(file)));
    } catch (JsonParseException e) {
      throw new IllegalArgumentException(file + " is not valid JSON", e);
    }
  }

  static JsonObject object(JsonElement json) {
    require(json.isJsonObject(), "expected a JSON object");
    return json.getAsJsonObject();
  }

  static JsonElement member(JsonObject object, String name) {
    require(object.has(name), "the member " + name + " is missing");
    return object.get(name);
  }

  static List<JsonElement> items(JsonElement json) {
    require(json.isJsonArray(), "expected a JSON array");
    return json.getAsJsonArray().asList();
  }

  static String text(JsonElement json) {
    require(json.isJsonPrimitive(), "expected a string or a number");
    return json.getAsString();
  }

  static BigInteger number(JsonElement json) {
    Matcher digits = NUMBER.matcher(text(json));
    require(digits.matches(), "expected a number in decimal, or in hex after 0x");
    return digits.group(1) == null
        ? new BigInteger(digits.group())
        : new BigInteger(digits.group(1), 16);
  }

  /** A point is [x, y] or [x, y, 1], or has a z of zero if it is the identity. */
  static <P extends CurvePoint<P>> P point(PointGroup<P> group, JsonElement json) {
    List<List<BigInteger>> xyz = items(json).stream().map(SnarkJson::coefficients).toList();
    require(
        (xyz.size() == 2 || xyz.size() == 3)
            && xyz.stream().allMatch(c -> c.size() == xyz.get(0).size()),
        "a point does not have three coordinates alike");
    if (xyz.size() == 3 && isZero(xyz.get(2))) {
      return group.identity();
    }
    int digits = group.uncompressedLength() / xyz.get(0).size();
    require(digits == 64 || digits == 96, "a point is not of " + group);
    StringBuilder hex = new StringBuilder();
    for (BigInteger c : Stream.concat(xyz.get(0).stream(), xyz.get(1).stream()).toList()) {
      // The encodings keep their top bits for flags, which a number must not reach.
      require(c.bitLength() <= 4 * digits - 2, "a coordinate is out of range");
      hex.append(("%0" + digits + "x").formatted(c));
    }
    return group.decodeUncompressed(HexFormat.of().parseHex(hex));
  }

  private static boolean isZero(List<BigInteger> z) {
    BigInteger real = z.get(z.size() - 1);
    require(
        real.bitLength() <= 1 && z.stream().filter(c -> c.signum() != 0).count() == real.signum(),
        "a point is not in affine coordinates");
    return real.signum() == 0;
  }

  /** The files have c0 first, and the encodings c1. */
  private static List<BigInteger> coefficients(JsonElement json) {
    if (!json.isJsonArray()) {
      return List.of(number(json));
    }
    List<JsonElement> pair = items(json);
    require(pair.size() == 2, "a coordinate does not have two parts");
    return List.of(number(pair.get(1)), number(pair.get(0)));
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
