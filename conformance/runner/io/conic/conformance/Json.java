package io.conic.conformance;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bouncycastle.util.BigIntegers;

/** A value in a file of vectors. */
public record Json(JsonElement value) {
  /** Parses a file. */
  public static Json read(Path file) throws IOException {
    return new Json(JsonParser.parseString(Files.readString(file)));
  }

  /** Whether an object has this member, other than as null. */
  public boolean has(String name) {
    JsonElement member = value.getAsJsonObject().get(name);
    return member != null && !member.isJsonNull();
  }

  /** Returns an object's member. */
  public Json get(String name) {
    return new Json(Objects.requireNonNull(value.getAsJsonObject().get(name), name));
  }

  /** Returns the names of an object's members. */
  public Set<String> names() {
    return value.getAsJsonObject().keySet();
  }

  /** Returns an array's items. */
  public List<Json> items() {
    return value.getAsJsonArray().asList().stream().map(Json::new).toList();
  }

  /** Returns a member as text. */
  public String text(String name) {
    return get(name).value.getAsString();
  }

  /** Returns a member that is true or false. */
  public boolean flag(String name) {
    return get(name).value.getAsBoolean();
  }

  /** Returns this value as the bytes that it gives in hex, with or without 0x. */
  public byte[] bytes() {
    return HexFormat.of().parseHex(value.getAsString().replaceFirst("^0x", ""));
  }

  /** Returns a member as bytes. */
  public byte[] bytes(String name) {
    return get(name).bytes();
  }

  /** Returns a member that is an array of byte strings. */
  public List<byte[]> byteStrings(String name) {
    return get(name).items().stream().map(Json::bytes).toList();
  }

  /** Returns this value as the number that it gives in decimal, or in hex after 0x. */
  public BigInteger number() {
    String text = value.getAsString();
    return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
  }

  /** Returns a member as a number. */
  public BigInteger number(String name) {
    return get(name).number();
  }

  /** Returns a number, or all the numbers of nested arrays, in big-endian bytes of one width. */
  public byte[] numbers(int width) {
    return value.isJsonArray()
        ? org.bouncycastle.util.Arrays.concatenate(
            items().stream().map(item -> item.numbers(width)).toArray(byte[][]::new))
        : BigIntegers.asUnsignedByteArray(width, number());
  }
}
