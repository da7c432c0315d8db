package io.conic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Inputs of any size that are made to slow a parser down. */
final class HostileShapes {
  /** DER has a lower limit than text, and its shapes are scaled to stay within it. */
  private static final int DER_SHARE = 64;

  private HostileShapes() {}

  /** Each takes the number of bytes. */
  static Map<String, IntFunction<byte[]>> all() {
    Map<String, IntFunction<byte[]>> shapes = new LinkedHashMap<>();
    for (String unit :
        List.of(
            "a",
            "0",
            "1",
            "z",
            " ",
            "\n",
            "\\",
            "\\n",
            "\\u0041",
            "\"",
            "'",
            "`",
            "=",
            "a b",
            "a=",
            "a.",
            "ab:",
            "0x00,",
            "[",
            "{\"a\":",
            "-----BEGIN ",
            "-----BEGIN PRIVATE KEY-----",
            "\"kdf\" ",
            "\u00e4",
            "\uFEFF",
            "\0")) {
      shapes.put("repeated " + unit.strip(), size -> text("", unit, "", size));
      shapes.put("repeated and spoilt " + unit.strip(), size -> text("", unit, "!", size));
    }
    shapes.put(
        "UTF-16 of two scripts",
        size -> ("a".repeat(size / 4) + "\u0490\u0491".repeat(size / 8)).getBytes(UTF_16BE));
    shapes.put(
        "UTF-16 of Chinese", size -> "\u4e00\u9f80\u5b80".repeat(size / 6).getBytes(UTF_16LE));
    shapes.put("random bytes", Inputs::bytes);
    shapes.put(
        "long PEM",
        size -> text("-----BEGIN PRIVATE KEY-----", "AAAA\n", "-----END PRIVATE KEY-----", size));
    shapes.put("long Multikey", size -> text("did:key:z", "2", "", size));
    for (String start : List.of("{\"kdf\":", "{\"kty\":")) {
      shapes.put(start + " long string", size -> text(start + "\"", "\\\\", "\"}", size));
      shapes.put(start + " long number", size -> text(start, "9", "}", size));
      shapes.put(start + " long array", size -> text(start + "[", "1,", "1]}", size));
      shapes.put(start + " colliding names", size -> collidingNames(start, size));
    }
    shapes.put("DER of many items", size -> der(0x30, size / DER_SHARE, i -> 0));
    shapes.put(
        "DER of an unsorted set", size -> der(0x31, size / DER_SHARE, i -> Short.MAX_VALUE - i));
    shapes.put(
        "DER of unsorted attributes",
        size -> der(0xa0, size / DER_SHARE, i -> Short.MAX_VALUE - i));
    return shapes;
  }

  private static byte[] text(String start, String unit, String end, int size) {
    return (start + unit.repeat(size / unit.getBytes(UTF_8).length) + end).getBytes(UTF_8);
  }

  /** "Aa" and "BB" have one hash code. */
  private static byte[] collidingNames(String start, int size) {
    return IntStream.range(0, size / 40)
        .mapToObj(i -> Integer.toBinaryString(1 << 16 | i).replace("0", "Aa").replace("1", "BB"))
        .collect(Collectors.joining("\":0,\"", start + "0,\"", "\":0}"))
        .getBytes(UTF_8);
  }

  /**
   * A private key's structure, with short OCTET STRINGs under a tag in the place of its attributes.
   */
  private static byte[] der(int tag, int size, IntUnaryOperator item) {
    byte[] start = HexFormat.of().parseHex("020100300506032b657004020400");
    int count = size / 4;
    ByteBuffer der = ByteBuffer.allocate(8 + start.length + 4 * count);
    der.putShort((short) 0x3082).putShort((short) (der.capacity() - 4)).put(start);
    der.put((byte) tag).put((byte) 0x82).putShort((short) (4 * count));
    IntStream.range(0, count)
        .forEach(i -> der.putShort((short) 0x0402).putShort((short) item.applyAsInt(i)));
    return der.array();
  }
}
