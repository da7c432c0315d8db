package io.conic.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.conic.Bls;
import io.conic.interfaces.ConicPublicKey;
import io.conic.testing.Calls;
import java.security.KeyPair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one genuine signature of the empty message under each of some keys. */
final class Signed {
  static final Map<ConicPublicKey, byte[]> BY_KEY = new LinkedHashMap<>();

  static {
    for (String name : List.of("Ed6-201", "BLS12-381", "BLS12-381-MinSig")) {
      KeyPair pair = Bls.keyPairFromSeed(name, new byte[32]);
      BY_KEY.put(
          (ConicPublicKey) pair.getPublic(),
          assertDoesNotThrow(() -> Calls.sign("BLS", pair.getPrivate(), new byte[0])));
    }
  }

  private Signed() {}
}
