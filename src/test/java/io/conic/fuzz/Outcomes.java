package io.conic.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.KeyReader;
import io.conic.pairing.InvalidPointException;
import java.security.Key;
import java.security.PublicKey;
import java.util.Optional;
import java.util.concurrent.Callable;

/** What a decoder may do with any input. */
final class Outcomes {
  private Outcomes() {}

  static void assertCanonical(byte[] input, Callable<byte[]> roundTrip) {
    assertCanonical(InvalidPointException.class, input, roundTrip);
  }

  static void assertCanonical(
      Class<? extends Exception> refusal, byte[] input, Callable<byte[]> roundTrip) {
    attempt(refusal, roundTrip).ifPresent(output -> assertArrayEquals(input, output));
  }

  static void assertRereads(Key key) {
    byte[] der = key.getEncoded();
    assertEquals(
        key,
        assertDoesNotThrow(
            () ->
                key instanceof PublicKey
                    ? KeyReader.any().readPublic(der)
                    : KeyReader.any().readPrivate(der)));
  }

  static <T> Optional<T> attempt(Class<? extends Exception> declared, Callable<T> call) {
    try {
      return Optional.of(call.call());
    } catch (Exception e) {
      if (e.getClass() != declared || e.getMessage() == null) {
        throw new AssertionError("an undeclared exception", e);
      }
      return Optional.empty();
    }
  }
}
