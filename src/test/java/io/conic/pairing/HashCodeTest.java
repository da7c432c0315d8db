package io.conic.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import java.math.BigInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HashCodeTest {
  private static final PairingCurve CURVE = PairingCurve.named("BLS12-381");

  /** Of 16,000 random codes, ten or more repeat with a chance below 10^-20. */
  @Test
  void scalarsSpread() {
    long codes =
        LongStream.range(0, 16_000)
            .mapToInt(i -> CURVE.scalar(BigInteger.valueOf(i)).hashCode())
            .distinct()
            .count();
    assertTrue(codes > 15_990, () -> codes + " codes");
    assertEquals(
        CURVE.scalar(BigInteger.ONE).negate().hashCode(),
        CURVE.decodeScalar(CURVE.scalar(BigInteger.valueOf(-1)).encode()).hashCode());
  }

  @Test
  @Tag("slow")
  void eachJvmHasItsOwnKey() throws Exception {
    assertNotEquals(
        codes(), Command.java(Command.SHORT_LIVED, HashCodeTest.class).success().strip());
  }

  private static String codes() {
    return CURVE.scalar(BigInteger.ONE).hashCode() + " " + CURVE.scalar(BigInteger.TWO).hashCode();
  }

  public static void main(String[] arguments) {
    System.out.println(codes());
  }
}
