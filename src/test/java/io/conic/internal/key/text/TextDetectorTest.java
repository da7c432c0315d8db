package io.conic.internal.key.text;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.pairing.PairingCurve;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chance in docs/internals/proofs.md that a random private key is taken for text. */
class TextDetectorTest {
  private static final double ASCII_TEXT = 98 / 256.0;

  /** Adds up, over the rules, a bound on the share of all byte strings that each one accepts. */
  private static double chance(int length) {
    double[] utf8 = new double[length + 4];
    utf8[3] = 1;
    for (int i = 4; i < utf8.length; i++) {
      utf8[i] =
          utf8[i - 1] * 128 / 0x1p8
              + utf8[i - 2] * 1920 / 0x1p16
              + utf8[i - 3] * 61_440 / 0x1p24
              + utf8[i - 4] * 1_048_576 / 0x1p32;
    }
    double utf16 =
        length % 2 == 1
            ? 0
            : 2
                * (Math.pow(86 / 256.0, length / 2.0)
                    + Math.pow(46 / 256.0, length / 2.0)
                    + 254 * Math.pow(3 / 256.0, length / 2.0));
    double mostlyAscii = 0;
    double ways = 1;
    for (int others = 0; others <= length / 8; ways = ways * (length - others) / ++others) {
      mostlyAscii +=
          ways * Math.pow(1 - ASCII_TEXT, others) * Math.pow(ASCII_TEXT, length - others);
    }
    double codePage =
        IntStream.range(0, length)
            .mapToDouble(
                lead ->
                    Math.pow(ASCII_TEXT, lead)
                        * 96
                        / 256
                        * Math.pow(142 / 256.0, length - lead - 1))
            .sum();
    double cutOff =
        utf8[length + 2] * 51 / 0x1p8
            + utf8[length + 1] * 1344 / 0x1p16
            + utf8[length] * 20_480 / 0x1p24;
    return utf8[length + 3] + cutOff + utf16 + mostlyAscii + codePage;
  }

  /** A key is uniform below n, so it is at most 256^length / n times as likely to be accepted. */
  @ParameterizedTest
  @CsvSource({
    "Ed6-201, 3e-4",
    "Ed6-283, 3e-5",
    "Ed8-337, 2e-6",
    "Ed8-395, 1e-7",
    "Ed10-491, 1e-7",
    "Ed22-724, 1e-7",
    "BLS12-381, 3e-7",
    "BN254, 6e-7"
  })
  void theStatedChanceHolds(String curve, double stated) {
    BigInteger n = PairingCurve.named(curve).order();
    int length = (n.bitLength() + 7) / 8;
    double bound = chance(length) * Math.pow(256, length) / n.doubleValue();
    assertTrue(
        n.shiftRight(8 * length - 8).intValue() < 0xfe, "no key begins with a byte-order mark");
    assertTrue(bound < stated, () -> curve + ": " + bound);
  }

  /** At twelve bytes the rules accept often enough to be counted. */
  @Test
  void theDetectorAcceptsNoMoreThanItsRules() {
    Samples samples = new Samples();
    int trials = 200_000;
    long accepted =
        Stream.generate(() -> samples.bytes(12)).limit(trials).filter(TextDetector::isText).count();
    assertTrue(
        accepted > 0 && accepted < trials * chance(12),
        () -> accepted + " against " + trials * chance(12));
    assertTrue(
        Stream.generate(() -> samples.bytes(32))
            .filter(bytes -> (bytes[0] & 0xff) < 0xfe)
            .limit(trials)
            .noneMatch(TextDetector::isText));
  }
}
