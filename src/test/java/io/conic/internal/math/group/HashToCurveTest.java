package io.conic.internal.math.group;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Json;
import io.conic.internal.curves.NamedCurve;
import io.conic.pairing.G1Point;
import io.conic.pairing.PairingCurve;
import io.conic.testing.EveryCurve;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Vectors;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("both-back-ends")
class HashToCurveTest {
  @EveryEdwardsCurve
  void edwardsHashesMatchTheOracle(String name) {
    List<Json> cases = Vectors.edwards(name).get("hashToG1").items();
    assertFalse(cases.isEmpty());
    for (Json test : cases) {
      G1Point point =
          PairingCurve.named(name)
              .g1()
              .hash(test.bytes("message"), test.text("dst").getBytes(US_ASCII));
      assertArrayEquals(test.bytes("point"), point.encode());
    }
  }

  @ParameterizedTest
  @CsvSource({"SHA256_38, SHA-256", "SHA256_256, SHA-256", "SHA512_38, SHA-512"})
  void messagesExpandAsInRfc9380(String file, String digest) {
    Json suite = Vectors.external("rfc9380/expand_message_xmd_" + file + ".json");
    assertEquals(10, suite.get("tests").items().size());
    for (Json test : suite.get("tests").items()) {
      MessageExpander message =
          MessageExpander.of(digest).update(test.text("msg").getBytes(US_ASCII));
      assertArrayEquals(
          test.bytes("uniform_bytes"),
          message.expand(
              suite.text("DST").getBytes(US_ASCII), Integer.decode(test.text("len_in_bytes"))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"G1", "G2"})
  void hashesGiveThePointsOfRfc9380(String group) {
    Json suite = Vectors.external("rfc9380/BLS12381" + group + "_XMD_SHA-256_SSWU_RO_.json");
    Curve curve = NamedCurve.of("BLS12-381").groups().curve();
    PointHash hash = (group.equals("G1") ? curve.hashToG1() : curve.hashToG2().orElseThrow()).get();
    assertEquals(5, suite.get("vectors").items().size());
    for (Json test : suite.get("vectors").items()) {
      Point point =
          hash.hash(test.text("msg").getBytes(US_ASCII), suite.text("dst").getBytes(US_ASCII));
      assertPoint(test.get("P"), hash.group(), point);
      for (int i = 0; i < 2; i++) {
        long[] u =
            hash.group()
                .field()
                .decode(element(test.get("u").items().get(i).value().getAsString()));
        assertPoint(test.get("Q" + i), hash.group(), hash.map().map(List.of(u)).get(0));
      }
    }
  }

  @EveryCurve
  void theExceptionalInputStillLandsInTheGroup(String name) {
    Curve curve = NamedCurve.of(name).groups().curve();
    for (Supplier<PointHash> source :
        Stream.concat(Stream.of(curve.hashToG1()), curve.hashToG2().stream()).toList()) {
      PointHash hash = source.get();
      CurveGroup group = hash.group();
      Point point =
          hash.clearCofactors().apply(hash.map().map(List.of(group.field().zero()))).get(0);
      assertTrue(group.areEqual(point, group.decode(group.encode(point))));
    }
  }

  @Test
  void manyMessagesAtOnceHashAsEachAlone() {
    Curve curve = NamedCurve.of("BLS12-381").groups().curve();
    byte[] tag = {1};
    for (PointHash hash : List.of(curve.hashToG1().get(), curve.hashToG2().orElseThrow().get())) {
      List<byte[]> messages = IntStream.range(0, 16).mapToObj(byte[]::new).toList();
      List<Point> points =
          hash.finishAll(messages.stream().map(m -> hash.begin().update(m)).toList(), tag);
      for (int i = 0; i < messages.size(); i++) {
        assertArrayEquals(
            hash.group().encode(hash.hash(messages.get(i), tag)),
            hash.group().encode(points.get(i)));
      }
    }
  }

  private static void assertPoint(Json expected, CurveGroup group, Point point) {
    Point affine = group.toAffine(point);
    assertArrayEquals(element(expected.text("x")), group.field().encode(affine.x));
    assertArrayEquals(element(expected.text("y")), group.field().encode(affine.y));
  }

  private static byte[] element(String text) {
    return HexFormat.of().parseHex(text.replace("0x", "").replace(",", ""));
  }
}
