package io.conic.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conic.testing.EveryCurve;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidPointTest {
  private static final PointGroup<G1Point> G1 = PairingCurve.named("BLS12-381").g1();

  private static String reason(Executable decoding) {
    return assertThrows(InvalidPointException.class, decoding).getReason().name();
  }

  /** On y^2 = x^3 + 4, x = 1 has no y, and (0, 2) has the order 3. */
  @ParameterizedTest
  @CsvSource({
    "80, 46, 01, NOT_ON_CURVE",
    "80, 46, 00, NOT_IN_GROUP",
    "80, 45, 00, MALFORMED",
    "00, 46, 00, MALFORMED",
    "c0, 46, 01, MALFORMED",
    "9f, 46, 00, MALFORMED",
    "00, 94, 03, NOT_ON_CURVE",
    "00, 94, 02, NOT_IN_GROUP",
    "80, 94, 02, MALFORMED",
    "1f, 94, 02, MALFORMED"
  })
  void eachCheckHasItsReason(String first, int zeros, String last, String expected) {
    byte[] bytes = HexFormat.of().parseHex(first + "00".repeat(zeros) + last);
    assertEquals(
        expected, reason(zeros < 48 ? () -> G1.decode(bytes) : () -> G1.decodeUncompressed(bytes)));
  }

  /** About half of all coordinates have a point, and next to none of those is in G2. */
  @EveryCurve
  void everyCurveTellsThemApart(String name) {
    PointGroup<G2Point> g2 = PairingCurve.named(name).g2();
    Set<String> found = new TreeSet<>(Set.of(reason(() -> g2.decode(new byte[1]))));
    for (int change = 1; change < 256 && found.size() < 3; change++) {
      byte[] bytes = g2.generator().encode();
      bytes[bytes.length - 2] ^= (byte) change;
      found.add(reason(() -> g2.decode(bytes)));
    }
    assertEquals(Set.of("MALFORMED", "NOT_ON_CURVE", "NOT_IN_GROUP"), found);
    byte[] whole = g2.generator().encodeUncompressed();
    whole[whole.length - 2] ^= 1;
    assertEquals("NOT_ON_CURVE", reason(() -> g2.decodeUncompressed(whole)));
  }
}
